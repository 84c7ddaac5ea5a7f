import type { Known } from "../solver/law";
import { completed } from "../solver/rules";
import { isPossible, variableIn } from "../solver/variable";
import type { Key } from "./key";
import { ancestry, rework } from "./route";
import { isWithin, trueValue } from "./tolerance";

/** What an answer becomes when it is worked rightly from some of the student's own values. */
interface Consequence {
  readonly from: readonly string[];
  readonly value: number;
}

// Every subset of them is tried, so their number is bounded.
const MOST_CARRIED = 5;

function subsetsOf<T>(items: readonly T[]): T[][] {
  const subsets = Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_, at) => (bits >> at) & 1));
  return subsets.slice(1).sort((a, b) => a.length - b.length);
}

/** The student's values that could be true of some cut, yet are not true of this one. */
export function usableValues(key: Key, target: string, own: Known): Known {
  const usable = [...own].filter(([name, value]) => {
    const variable = key.solver.variables[name];
    const isWrong = !isWithin(value, trueValue(key, name), 0);
    return name !== target && variable && isWrong && value !== 0 && isPossible(variable, value);
  });
  return new Map(usable.slice(-MOST_CARRIED));
}

/** Along the solution's own route, or with any other relation as the last step. */
function* alongTheRoute({ route }: Key, target: string, pinned: Known): Generator<number> {
  yield rework(route, target, { pinned });
  for (const law of route.rules?.relations ?? []) {
    const inputs = law.names.filter((name) => name !== target);
    const isAtHand = (name: string): boolean =>
      pinned.has(name) || (route.truth.has(name) && !ancestry(route, name).includes(target));
    if (inputs.length === law.names.length || !inputs.some((name) => pinned.has(name)) || !inputs.every(isAtHand))
      continue;
    const known = new Map(inputs.map((name) => [name, rework(route, name, { pinned })]));
    for (const branch of law.arrangedFor(target)) yield law.valueOf(target, branch, known);
  }
}

/** By any route that the relations offer when the student's value stands in for one of the givens. */
function* solvedAfresh({ solution, route }: Key, target: string, name: string, value: number): Generator<number> {
  const { rules, moves, truth } = route;
  if (!rules) return;
  const assumed = [...rules.defaults, ...rules.theories].filter((law) =>
    [...moves.values()].some(({ step }) => step.formulas.includes(law.equation)),
  );
  const givens = Object.keys(solution.given);
  for (const dropped of givens) {
    const kept = givens.filter((other) => other !== dropped);
    if (rules.structure.determines(rules.structure.spanOf([...kept, ...assumed]), name)) continue;
    const start = new Map(kept.map((other) => [other, truth.get(other) ?? Number.NaN])).set(name, value);
    // Nobody works out a new value for something that the problem states.
    const laws = [...assumed, ...rules.relations].filter((law) => !law.names.includes(dropped));
    yield completed(start, laws, rules.variables).get(target) ?? Number.NaN;
  }
}

function* consequences(key: Key, target: string, own: Known): Generator<Consequence> {
  for (const subset of subsetsOf([...own])) {
    const from = subset.map(([name]) => name);
    for (const value of alongTheRoute(key, target, new Map(subset))) yield { from, value };
  }
  for (const [name, ownValue] of own)
    for (const value of solvedAfresh(key, target, name, ownValue)) yield { from: [name], value };
}

/** The fewest of the student's own wrong values from which this answer follows, if it follows from any. */
export function carriedFrom(
  key: Key,
  target: string,
  answer: number,
  margin: number,
  own: Known,
): readonly string[] | undefined {
  const variable = variableIn(key.solver.variables, target);
  const truth = trueValue(key, target);
  // With a shear angle of next to nothing the shear force is the cutting force, but copying a given shows no method.
  const isCopied = Object.entries(key.solution.given).some(
    ([name, { value }]) => key.solver.variables[name]?.kind === variable.kind && isWithin(answer, value, 0),
  );
  if (answer === 0 || isCopied || !isPossible(variable, answer)) return undefined;
  const share = truth === 0 ? 0.01 : margin / Math.abs(truth);
  for (const { from, value } of consequences(key, target, own)) {
    const hasMoved = !isWithin(value, truth, 1e-6 * Math.abs(truth));
    if (Number.isFinite(value) && hasMoved && isWithin(answer, value, share * Math.abs(value))) return from;
  }
  return undefined;
}
