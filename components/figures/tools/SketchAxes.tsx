import type { ReactNode } from "react";
import { Arrow, Label, Line, type Point } from "@/components/figures/kit";

interface SketchAxesProps {
  readonly origin: Point;
  /** The x of the horizontal arrow's tip and the y of the vertical one's. */
  readonly reach: Point;
  readonly across: string;
  readonly up: string;
  /** Labels along the horizontal axis, each at its x. */
  readonly ticks?: readonly (readonly [x: number, text: string])[];
}

/** Axes for a graph that shows a trend rather than data. */
export function SketchAxes({ origin, reach, across, up, ticks = [] }: SketchAxesProps): ReactNode {
  const [left, bottom] = origin;
  const [right, top] = reach;
  return (
    <>
      <Arrow from={origin} to={[right, bottom]} head={8} />
      <Arrow from={origin} to={[left, top]} head={8} />
      {ticks.map(([x, text]) => (
        <g key={x}>
          <Line from={[x, bottom]} to={[x, bottom + 4]} />
          <Label at={[x, bottom + 14]} text={text} size={13} />
        </g>
      ))}
      <Label at={[(left + right) / 2, bottom + (ticks.length > 0 ? 34 : 17)]} text={across} />
      <g transform={`translate(${left - 15} ${(top + bottom) / 2}) rotate(-90)`}>
        <Label at={[0, 0]} text={up} />
      </g>
    </>
  );
}
