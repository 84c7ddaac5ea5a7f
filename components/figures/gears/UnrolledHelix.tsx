import type { ReactNode } from "react";
import { Angle, Dimension, Drawing, degrees, Label, Line, type Point, pathThrough, point, Shape, tidy } from "../kit";

interface UnrolledHelixProps {
  /** In radians. */
  readonly helixAngle: number;
  readonly labels: Readonly<Record<"angle" | "lead" | "diameter", string>>;
}

const LEFT = 96;

/** One turn of a right-hand helix on its cylinder, and the same turn unrolled, to one scale. */
export function UnrolledHelix({ helixAngle, labels }: UnrolledHelixProps): ReactNode {
  const lead = Math.min(280, 140 / Math.tan(helixAngle));
  const round = lead * Math.tan(helixAngle);
  const radius = round / (2 * Math.PI);
  const axis = 14 + radius;
  const base = axis + radius + 22 + round;
  const halfTurn = (from: number): Point[] =>
    Array.from({ length: 17 }, (_, at) => from + at / 32).map((turn) =>
      point(LEFT + lead * turn, axis + radius * Math.cos(2 * Math.PI * turn)),
    );
  const start = point(LEFT, base);
  const corner = point(LEFT + lead, base);
  const top = point(LEFT + lead, base - round);
  return (
    <Drawing
      width={420}
      height={tidy(base + 40)}
      description="One turn of a helix on a cylinder, and below it the same turn unrolled into a right triangle. The side along the axis is the lead, the other is the circumference, and the helix angle lies between the helix and the axis."
    >
      <rect x={LEFT} y={14} width={tidy(lead)} height={tidy(2 * radius)} className="work" />
      <Line from={point(LEFT - 5, axis)} to={point(LEFT + lead + 10, axis)} className="centreline" />
      <path d={pathThrough(halfTurn(0))} className="tone-accent dashed" />
      <path d={pathThrough(halfTurn(0.5))} className="tone-accent thick" />
      <Label at={[LEFT - 9, axis]} text={labels.diameter} anchor="end" size={13} />
      <Shape points={[start, corner, top]} className="work" />
      <Line from={start} to={top} className="tone-accent thick" />
      <Angle centre={start} radius={Math.min(56, 0.7 * lead)} from={0} to={degrees(helixAngle)} />
      <Label at={[LEFT - 9, base - 8]} text={labels.angle} anchor="end" />
      <Label at={[LEFT + lead + 8, base - round / 2]} text="π$D$" anchor="start" />
      <Dimension from={start} to={corner} offset={-14} text={labels.lead} />
    </Drawing>
  );
}
