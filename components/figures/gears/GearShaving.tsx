import type { ReactNode } from "react";
import { Angle, Arrow, Callout, Drawing, Label, Line, type Point } from "../kit";

const CROSSING: Point = [116, 112];
const SHAFT_ANGLE = 15;
const teeth = (count: number, draw: (offset: number) => string): string =>
  Array.from({ length: count }, (_, tooth) => draw(tooth - (count - 1) / 2)).join("");

// The cutter's teeth are helical, so that underneath they run along those of the spur gear.
const CUTTER_TEETH = teeth(13, (place) => `M-15 ${11 * place + 4}l30 -8`);
const GEAR_TEETH = teeth(9, (place) => `M-34 ${11 * place}h68`);
const SERRATIONS = teeth(6, (place) => `M${362 + 16 * place} ${72 - 5 * place}q13 30 15 76l6 -2q-2 -46 -15 -76z`);

export function GearShaving(): ReactNode {
  return (
    <Drawing
      width={440}
      height={228}
      description="From above, a helical shaving cutter lies across a spur gear with their axes crossed by about 15 degrees, and the gear traverses along its own axis. Beside it, one cutter tooth, its flank grooved from root to tip to form cutting edges."
    >
      <g transform={`translate(${CROSSING.join(" ")})`}>
        <path d="M-84 -7h168v14h-168z" className="work" />
        <path d="M-34 -52h68v104h-68z" className="work" />
        <path d={GEAR_TEETH} className="thin" />
        <Line from={[-104, 0]} to={[112, 0]} className="centreline" />
        <g transform={`rotate(${-SHAFT_ANGLE})`}>
          <path d="M-15 -76h30v152h-30z" className="tool" />
          <path d={CUTTER_TEETH} className="thin" />
          <Line from={[-104, 0]} to={[112, 0]} className="centreline" />
        </g>
      </g>
      <Angle centre={CROSSING} radius={102} from={0} to={SHAFT_ANGLE} text={`${SHAFT_ANGLE}°`} labelAt={[234, 97]} />
      <Callout at={[138, 22]} to={[102, 48]} text="Cutter" />
      <Callout at={[52, 70]} to={[87, 94]} text="Gear" />
      <Arrow from={[18, 162]} to={[72, 162]} both className="tone-accent" />
      <Label at={[45, 178]} text="Traverse" className="tone-accent" />
      <Label at={[122, 212]} text="Crossed axes, from above" />
      <g transform="translate(-12 10)">
        <path d="M312 88l104 -32q13 30 15 76l-104 32zM294 88l104 -32h18l-104 32z" className="tool" />
        <path d="M279 164q2 -46 15 -76h18q13 30 15 76z" className="tool" />
        <path d={SERRATIONS} className="blank thin" />
      </g>
      <Callout at={[330, 34]} to={[353, 100]} text="Serrations" anchor="middle" />
      <Label at={[344, 212]} text="One cutter tooth" />
    </Drawing>
  );
}
