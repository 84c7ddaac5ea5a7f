import type { ReactNode } from "react";
import { Drawing, Label, Line, tidy } from "../kit";

const RANGES = [
  { process: "Precision turning", from: 1.25, to: 12.5 },
  { process: "Grinding", from: 0.9, to: 5 },
  { process: "Honing", from: 0.13, to: 1.25 },
  { process: "Lapping", from: 0.08, to: 0.25 },
  { process: "Superfinishing", from: 0.01, to: 0.25 },
];

const across = (micrometres: number): number => tidy(156 + 78 * Math.log10(micrometres / 0.01));

export function FinishRanges(): ReactNode {
  return (
    <Drawing
      width={440}
      height={212}
      description={`Height of surface irregularities in micrometres. ${RANGES.map(({ process, from, to }) => `${process}: ${from} to ${to}.`).join(" ")}`}
    >
      <Line from={[146, 160]} to={[420, 160]} />
      {[0.01, 0.1, 1, 10].map((tick) => (
        <g key={tick}>
          <Line from={[across(tick), 160]} to={[across(tick), 166]} />
          <Label at={[across(tick), 177]} text={String(tick)} />
        </g>
      ))}
      {RANGES.map(({ process, from, to }, row) => (
        <g key={process} transform={`translate(0 ${20 + 30 * row})`}>
          <Label at={[4, 0]} text={process} anchor="start" />
          <rect
            x={across(from)}
            y={-8}
            width={tidy(across(to) - across(from))}
            height={16}
            className="wash tone-accent"
          />
          <Label at={[across(from) - 5, 0]} text={String(from)} anchor="end" size={13} />
          <Label at={[across(to) + 5, 0]} text={String(to)} anchor="start" size={13} />
        </g>
      ))}
      <Label at={[283, 199]} text="Height of irregularities, µm" />
    </Drawing>
  );
}
