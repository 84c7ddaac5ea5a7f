import type { ReactNode } from "react";
import { middleOf, TOOL_MATERIALS, turningConditions, turningToolsFor } from "@/lib/tables";
import { Drawing, Label, Line, tidy } from "../kit";

const WORK = "low-carbon-steel";
const [LEFT, ROW, PER_SPEED] = [164, 28, 0.43];
const TICKS = [0, 100, 200, 300, 400, 500, 600];

const xOf = (speed: number): number => tidy(LEFT + PER_SPEED * speed);

const ROWS = turningToolsFor(WORK)
  .flatMap((tool) => {
    const { range, start } = turningConditions(WORK, tool)?.speed ?? {};
    return range && start ? [{ name: TOOL_MATERIALS[tool], ...range.metric, start: middleOf(start.metric) }] : [];
  })
  .sort((a, b) => a.start - b.start);

/** The tabulated speeds for each tool on low-carbon steel. */
export function SpeedRanges(): ReactNode {
  const bottom = 8 + ROW * ROWS.length;
  const spans = ROWS.map(({ name, min, max }) => `${name}, ${min} to ${max}`);
  return (
    <Drawing
      width={440}
      height={bottom + 46}
      description={`Speeds in metres a minute for turning low-carbon steel. ${spans.join("; ")}.`}
    >
      {TICKS.map((speed) => (
        <g key={speed} className="tone-muted">
          <Line from={[xOf(speed), 6]} to={[xOf(speed), bottom]} className="thin" />
          <Label at={[xOf(speed), bottom + 12]} text={String(speed)} size={13} />
        </g>
      ))}
      {ROWS.map(({ name, min, max, start }, place) => {
        const y = 8 + ROW * (place + 0.5);
        return (
          <g key={name}>
            <Label at={[LEFT - 8, y]} text={name} anchor="end" size={13} />
            <rect x={xOf(min)} y={y - 7} width={tidy(xOf(max) - xOf(min))} height={14} className="wash" />
            <circle cx={xOf(start)} cy={y} r={3.5} className="solid tone-accent" />
          </g>
        );
      })}
      <Label at={[xOf(300), bottom + 33]} text="Cutting speed (m/min)" />
    </Drawing>
  );
}
