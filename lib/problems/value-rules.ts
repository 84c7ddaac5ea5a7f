import { type Variable, workingUnit } from "../solver/variable";
import { formatNumber, withUnit } from "../units/format";
import { isUnreadable, readQuantity } from "../units/quantity";
import { fromSI } from "../units/unit";
import type { Problem, Range } from "./problem";

/** The ways in which a variant may come by a value. */
export const RULES = {
  fixed: "Fixed",
  range: "From a range",
  list: "From a list",
  derived: "Follows from the others",
} as const;
export type Rule = keyof typeof RULES;

type Values = Pick<Problem, "given" | "vary" | "derive">;

export function ruleOf({ vary, derive }: Values, name: string): Rule {
  const range = vary?.[name];
  if (range) return "oneOf" in range ? "list" : "range";
  return derive?.includes(name) ? "derived" : "fixed";
}

const without = <T>(record: Readonly<Record<string, T>> | undefined, name: string): Record<string, T> =>
  Object.fromEntries(Object.entries(record ?? {}).filter(([key]) => key !== name));

/** A quarter either side of a value, for the instructor to adjust. */
function rangeAbout(text: string, variable: Variable): Range {
  const reading = readQuantity(text, variable.kind);
  if (isUnreadable(reading)) return { from: text, to: text };
  const [from = text, to = text] = [0.75, 1.25]
    .map((share) => share * fromSI(reading.value, reading.unit))
    .sort((a, b) => a - b)
    .map((number) =>
      withUnit(
        variable.kind === "count" ? String(Math.round(number)) : String(Number(number.toPrecision(2))),
        reading.unit.label,
      ),
    );
  return { from, to };
}

export function withRule({ given, vary, derive = [] }: Values, name: string, rule: Rule, variable: Variable): Values {
  const text = given[name] ?? "";
  const range = rule === "range" ? rangeAbout(text, variable) : rule === "list" ? { oneOf: [text] } : undefined;
  return {
    given,
    vary: range ? { ...vary, [name]: range } : without(vary, name),
    derive: [...derive.filter((other) => other !== name), ...(rule === "derived" ? [name] : [])],
  };
}

export const withoutValue = ({ given, vary, derive }: Values, name: string): Values => ({
  given: without(given, name),
  vary: without(vary, name),
  derive: derive?.filter((other) => other !== name),
});

/** A value for a new given to start from: the one that it has in the example, where that is known. */
export function startingText(variable: Variable, value: number | undefined, system: "si" | "us"): string {
  const unit = workingUnit(variable, system);
  if (value === undefined) return "";
  return withUnit(
    variable.kind === "count" ? String(Math.round(value)) : formatNumber(fromSI(value, unit), 3),
    unit.label,
  );
}
