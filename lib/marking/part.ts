import type { Solution } from "../solver/solver";
import type { Mark } from "./mark";

/** A box to fill in. */
export interface Field {
  readonly label: string;
  /** The unit that a bare number takes. */
  readonly unit?: string;
  readonly isDigitsOnly?: boolean;
  /** Set where the student picks rather than types. */
  readonly choices?: readonly string[];
}

/** One thing that a student is asked for. */
export interface Part {
  /** The variable's name, where it asks for a number. */
  readonly id: string;
  readonly label: string;
  /** One for a number, and perhaps several for a set-up. An answer is a text for each. */
  readonly fields: readonly Field[];
  /** What is at hand for a set-up, and how to write one down. */
  readonly notes: readonly string[];
  /** A right answer, as it is read out. */
  readonly answer: string;
}

/** A search whose answer is a set-up. Many may be right, so one is marked by what it does. */
export interface SetupQuestion {
  part(solution: Solution): Omit<Part, "id">;
  /** The numbers that together give the best set-up away. */
  telling(solution: Solution): readonly number[];
  mark(solution: Solution, typed: readonly string[]): Mark;
}
