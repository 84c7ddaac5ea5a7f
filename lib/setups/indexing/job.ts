import type Fraction from "fraction.js";
import { fractionSource } from "../exact";
import type { Head } from "./head";
import type { Movement } from "./setup";

/** What is to be indexed, and on which head. */
export interface Job {
  /** The part of a turn of the work at each step. */
  readonly share: Fraction;
  /** Absent where the step was given as an angle. */
  readonly divisions?: number;
  readonly head: Head;
}

/** A line of working, without the sides that would only repeat another. */
export const chain = (...sides: readonly string[]): string => [...new Set(sides)].join(" = ");

/** "1 + 5/15", "5/15" or "4", with the fraction left as it stands. */
export const movementSource = ({ turns, holes, circle }: Movement): string =>
  [turns > 0 && `${turns}`, holes > 0 && `${holes}/${circle}`].filter(Boolean).join(" + ") || "0";

/** "1 + 1/3": whole turns and a fraction in its lowest terms. */
export const mixedSource = ({ n, d }: Fraction): string =>
  movementSource({ turns: Number(n / d), holes: Number(n % d), circle: Number(d) });

export const bracketed = (fraction: Fraction): string => `(${fractionSource(fraction)})`;
