import type { Modes } from "./control/modes";
import type { Segment } from "./geometry/segment";

/** The side of the path on which a lathe tool removes stock. */
export type Side = "outside" | "inside" | "face";

/** What a cycle or a special code knows about a move that it makes. */
export interface Purpose {
  /** In a few words: "Pass 3: cut along Z". */
  readonly role: string;
  readonly side?: Side;
  /** `rough` passes may be in air; `bore` moves run in a hole that the program did not make; `via` is G28's first leg. */
  readonly action?: "rough" | "groove" | "thread" | "bore" | "via";
  /** A thread tool's included angle, in degrees. */
  readonly angle?: number;
  /** The line of the contour block that is being followed. */
  readonly source?: number;
  /** Seconds. */
  readonly dwell?: number;
}

/** A rounding or chamfer asked for at the end of a move. */
export interface Corner {
  readonly shape: "round" | "chamfer";
  readonly size: number;
}

/** A programmed line or arc. */
export interface Leg extends Segment {
  readonly line: number;
  readonly kind: "rapid" | "feed" | "still";
  readonly modes: Modes;
  readonly corner: Corner | undefined;
}

/** One plain move of a run, or (`still`) a dwell or a block that moves nothing. */
export interface Step extends Leg {
  /** Counts the blocks run, so the steps of one cycle share it. */
  readonly visit: number;
  readonly purpose: Purpose | undefined;
  seconds: number;
  /** A rapid through stock. */
  crash: boolean;
}
