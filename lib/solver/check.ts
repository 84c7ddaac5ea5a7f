import { evaluate, operate } from "../expression/evaluate";
import { occurrences } from "../expression/expression";
import { parseExpression } from "../expression/parse";
import type { Known } from "./law";
import type { Check } from "./model";

export interface Condition extends Check {
  readonly names: readonly string[];
  /** False while one of its variables is unknown. */
  isBroken(known: Known): boolean;
}

const ALLOWED_SIGNS: Readonly<Record<string, readonly number[]>> = {
  "<": [-1],
  "<=": [-1, 0],
  ">": [1],
  ">=": [0, 1],
  "!=": [-1, 1],
};

export function conditionOf(check: Check): Condition {
  const [first = "", comparison = "", second = ""] = check.holds.split(/([<>]=?|!=)/);
  const [left, right] = [parseExpression(first), parseExpression(second)];
  return {
    ...check,
    names: [...new Set(occurrences(left, right))],
    isBroken(known) {
      const lookup = (name: string): number => known.get(name) ?? Number.NaN;
      const gap = operate("-", evaluate(left, lookup), evaluate(right, lookup));
      return !Number.isNaN(gap) && !ALLOWED_SIGNS[comparison]?.includes(Math.sign(gap));
    },
  };
}
