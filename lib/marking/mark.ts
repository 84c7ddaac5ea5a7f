/**
 * - `carried`: wrong only because one of the student's own earlier values was.
 * - `near`: close enough that rounding is the likely cause.
 * - `unreadable`: not an answer at all, so it costs no attempt.
 */
export const VERDICTS = ["right", "carried", "near", "wrong", "unreadable"] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Mark {
  readonly verdict: Verdict;
  /** Said to the student. It never gives the answer away. */
  readonly message: string;
  /** How the typed text was read. */
  readonly read?: string;
  /** The number that was typed, in SI. */
  readonly value?: number;
  /** The id of the one mistake that explains the answer. */
  readonly mistake?: string;
}

export type NamedMistake = Required<Pick<Mark, "mistake" | "message">>;

export const unreadable = (message: string): Mark => ({ verdict: "unreadable", message });
