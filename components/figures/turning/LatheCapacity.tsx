import type { ReactNode } from "react";
import { Arrow, Callout, Dimension, Drawing, Line, type Point, polar } from "../kit";

const AXIS: Point = [350, 100];

export function LatheCapacity(): ReactNode {
  return (
    <Drawing
      width={440}
      height={226}
      description="Front and end views of a lathe, showing the distance between centres, the centre height and the length of the bed, and two circles about the axis: a large one that just clears the bed and a smaller one that just clears the carriage."
    >
      <path d="M10 160h240v22h-240zM10 72h45v88h-45zM212 86h38v74h-38zM312 160h76v22h-76z" className="machine" />
      <path d="M55 93h6l12 7l-12 7h-6zM212 93h-6l-12 7l12 7h6z" className="tool" />
      <Line from={[73, 100]} to={[194, 100]} className="centreline" />
      <Dimension from={[73, 100]} to={[194, 100]} offset={46} text="Between centres" />
      <Dimension from={[108, 100]} to={[108, 160]} text="Centre height" />
      <Dimension from={[10, 182]} to={[250, 182]} offset={-16} text="Length of bed" />
      <path d="M296 148h108v12h-108zM282 136h100v12h-100z" className="wash" />
      <circle cx={AXIS[0]} cy={AXIS[1]} r={60} className="dashed" />
      <circle cx={AXIS[0]} cy={AXIS[1]} r={36} className="work" />
      <Arrow from={polar(AXIS, 60, 20)} to={polar(AXIS, 60, 200)} both head={7} className="thin" />
      <Arrow from={polar(AXIS, 36, 130)} to={polar(AXIS, 36, 310)} both head={7} className="thin" />
      <Callout at={[350, 16]} to={polar(AXIS, 60, 80)} text="Swing over bed" anchor="middle" />
      <Callout at={[350, 209]} to={polar(AXIS, 36, 255)} text="Swing over carriage" anchor="middle" />
    </Drawing>
  );
}
