import type { Expression } from "../expression/expression";
import { toText } from "../expression/to-text";
import { listOf } from "../text/list";
import { inUnitOf, withUnit } from "../units/format";
import type { Step } from "./solver";
import type { Variables } from "./variable";

const ASSUMED: Partial<Record<Step["kind"], string>> = {
  default: "Assumption",
  table: "From a table",
  theory: "Theory",
};

/** The word that marks a step as resting on something other than the givens. */
export const assumptionTag = (step: Step): string | undefined => ASSUMED[step.kind];

/** A sentence on the units of a substitution, with each symbol between dollars. */
export function unitsNote({ units, result }: Step, variables: Variables): string | undefined {
  if (!units) return undefined;
  const entries = Object.entries(units).map(([name, unit]) => `$${variables[name]?.symbol}$ ${inUnitOf(unit)}`);
  return `With ${listOf(entries)}${result?.unit && result.unit !== "°" ? `, the result is ${inUnitOf(result.unit)}` : ""}.`;
}

/** A step's mathematics as lines of plain text. */
export function stepToText(step: Step, variables: Variables): string[] {
  const symbolOf = (name: string): string => variables[name]?.symbol ?? name;
  const print = (expression: Expression): string => toText(expression, symbolOf);
  const lines = step.formulas.map((chain) => chain.map(print).join(" = "));
  if (!step.variable || !step.result) return lines;
  const sides = [
    step.rearranged && print(step.rearranged),
    step.substitution && print(step.substitution),
    withUnit(step.result.digits, step.result.unit),
  ];
  const working = sides.filter(Boolean).map((side) => `${symbolOf(step.variable ?? "")} = ${side}`);
  const bare = `${symbolOf(step.variable)} = ${step.result.digits}`;
  return [...new Set([...lines.filter((line) => line !== bare), ...working])];
}
