import type { ReactNode } from "react";
import { Arrow, arcPath, Drawing, Label, type Point, polar, radians, Shape, Turn } from "../kit";
import { PRESSURE_ANGLE, spurTooth } from "./spur-teeth";

const MODULE = 26;
const TEETH = 18;
const PITCH_RADIUS = (MODULE * TEETH) / 2;
const ROOT_RADIUS = PITCH_RADIUS - 1.25 * MODULE;
const PITCH_LINE = 100;
const CENTRE: Point = [0, PITCH_LINE + PITCH_RADIUS];

const RIGHT_TOOTH = spurTooth(CENTRE, MODULE, TEETH, 80);
const LEFT_TOOTH = spurTooth(CENTRE, MODULE, TEETH, 100);
const SECTOR: Point[] = [
  [80, 196],
  polar(CENTRE, ROOT_RADIUS, 67),
  ...RIGHT_TOOTH,
  ...LEFT_TOOTH,
  polar(CENTRE, ROOT_RADIUS, 113),
  [-80, 196],
];

const FLANK = RIGHT_TOOTH.slice(RIGHT_TOOTH.length / 2);
const RACK_SIDE = [60, PITCH_LINE + 1.2 * MODULE].map(
  (y): Point => [(Math.PI * MODULE) / 4 + (PITCH_LINE - y) * Math.tan(radians(PRESSURE_ANGLE)), y],
);

/** A wheel's section, from the right side of its working edge. */
function wheelSection(side: readonly Point[]): Point[] {
  const right: Point[] = [...side.slice(0, 1).map(([x]): Point => [x, 12]), ...side];
  return [...right, ...right.map(([x, y]): Point => [-x, y]).reverse()];
}

export function GearGrinding(): ReactNode {
  return (
    <Drawing
      width={440}
      height={228}
      description="A form wheel fills the whole space between two teeth. A generating wheel has the straight sides of a rack tooth and touches each flank at one point, so the gear must turn and slide past it to sweep out the involute."
    >
      {[FLANK, RACK_SIDE].map((side, place) => (
        <g key={place} transform={`translate(${110 + 220 * place} 0)`}>
          <Shape points={SECTOR} className="work" />
          <Shape points={wheelSection(side)} className="tool" />
          <path d={arcPath(CENTRE, PITCH_RADIUS, 69, 111)} className="centreline" />
          <Label at={[0, 40]} text="Wheel" />
        </g>
      ))}
      <Label at={[110, 168]} text="Gear held still" />
      <g transform="translate(330 0)" className="tone-accent">
        <Turn centre={CENTRE} radius={184} from={104} to={76} />
        <Arrow from={[0, 180]} to={[-56, 180]} />
        <Label at={[8, 178]} text="Gear rolls" anchor="start" />
      </g>
      <Label at={[110, 214]} text="Form grinding" />
      <Label at={[330, 214]} text="Generating" />
    </Drawing>
  );
}
