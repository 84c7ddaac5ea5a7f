import type { UnitSystem } from "../units/kinds";

/** The values that a variable may take in a variant. */
export type Range =
  /** Round values between two limits. `step` is in the limits' unit; without it, and in the other unit system, a round one is chosen. */
  | { readonly from: string; readonly to: string; readonly step?: number }
  /** Standard sizes, with their own list for US units where the metric ones would not be round. */
  | { readonly oneOf: readonly string[]; readonly us?: readonly string[] };

/** Defined once beside its lesson, and used by the lesson, practice, sheets and exports. Plain data. */
export interface Problem {
  readonly id: string;
  readonly title: string;
  readonly model: string;
  readonly options?: Readonly<Record<string, unknown>>;
  /** Plain text with a slot such as {rakeAngle} for every given. It must stay true whatever the numbers. */
  readonly wording: string;
  /** Options whose rows the wording puts into words. Any others are printed under it as a table. */
  readonly stated?: readonly string[];
  /** The worked example's values, as they are printed. */
  readonly given: Readonly<Record<string, string>>;
  /** The parts, in order. Empty for a search. */
  readonly find: readonly string[];
  /** What a variant draws. It may name variables that are not given, to fix the physical state. Other givens stay as they are. */
  readonly vary?: Readonly<Record<string, Range>>;
  /** Givens that a variant works out from the drawn state and then rounds, such as forces from a shear stress. */
  readonly derive?: readonly string[];
  /** Set where the problem makes sense in one unit system only, such as a metric thread. Its variants then stay in it. */
  readonly system?: UnitSystem;
}

export const between = (from: string, to: string, step?: number): Range => ({ from, to, step });
export const oneOf = (values: readonly string[], us?: readonly string[]): Range => ({ oneOf: values, us });
