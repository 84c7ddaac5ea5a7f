import type { ReactNode } from "react";
import { Arrow, Label, Line, type Point, Shape } from "../kit";

export const PANEL_HEIGHT = 140;

/** Corners of a turned outline, as distance along the axis and radius. */
export type Profile = readonly Point[];

export interface Operation {
  readonly name: string;
  readonly outside: Profile;
  /** Where the far outline differs: a thread's is half a pitch along. */
  readonly farSide?: Profile;
  readonly hole?: Profile;
  /** Path data, with the lathe's axis at y = 0. */
  readonly tool: string;
  /** Path data for thin lines over the work and the tool. */
  readonly detail?: string;
  readonly feed: readonly [from: Point, to: Point];
}

function revolved(near: Profile, far: Profile = near): Point[] {
  return [...near, ...far.map(([x, radius]): Point => [x, -radius]).reverse()];
}

/** The outline of a vee thread, from crest to crest. */
export function threadProfile(start: number, turns: number, pitch: number, crest: number, root: number): Profile {
  return Array.from({ length: 2 * turns + 1 }, (_, half) => [start + (half * pitch) / 2, half % 2 ? root : crest]);
}

/** One operation from above, at its place in a grid three wide. */
export function OperationPanel({ operation, place }: { operation: Operation; place: number }): ReactNode {
  const { name, outside, farSide, hole, tool, detail, feed } = operation;
  const gripped = outside[0]?.[1] ?? 0;
  return (
    <g transform={`translate(${146 * (place % 3)} ${48 + PANEL_HEIGHT * Math.floor(place / 3)})`}>
      <Shape points={revolved(outside, farSide)} className="work" />
      {hole && <Shape points={revolved(hole)} className="blank" />}
      <path d={`M8 ${gripped}h18v5h-8v5h-10zM8 ${-gripped}h18v-5h-8v-5h-10z`} className="machine" />
      <Line from={[4, 0]} to={[118, 0]} className="centreline" />
      <path d={tool} className="tool" />
      {detail && <path d={detail} className="thin" />}
      <Arrow from={feed[0]} to={feed[1]} head={8} className="tone-accent thick" />
      <Label at={[70, 76]} text={name} />
    </g>
  );
}
