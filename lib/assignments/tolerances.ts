import { keyOf } from "../marking/key";
import { toleranceOf } from "../marking/tolerance";
import type { Family } from "../problems/variant";
import type { Solver } from "../solver/solver";
import type { Item } from "./assignment";

const ROUND_PERCENTS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 3, 4, 5];
const SAMPLES = ["a", "b", "c", "d", "e", "f", "g", "h"];

/**
 * Each numeric part's tolerance in per cent, one figure for the whole class. Unless the instructor sets it, it is what
 * practice would allow on a sample of variants: wider where the working magnifies rounding. A count must be exact.
 */
export function tolerancesOf({ problem, tolerance }: Item, solver: Solver, family: Family): Record<string, number> {
  const percents: Record<string, number> = {};
  for (const seed of tolerance === undefined ? SAMPLES : SAMPLES.slice(0, 1)) {
    const { given, options, solution } = family.variant(seed);
    if (!solution.answers.some(({ amount }) => amount)) break;
    const key = keyOf(solver, { given, options, find: problem.find, system: solution.system });
    if (!key) continue;
    for (const { variable, amount } of solution.answers) {
      if (!variable || !amount) continue;
      const needed = amount.value ? (100 * toleranceOf(key, variable).right) / Math.abs(amount.value) : 0;
      const percent = tolerance ?? ROUND_PERCENTS.find((round) => round >= needed * 0.999) ?? 5;
      percents[variable] =
        solver.variables[variable]?.kind === "count" ? 0 : Math.max(percents[variable] ?? 0, percent);
    }
  }
  return percents;
}

export const toleranceText = (percent: number | undefined): string => (percent ? `±${percent} %` : "exact");
