import type { ReactNode } from "react";
import { Arrow, Callout, Dimension, Drawing, Label, Line, type Point, pathThrough, Shape } from "../kit";

const [SPINDLE, SCREW] = [66, 172];
const [PITCH, SCREW_PITCH] = [14, 28];
const TOOL_AT = 243;
const TURNS = 9;

/** One side of the work, from the chuck to its free end: plain, then threaded. `way` is 1 for the lower side. */
function workSide(way: 1 | -1): Point[] {
  const start = TOOL_AT - (way > 0 ? PITCH / 2 : 0);
  const vees = Array.from(
    { length: 2 * TURNS + (way > 0 ? 1 : 0) },
    (_, half): Point => [start + (half * PITCH) / 2, SPINDLE + way * (half % 2 ? 15 : 24)],
  );
  return [[128, SPINDLE + way * 24], ...vees];
}

/** Why a lathe cuts a helix: the spindle and the lead screw are geared together. */
export function ThreadCutting(): ReactNode {
  const wheel = (from: number, to: number, className: string): ReactNode => (
    <rect x={34} y={from} width={14} height={to - from} className={className} />
  );
  const crests = Array.from({ length: TURNS - 1 }, (_, turn) => TOOL_AT + turn * PITCH);
  const threads = Array.from({ length: 11 }, (_, turn) => 86 + turn * SCREW_PITCH);
  return (
    <Drawing
      width={420}
      height={246}
      description="The spindle turns the work and, through change gears, the lead screw. The lead screw draws the carriage and its tool along by one thread pitch in each turn of the work."
    >
      <rect x={24} y={SPINDLE - 5} width={80} height={10} className="machine" />
      <rect x={24} y={SCREW - 9} width={384} height={18} className="machine" />
      <path
        d={threads
          .map((x) =>
            pathThrough([
              [x, SCREW - 9],
              [x + SCREW_PITCH / 2, SCREW + 9],
            ]),
          )
          .join("")}
      />
      {wheel(SPINDLE - 18, SPINDLE + 18, "chip")}
      {wheel(SPINDLE + 18, SCREW - 36, "blank")}
      {wheel(SCREW - 36, SCREW + 36, "chip")}
      <Shape points={[...workSide(-1), ...workSide(1).reverse()]} className="work" />
      <path
        d={crests
          .map((x) =>
            pathThrough([
              [x, SPINDLE - 24],
              [x + PITCH / 2, SPINDLE + 24],
            ]),
          )
          .join("")}
        className="thin"
      />
      <rect x={98} y={SPINDLE - 38} width={32} height={76} rx={3} className="machine" />
      <Line from={[16, SPINDLE]} to={[384, SPINDLE]} className="centreline" />
      <rect x={TOOL_AT - 32} y={118} width={64} height={72} rx={3} className="machine" />
      <Shape
        points={[
          [TOOL_AT, SPINDLE + 15],
          [TOOL_AT + 7, SPINDLE + 27],
          [TOOL_AT + 7, 132],
          [TOOL_AT - 7, 132],
          [TOOL_AT - 7, SPINDLE + 27],
        ]}
        className="tool"
      />
      <Label at={[TOOL_AT, 158]} text="Carriage" size={13} />
      <Arrow from={[TOOL_AT - 40, 134]} to={[TOOL_AT - 88, 134]} className="tone-accent" />
      <Dimension
        from={[TOOL_AT + 4 * PITCH, SPINDLE - 24]}
        to={[TOOL_AT + 5 * PITCH, SPINDLE - 24]}
        offset={12}
        text="$p$"
      />
      <Dimension from={[324, SCREW + 9]} to={[324 + SCREW_PITCH, SCREW + 9]} offset={-14} text="$p_L$" />
      <Callout at={[41, 18]} to={[41, SPINDLE - 11]} text="Driver" anchor="middle" />
      <Callout at={[62, 120]} to={[42, 112]} text="Idler" />
      <Callout at={[41, 232]} to={[41, SCREW + 26]} text="Driven" anchor="middle" />
      <Callout at={[140, 214]} to={[140, SCREW + 4]} text="Lead screw" anchor="middle" />
    </Drawing>
  );
}
