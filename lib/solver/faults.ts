import { listOf } from "../text/list";
import type { UnitSystem } from "../units/kinds";
import { wouldSettle } from "./plan";
import { type Contradiction, type State, sourcesOf } from "./propagate";
import type { Rules } from "./rules";
import type { Fault } from "./solver";
import { nameOf, possibleRange, shown, variableIn } from "./variable";

const MOST_SUGGESTED = 6;

export function missingData(rules: Rules, given: readonly string[], open: readonly string[]): Fault {
  const named = (names: readonly string[], last?: "or"): string =>
    listOf(
      names.map((name) => nameOf(rules.variables, name)),
      last,
    );
  const { anyOf, plainest } = wouldSettle(rules, given, open);
  const singles = anyOf.slice(0, MOST_SUGGESTED);
  // A single given that would do is often a derived one, such as an area where a problem states two sides.
  const together = plainest.some((name) => anyOf.includes(name)) ? [] : plainest;
  const advice = [
    together.length > 0 && ` One way is to give the ${named(together)} as well.`,
    singles.length > 0 &&
      (together.length
        ? ` Another is to give the ${named(singles, "or")}.`
        : ` Give the ${named(singles, "or")} as well.`),
  ]
    .filter(Boolean)
    .join("");
  const variables = [...together, ...singles];
  return { kind: "missing", message: `The givens do not settle the ${named(open)}.${advice}`, variables };
}

/** For what would follow from these variables in general, but not from these values. */
export function degenerate({ variables }: Rules, given: readonly string[], open: readonly string[]): Fault {
  const named = (names: readonly string[]): string => listOf(names.map((name) => nameOf(variables, name)));
  const message = `These values of the ${named(given)} do not settle the ${named(open)}: a formula on the way divides by zero. Change one of them, or give another quantity.`;
  return { kind: "impossible", message, variables: given };
}

export function impossible(
  contradiction: Contradiction,
  state: State,
  { variables }: Rules,
  system: UnitSystem,
): Fault {
  const { name, value, condition } = contradiction;
  const sources = sourcesOf(state, contradiction.inputs);
  const check = sources.length ? ` Check the ${listOf(sources.map((source) => nameOf(variables, source)))}.` : "";
  const fault = (message: string): Fault => ({ kind: "impossible", message, variables: sources });
  if (condition)
    return fault(condition.message + (sources.every((source) => condition.names.includes(source)) ? "" : check));
  if (!name) return fault(`These givens cannot all be true.${check}`);
  if (value === undefined || !Number.isFinite(value))
    return fault(`No possible ${nameOf(variables, name)} fits these givens.${check}`);
  const variable = variableIn(variables, name);
  return fault(
    `These givens would make the ${nameOf(variables, name)} ${shown(variable, value, system)}, but it must be ${possibleRange(variable, system)}.${check}`,
  );
}
