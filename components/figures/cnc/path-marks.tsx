import type { ReactNode } from "react";
import { Arrow, Label, Line, type Point } from "@/components/figures/kit";

export type Move = readonly [kind: "rapid" | "feed", x: number, y: number];

// As in the simulator. The dashes keep them apart in grey.
const STYLE = { rapid: "tone-thrust dashed", feed: "tone-accent thick" };

/** A tool path, as one arrow a move. */
export function Moves({ from, moves }: { from: Point; moves: readonly Move[] }): ReactNode {
  const ends = moves.map(([, x, y]): Point => [x, y]);
  return moves.map(([kind, x, y], place) => (
    <Arrow key={place} from={ends[place - 1] ?? from} to={[x, y]} head={8} className={STYLE[kind]} />
  ));
}

/** Tells rapids from feeds, in a row 170 wide. */
export function MovesKey({ at: [x, y] }: { at: Point }): ReactNode {
  return (
    <>
      <Line from={[x, y]} to={[x + 26, y]} className={STYLE.rapid} />
      <Label at={[x + 32, y]} text="Rapid" anchor="start" size={13} />
      <Line from={[x + 96, y]} to={[x + 122, y]} className={STYLE.feed} />
      <Label at={[x + 128, y]} text="Feed" anchor="start" size={13} />
    </>
  );
}

export function Dot({ at: [x, y] }: { at: Point }): ReactNode {
  return <circle cx={x} cy={y} r={3.2} className="solid" />;
}

/** The quartered circle that marks a zero on a drawing. */
export function Datum({ at: [x, y] }: { at: Point }): ReactNode {
  return (
    <>
      <circle cx={x} cy={y} r={7} className="blank" />
      <path d={`M${x} ${y}h7a7 7 0 0 0-7-7ZM${x} ${y}h-7a7 7 0 0 0 7 7Z`} className="solid borderless" />
    </>
  );
}
