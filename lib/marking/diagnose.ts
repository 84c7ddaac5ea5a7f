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

/** The mistake that explains an answer, if one does and no other does nearly as well. */
export function diagnose(
  key: Key,
  target: string,
  answer: Quantity,
  tolerance: Tolerance,
  own: Known,
): Symptom | undefined {
  const size = Math.abs(answer.value);
  // Zero says nothing about how it was reached.
  if (size === 0) return undefined;
  const isNear = isWithin(answer.value, trueValue(key, target), tolerance.near);
  const blur = Math.min(answer.rounding, AGREEMENT.coarsest * size);
  const margin = isNear ? AGREEMENT.whereRoundingCouldExplain * size : Math.max(AGREEMENT.usual * size, blur);
  const gap = ({ value }: Symptom): number => Math.abs(value - answer.value);
  const [best, ...rest] = symptomsOf(key, target, own).sort((a, b) => gap(a) - gap(b));
  if (!best || gap(best) > margin) return undefined;
  const rival = rest.find(({ id }) => id !== best.id);
  return rival && gap(rival) <= Math.max(margin, 2 * gap(best)) ? undefined : best;
}
