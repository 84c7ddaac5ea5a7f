import type { ReactNode } from "react";
import { Angle, Arrow, Callout, Drawing, Label, Line, type Point, pathThrough, point, radians } from "../kit";

const CENTRE: Point = [220, 130];
const HELIX_ANGLE = 20;
const WORK_RADIUS = 22;

// Seen from above, a helix is a sine curve that crosses the axis at the helix angle.
const GROOVE = Array.from({ length: 13 }, (_, at) => -7 * at).map((x) =>
  point(x, WORK_RADIUS * Math.sin((x * Math.tan(radians(HELIX_ANGLE))) / WORK_RADIUS)),
);

export function SwivelledTable(): ReactNode {
  return (
    <Drawing
      width={440}
      height={262}
      description="From above, the table of a universal milling machine is swivelled through the helix angle, so that the groove on top of the work lies in the plane of the disc cutter. Change gears at the end of the table connect its screw to the dividing head."
    >
      <g transform={`translate(${CENTRE.join(" ")}) rotate(${-HELIX_ANGLE})`}>
        <path d="M-176 -36h340v72h-340z" className="machine" />
        <path d="M-168 -28h52v56h-52zM112 -14h40v28h-40zM-116 -6h228v12h-228z" className="blank" />
        <path d="M-190 -26h10v34h-10zM-190 8h10v24h-10z" className="wash" />
        <rect x={-86} y={-WORK_RADIUS} width={172} height={2 * WORK_RADIUS} className="work" />
        <path d={pathThrough(GROOVE)} className="tone-accent thick" />
        <Line from={[-110, 0]} to={[212, 0]} className="centreline" />
        <Arrow from={[-20, 52]} to={[-90, 52]} className="tone-accent thick" />
      </g>
      <path d="M214 14h12v190h-12z" className="machine" />
      <path d="M190 124h60v12h-60z" className="tool" />
      <Line from={[250, 130]} to={[430, 130]} className="centreline" />
      <Angle centre={CENTRE} radius={196} from={0} to={HELIX_ANGLE} text="$β$" />
      <Callout at={[252, 24]} to={[220, 36]} text="Arbor" />
      <Callout at={[290, 180]} to={[242, 131]} text="Cutter" />
      <Callout at={[160, 66]} to={[168, 132]} text="Groove" anchor="middle" />
      <Callout at={[62, 104]} to={[84, 174]} text="Dividing head" anchor="middle" />
      <Callout at={[56, 248]} to={[52, 210]} text="Change gears" anchor="middle" />
      <Label at={[186, 222]} text="Feed" className="tone-accent" />
    </Drawing>
  );
}
