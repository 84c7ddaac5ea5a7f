import type { ReactNode } from "react";
import { Drawing, Label, type Point, Shape } from "../kit";
import { rimOutline, spurTooth } from "./spur-teeth";

const MODULE = 21;
const PITCH_LEVEL = 74;
const GEARS = [
  { teeth: 12, cutter: 8 },
  { teeth: 26, cutter: 4 },
  { teeth: 135, cutter: 1 },
];

/** The section of a cutter that fills the space above the gear's axis. */
function cutterSection(centre: Point, teeth: number): Point[] {
  const tooth = spurTooth(centre, MODULE, teeth, 90 - 180 / teeth);
  const flank = tooth.slice(tooth.length / 2);
  const side = [...flank.slice(0, 1).map(([x]): Point => [x, 10]), ...flank];
  return [...side, ...side.map(([x, y]): Point => [-x, y]).reverse()];
}

export function ToothShapes(): ReactNode {
  return (
    <Drawing
      width={440}
      height={172}
      description="Form cutters of one module in the tooth spaces of gears with 12, 26 and 135 teeth. The sides of the space are strongly curved on the smallest gear and almost straight on the largest."
    >
      {GEARS.map(({ teeth, cutter }, place) => {
        const centre: Point = [0, PITCH_LEVEL + (MODULE * teeth) / 2];
        return (
          <g key={teeth} transform={`translate(${74 + 146 * place} 0)`}>
            <Shape points={rimOutline(centre, MODULE, teeth, 2)} className="work" />
            <Shape points={cutterSection(centre, teeth)} className="tool" />
            <Label at={[0, 30]} text={`No. ${cutter}`} />
            <Label at={[0, 156]} text={`${teeth} teeth`} />
          </g>
        );
      })}
    </Drawing>
  );
}
