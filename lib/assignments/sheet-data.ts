import { nodesOf } from "../expression/expression";
import type { Problem } from "../problems/problem";
import { plainWording } from "../problems/reword";
import { numbersIn } from "../problems/wording";
import { type Option, optionText } from "../solver/options";
import type { Solution, Solver, Step, Table } from "../solver/solver";
import { nameOf } from "../solver/variable";
import { inSentence } from "../text/list";
import { withUnit } from "../units/format";
import { isOwn } from "./assignment";
import { optionTable } from "./option-tables";

/** A sentence or a table that is printed under a problem's wording. */
export type Datum = string | (Table & { readonly caption: string });

/** No allowance, full efficiency, a square edge: what anyone assumes untold. */
const OBVIOUS = [0, 1, Math.PI / 2];

/** The parts of a dividing head that each method leaves unused. */
const UNUSED: Readonly<Record<string, readonly string[]>> = {
  direct: ["plates", "wormRatio", "gears"],
  simple: ["directPlate", "gears"],
  compound: ["directPlate", "gears"],
  differential: ["directPlate"],
  auto: ["directPlate"],
};

/** An option that the key rests on, unless the wording takes care of it. */
function optionDatum(
  id: string,
  option: Option,
  problem: Problem,
  solver: Solver,
  solution: Solution,
): Datum | undefined {
  const { options } = solution;
  const text = optionText(options[id]).trim();
  if (!text || problem.stated?.includes(id) || UNUSED[String(options.method)]?.includes(id)) return undefined;
  if (option.type === "choice") {
    // The bank's wordings name their methods in words.
    const isUntold = isOwn(problem) || problem.wording === plainWording(problem, solver);
    const choice = inSentence(option.choices[text] ?? text);
    return isUntold && text !== option.default ? `${option.name}: ${choice}.` : undefined;
  }
  const table = optionTable(id, solution);
  if (table) return { caption: option.name, ...table };
  // Equipment matters only where a set-up is asked for.
  if (option.type !== "text" && option.type !== "number" && !solution.setups) return undefined;
  const said = numbersIn(problem.wording);
  const isKnown = options[id] === 1 || numbersIn(text).every((number) => said.includes(number));
  return isKnown ? undefined : `${option.name}: ${text}.`;
}

function cannotBeGuessed({ kind, formulas, result, variable }: Step): boolean {
  if (kind !== "default" || !result) return kind === "table";
  const isConstant = formulas
    .flat()
    .flatMap(nodesOf)
    .every((node) => node.type !== "variable" || node.name === variable);
  return isConstant && OBVIOUS.every((value) => Math.abs(result.value - value) > 1e-9);
}

/** What a student needs besides the wording to reach the key. It is the same for every variant. */
export function sheetData(problem: Problem, solver: Solver, solution: Solution): Datum[] {
  const figures = solution.steps
    .filter(cannotBeGuessed)
    .flatMap(({ variable, result }) =>
      variable && result ? `${nameOf(solver.variables, variable)} ${withUnit(result.digits, result.unit)}` : [],
    );
  return [
    ...Object.entries(solver.options).flatMap(
      ([id, option]) => optionDatum(id, option, problem, solver, solution) ?? [],
    ),
    ...(figures.length ? [`Values to use as they stand: ${figures.join("; ")}.`] : []),
  ];
}
