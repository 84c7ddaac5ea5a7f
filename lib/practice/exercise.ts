import { type Key, keyOf } from "../marking/key";
import type { Mark } from "../marking/mark";
import { markAnswer } from "../marking/mark-answer";
import type { Problem } from "../problems/problem";
import { fingerprintOf, VariantError, variantOf } from "../problems/variant";
import type { Solver } from "../solver/solver";
import type { UnitSystem } from "../units/kinds";
import type { DecimalMark } from "../units/numeral";
import { blankWork, type Entry, type Work } from "./work";

/** One variant of a problem, ready to be attempted. */
export interface Exercise {
  readonly key: Key;
  readonly blank: Work;
}

/** Throws a VariantError where the problem has no sound variant. */
export function exerciseOf(problem: Problem, solver: Solver, seed: string, system: UnitSystem): Exercise {
  // The prefix keeps practice apart from assignments: typing in an assignment's seed does not show anybody's sheet.
  const { given, options, solution } = variantOf(problem, solver, `practice\n${seed}`, system);
  const key = keyOf(solver, { given, options, find: problem.find, system: solution.system });
  if (!key?.parts.length) throw new VariantError("This problem has no answer that can be marked.");
  const parts = key.parts.map(({ id }) => id);
  return { key, blank: blankWork({ problem: problem.id, seed, system, numbers: fingerprintOf(given) }, parts) };
}

/** Marks an answer in the light of those before it, whose wrong values it may carry forward. */
export function markNext(
  key: Key,
  before: readonly Entry[],
  part: string,
  typed: readonly string[],
  decimalMark?: DecimalMark,
): Mark {
  const own = new Map<string, number>();
  for (const entry of before) {
    // A value since put right stays on the list: later parts may have been worked before the correction.
    if (entry.kind !== "answer" || entry.verdict === "right" || entry.value === undefined) continue;
    own.delete(entry.part);
    own.set(entry.part, entry.value);
  }
  const right = before.flatMap((entry) => (entry.kind === "answer" && entry.verdict === "right" ? entry.part : []));
  return markAnswer(key, part, typed, { own, right, decimalMark });
}
