import { evaluate } from "../expression/evaluate";
import { parseExpression } from "../expression/parse";
import type { Known } from "../solver/law";
import { isModel } from "../solver/model";
import type { Quantity } from "../units/quantity";
import { commonSlips, type Slip } from "./common-slips";
import type { Key } from "./key";
import { ancestry, rework } from "./route";
import { isWithin, type Tolerance, trueValue } from "./tolerance";

/** The answer that a mistake leads to. */
export interface Symptom {
  readonly id: string;
  readonly message: string;
  readonly value: number;
}

/** Shares of a symptom's value within which an answer shows it. */
const AGREEMENT = { usual: 0.006, whereRoundingCouldExplain: 0.001, coarsest: 0.02 };

function declaredSlips({ solver, route }: Key): Slip[] {
  const lookup = (name: string): number => route.truth.get(name) ?? Number.NaN;
  return (isModel(solver) ? (solver.definition.mistakes ?? []) : []).map(({ id, message, instead }) => {
    const used = Object.entries(instead).filter(([name]) => route.truth.has(name));
    return {
      id,
      message,
      pinned: new Map(used.map(([name, source]) => [name, evaluate(parseExpression(source), lookup)])),
    };
  });
}

/** Where a student may have started from: the givens, the earlier parts, their own values, or the last step. */
function startingPoints({ route, parts }: Key, target: string, own: Known): Known[] {
  const trueValues = (names: readonly string[]): Known =>
    new Map(names.filter((name) => name !== target).map((name) => [name, route.truth.get(name) ?? Number.NaN]));
  const earlier = trueValues(parts.map(({ id }) => id));
  const points = [new Map(), earlier, trueValues(route.moves.get(target)?.inputs ?? [])];
  return own.size ? [...points, new Map([...earlier, ...own])] : points;
}

/** What each mistake would make of this answer, found by working the route again with the mistake made. */
export function symptomsOf(key: Key, target: string, own: Known = new Map()): Symptom[] {
  const slips = [...declaredSlips(key), ...commonSlips(key, target)];
  const ancestors = ancestry(key.route, target);
  return startingPoints(key, target, own).flatMap((start) => {
    const unslipped = rework(key.route, target, { pinned: start });
    return slips.flatMap(({ id, message, pinned, work, factor = 1 }) => {
      if (pinned && !ancestors.some((name) => pinned.has(name))) return [];
      const value = factor * rework(key.route, target, { pinned: new Map([...start, ...(pinned ?? [])]), work });
      return Number.isFinite(value) && !isWithin(value, unslipped, 1e-6 * Math.abs(unslipped))
        ? { id, message, value }
        : [];
    });
  });
}

const soleOf = (symptoms: readonly Symptom[]): Symptom | undefined =>
  symptoms.every(({ id }) => id === symptoms[0]?.id) ? symptoms[0] : undefined;

/** What a student's other answers tell of their working. */
export interface History {
  /** The wrong values that they have given for other variables, in SI, oldest first. */
  readonly own: Known;
  /** The variables that they have got right. */
  readonly right: readonly string[];
}

/** The mistake that explains an answer, if one does and no other does nearly as well. */
export function diagnose(
  key: Key,
  target: string,
  answer: Quantity,
  tolerance: Tolerance,
  { own, right }: History,
): Symptom | undefined {
  const size = Math.abs(answer.value);
  // Zero says nothing about how it was reached.
  if (size === 0) return undefined;
  const isNear = isWithin(answer.value, trueValue(key, target), tolerance.near);
  const blur = Math.min(answer.rounding, AGREEMENT.coarsest * size);
  const margin = isNear ? AGREEMENT.whereRoundingCouldExplain * size : Math.max(AGREEMENT.usual * size, blur);
  const gap = ({ value }: Symptom): number => Math.abs(value - answer.value);
  const symptoms = symptomsOf(key, target, own).sort((a, b) => gap(a) - gap(b));
  const [best] = symptoms;
  if (!best || gap(best) > margin) return undefined;
  const suspects = symptoms.filter((symptom) => gap(symptom) <= Math.max(margin, 2 * gap(best)));
  if (soleOf(suspects)) return best;
  // A mistake that would have spoilt a value which the student got right is not the one.
  const cleared = right.flatMap((name) => symptomsOf(key, name)).map(({ id }) => id);
  return soleOf(suspects.filter((symptom) => !cleared.includes(symptom.id) && gap(symptom) <= margin));
}
