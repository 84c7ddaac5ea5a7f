import type { ReactNode } from "react";
import { Dimension, Drawing, Label, Line, point, Shape, tidy } from "../kit";

const [LEFT, RIGHT, TOP] = [105, 325, 66];
const SHANK_TOP = 36;

interface DrillsInWorkProps {
  /** One or two, with their lengths in any one unit. */
  readonly drills: readonly { readonly diameter: number; readonly label: string }[];
  readonly depth: number;
  /** In radians. */
  readonly pointAngle: number;
  readonly isBlind?: boolean;
  readonly labels: Readonly<Record<"depth" | "cone" | "angle", string>>;
  readonly description: string;
}

/** Drills at the end of their cut, in section and to scale. Their tips are level. */
export function DrillsInWork({
  drills,
  depth,
  pointAngle,
  isBlind,
  labels,
  description,
}: DrillsInWorkProps): ReactNode {
  const largest = Math.max(...drills.map(({ diameter }) => diameter));
  const coneOf = (diameter: number): number => diameter / (2 * Math.tan(pointAngle / 2));
  const reach = isBlind ? depth : depth + coneOf(largest);
  const scale = Math.min(150 / reach, 84 / largest);
  if (largest * scale < 4 || coneOf(largest) > reach) return null;
  const tip = tidy(TOP + reach * scale);
  const corner = tidy(tip - coneOf(largest) * scale);
  const underside = isBlind ? tip + 18 : corner;
  const spacing = (RIGHT - LEFT) / drills.length;
  return (
    <Drawing width={440} height={Math.ceil(tip + 46)} description={description}>
      <path d={`M${LEFT} ${TOP}H${RIGHT}V${underside}H${LEFT}Z`} className="work" />
      {drills.map(({ diameter, label }, place) => {
        const [x, half] = [LEFT + spacing * (place + 0.5), (diameter * scale) / 2];
        const shoulder = tip - coneOf(diameter) * scale;
        const [left, right] = [point(x - half, SHANK_TOP), point(x + half, SHANK_TOP)];
        return (
          <g key={label}>
            <Shape points={[left, right, [x + half, shoulder], [x, tip], [x - half, shoulder]]} className="tool" />
            <Line from={[x, SHANK_TOP - 3]} to={[x, tip + 6]} className="centreline" />
            <Dimension from={left} to={right} offset={10} text={label} />
          </g>
        );
      })}
      <path d={`M${LEFT} ${tip}H${RIGHT}${isBlind ? "" : `M${LEFT} ${corner}H${RIGHT}`}`} className="thin dashed" />
      <Dimension from={[LEFT, isBlind ? tip : corner]} to={[LEFT, TOP]} offset={10} text={labels.depth} />
      {!isBlind && <Dimension from={[RIGHT, corner]} to={[RIGHT, tip]} offset={10} text={labels.cone} />}
      <Label at={[(LEFT + RIGHT) / 2, tip + 32]} text={labels.angle} />
    </Drawing>
  );
}
