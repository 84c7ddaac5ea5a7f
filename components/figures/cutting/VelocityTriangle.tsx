import type { ReactNode } from "react";
import { Angle, Arrow, between, Line, type Point, polar, radians } from "../kit";
import { PlacedLabels } from "../kit/PlacedLabels";
import { beside, type LabelWish, type Segment, withinAngle } from "../kit/placement";
import { type ChipAngles, SECTION_WIDTH } from "./ChipSection";

export const TRIANGLE_HEIGHT = 140;
const BASE = 112;

/** The work's velocity plus the slip along the shear plane is the chip's velocity. Its sides parallel a ChipSection's. */
export function VelocityTriangle({ rake, shear, label }: ChipAngles): ReactNode {
  const ratio = Math.sin(radians(shear)) / Math.cos(radians(shear - rake));
  const speed = Math.min(200, 98 / ratio);
  const start: Point = [225 - speed / 2, BASE];
  const corner = polar(start, speed, 0);
  const apex = polar(start, speed * ratio, 90 - rake);
  const inside = between(apex, between(start, corner), 2 / 3);
  const sides: readonly { name: string; line: Segment; className: string }[] = [
    { name: "cuttingSpeed", line: [start, corner], className: "tone-cutting" },
    { name: "shearVelocity", line: [corner, apex], className: "tone-shear" },
    { name: "chipVelocity", line: [start, apex], className: "tone-friction" },
  ];
  const rise = Math.max(34, 0.7 * speed * ratio);
  const upright: Segment = [start, polar(start, rise + 8, 90)];
  const sweep = Math.min(46, speed / 2);
  const labels: LabelWish[] = [
    { text: "$φ$", spots: withinAngle(corner, sweep, 180 - shear, 180) },
    { text: "$α$", spots: withinAngle(start, rise, 90 - rake, 90) },
    ...sides.map(({ name, line, className }) => ({
      text: label(name),
      className,
      spots: [
        ...(name === "chipVelocity"
          ? [{ at: polar(between(start, apex, 0.35), 6 + Math.max(0, rake) / 2, 180), towards: 180 }]
          : []),
        ...beside(line, inside),
      ],
    })),
  ];
  return (
    <>
      <Line from={upright[0]} to={upright[1]} className="thin dashed" />
      <Angle centre={corner} radius={sweep} from={180 - shear} to={180} />
      <Angle centre={start} radius={rise} from={90 - rake} to={90} />
      {sides.map(({ name, line: [from, to], className }) => (
        <Arrow key={name} from={from} to={to} className={`thick ${className}`} />
      ))}
      <PlacedLabels
        labels={labels}
        lines={[...sides.map(({ line }) => line), upright]}
        width={SECTION_WIDTH}
        height={TRIANGLE_HEIGHT}
      />
    </>
  );
}
