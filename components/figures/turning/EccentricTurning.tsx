import type { ReactNode } from "react";
import { Callout, Dimension, Drawing, Label, Line } from "../kit";

const LATHE_AXIS = 84;
const SHAFT_AXIS = 106;

export function EccentricTurning(): ReactNode {
  return (
    <Drawing
      width={440}
      height={196}
      description="A shaft with two centre holes in each end, a distance e apart. It is mounted on the offset pair, so the eccentric in the middle runs true and is turned while the main journals swing round it."
    >
      <path d={`M70 ${SHAFT_AXIS - 36}h90v72h-90zM240 ${SHAFT_AXIS - 36}h90v72h-90z`} className="work" />
      <rect x={160} y={LATHE_AXIS - 62} width={80} height={124} className="work" />
      <path d={`M70 ${SHAFT_AXIS - 5}l9 5l-9 5zM330 ${SHAFT_AXIS - 5}l-9 5l9 5z`} className="blank" />
      <path
        d={`M26 ${LATHE_AXIS - 10}h36l17 10l-17 10h-36zM374 ${LATHE_AXIS - 10}h-36l-17 10l17 10h36z`}
        className="machine"
      />
      <path d="M204 146l16 5v36h-16z" className="tool" />
      <Line from={[14, LATHE_AXIS]} to={[404, LATHE_AXIS]} className="centreline" />
      <Line from={[56, SHAFT_AXIS]} to={[404, SHAFT_AXIS]} className="centreline" />
      <Dimension from={[396, LATHE_AXIS]} to={[396, SHAFT_AXIS]} text="$e$" className="tone-accent" />
      <Callout at={[112, 30]} to={[170, 46]} text="Eccentric" />
      <Callout at={[304, 30]} to={[284, LATHE_AXIS]} text="Lathe axis" />
      <Callout at={[84, 172]} to={[74, SHAFT_AXIS]} text="Journals' centre hole" anchor="middle" />
      <Label at={[228, 172]} text="Tool" anchor="start" />
    </Drawing>
  );
}
