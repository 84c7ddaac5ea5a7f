import type { UnitSystem } from "../units/kinds";
import type { Place } from "./link";
import { latestFirst, pickProblem } from "./topics";
import type { Work } from "./work";

export interface Sitting {
  readonly problem: string;
  readonly seed: string;
  readonly system: UnitSystem;
  /** Absent at the end of a set, and where there is only one problem. */
  readonly next?: string;
}

const SEEDS = 36 ** 6;

/** Settles what a link leaves open. `chance` gives numbers from 0 up to 1. */
export function sittingAt(
  place: Place,
  problemIds: readonly string[],
  works: readonly Work[],
  chance: () => number,
): Sitting {
  const [latest] = latestFirst(works);
  const named = problemIds.find((id) => id === place.problem);
  const problem =
    named ?? (place.problems ? problemIds[0] : pickProblem(problemIds, works, chance(), latest?.problem)) ?? "";
  const next = place.problems
    ? problemIds[problemIds.indexOf(problem) + 1]
    : pickProblem(problemIds, works, chance(), problem);
  return {
    problem,
    seed: place.seed ?? Math.floor(chance() * SEEDS).toString(36),
    // A link with a seed must mean the same numbers to everyone, whatever units they last used.
    system: place.system ?? (place.seed ? undefined : latest?.system) ?? "si",
    next: next === problem ? undefined : next,
  };
}
