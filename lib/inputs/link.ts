import type { Solver } from "../solver/solver";
import { variableIn } from "../solver/variable";
import type { DecimalMark } from "../units/numeral";
import { fieldOf, fieldText } from "./field";
import { type Inputs, mapValues } from "./inputs";

// Links outlive releases: givens and options go by their ids, beside `find` and `units`.

/** `prefix` keeps apart the solvers that share a page. */
export function inputsToQuery(inputs: Inputs, solver: Solver, prefix = "", decimalMark?: DecimalMark): URLSearchParams {
  const given = mapValues(inputs.given, (field, name) =>
    fieldText(field, variableIn(solver.variables, name), decimalMark),
  );
  const all = { ...given, ...inputs.options, find: inputs.find.join(","), units: inputs.system };
  return new URLSearchParams(Object.entries(all).map(([key, text]) => [prefix + key, text]));
}

/** Undefined where the query says nothing of this solver. What it does not know is passed over. */
export function inputsFromQuery(query: URLSearchParams, solver: Solver, prefix = ""): Inputs | undefined {
  const own = [...query]
    .filter(([key]) => key.startsWith(prefix))
    .map(([key, text]) => [key.slice(prefix.length), text] as const);
  const among = (known: object): Record<string, string> =>
    Object.fromEntries(own.filter(([key]) => Object.hasOwn(known, key)));
  const [texts, options, find] = [among(solver.variables), among(solver.options), query.get(`${prefix}find`)];
  if (find === null && !Object.keys({ ...texts, ...options }).length) return undefined;
  const system = query.get(`${prefix}units`) === "us" ? "us" : "si";
  return {
    given: mapValues(texts, (text, name) => fieldOf(text, variableIn(solver.variables, name), system)),
    find: [...new Set(find?.split(","))].filter((name) => Object.hasOwn(solver.variables, name)),
    options,
    system,
  };
}

export const solverLink = (solver: Solver, inputs: Inputs, decimalMark?: DecimalMark): string =>
  `/solve/${solver.id}/?${inputsToQuery(inputs, solver, "", decimalMark)}`;
