import { isOperation } from "../expression/brackets";
import { variableIn, workingUnit } from "../solver/variable";
import { fromSI, toSI } from "../units/unit";
import type { Key } from "./key";
import { ancestry, rework } from "./route";

/** How far from the true value an answer may lie, in SI. */
export interface Tolerance {
  readonly right: number;
  readonly near: number;
}

/** Shares of the true value. A route that magnifies rounding widens the least, up to the most. */
const RIGHT = { least: 0.01, most: 0.05 };
const NEAR = { least: 0.03, most: 0.08 };

/** The limits count as inside, whatever floating point makes of 0.5 − 0.49. */
export const isWithin = (value: number, target: number, margin: number): boolean =>
  Math.abs(value - target) <= margin * (1 + 1e-9) + 1e-12 * Math.abs(target);

/** The true value, with floating-point dust swept to zero. */
export function trueValue({ route }: Key, name: string): number {
  const value = route.truth.get(name) ?? Number.NaN;
  return Math.abs(value) < 1e-13 * Math.abs(route.rules?.structure.typical.get(name) ?? 0) ? 0 : value;
}

function rounded(key: Key, name: string, value: number, digits: number): number {
  const variable = variableIn(key.solver.variables, name);
  const unit = workingUnit(variable, key.solution.system);
  return variable.kind === "count" ? value : toSI(Number(fromSI(value, unit).toPrecision(digits)), unit);
}

/** How far the answer moves if the values on the way are written down to so many digits, with no error cancelling another. */
function roundingSpread(key: Key, target: string, digits: number): number {
  const { route } = key;
  const truth = trueValue(key, target);
  const worked = ancestry(route, target).filter((name) => route.moves.has(name));
  const shiftFrom = (names: readonly string[]): number => {
    const value = rework(route, target, {
      work: (move, inputs) =>
        names.includes(move.name) ? rounded(key, move.name, move.work(inputs), digits) : move.work(inputs),
    });
    return Math.abs(value - truth) || 0;
  };
  return Math.max(
    shiftFrom(worked),
    worked.reduce((sum, name) => sum + shiftFrom([name]), 0),
  );
}

/** A size that is a given plus or minus a little, such as a minor diameter, is judged by that little. */
function sizeToJudge(key: Key, name: string): number {
  const truth = trueValue(key, name);
  const move = key.route.moves.get(name);
  const isLength = (other: string): boolean => key.solver.variables[other]?.kind === "length";
  if (!move?.formula || !isLength(name) || !isOperation(move.formula, "+-")) return Math.abs(truth);
  const changes = move.inputs
    .filter((input) => isLength(input) && key.solution.given[input])
    .map((input) => Math.abs(truth - trueValue(key, input)));
  return Math.min(Math.abs(truth), ...changes);
}

export function toleranceOf(key: Key, name: string): Tolerance {
  const truth = trueValue(key, name);
  const isWhole = isWithin(truth, Math.round(truth), 1e-6);
  if (variableIn(key.solver.variables, name).kind === "count" && isWhole) return { right: 1e-6, near: 1e-6 };
  const spread = roundingSpread(key, name, 3);
  if (truth === 0) return { right: spread, near: spread };
  const size = sizeToJudge(key, name);
  const margin = ({ least, most }: typeof RIGHT, wanted: number): number =>
    Math.min(most * Math.abs(truth), Math.max(least * size, wanted));
  const right = margin(RIGHT, spread);
  // Rounding a large size to two digits would swallow the little by which it is judged.
  return {
    right,
    near: margin(NEAR, size < Math.abs(truth) ? 2 * right : Math.max(2 * right, roundingSpread(key, name, 2))),
  };
}
