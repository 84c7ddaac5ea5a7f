import { nodesOf } from "../expression/expression";
import type { Problem } from "../problems/problem";
import { optionText } from "../solver/options";
import type { Solution, Solver, Step } from "../solver/solver";
import { nameOf } from "../solver/variable";
import { withUnit } from "../units/format";

/** No allowance, full efficiency, a square edge: what anyone assumes untold. */
const OBVIOUS = [0, 1, Math.PI / 2];

const numbersIn = (text: string): string[] => text.match(/\d+(?:\.\d+)?/g) ?? [];

/** Gears, plates or test results that the key rests on, unless the wording takes care of such things. */
function optionLines({ wording }: Problem, solver: Solver, { options, setups }: Solution): string[] {
  const stated = numbersIn(wording);
  const sets = Object.entries(solver.options).flatMap(([id, { type, name }]) => {
    const text = optionText(options[id]).trim();
    // Rows kept as JSON are for an editor, not for a reader.
    const matters = type === "text" ? !text.startsWith("[") : setups && (type === "list" || type === "lists");
    return text && matters ? { name, text } : [];
  });
  if (sets.some(({ text }) => numbersIn(text).every((number) => stated.includes(number)))) return [];
  return sets.map(({ name, text }) => `${name}: ${text.split(/\s*\n\s*/).join(" | ")}.`);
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
export function dataLines(problem: Problem, solver: Solver, solution: Solution): string[] {
  const figures = solution.steps
    .filter(cannotBeGuessed)
    .flatMap(({ variable, result }) =>
      variable && result ? `${nameOf(solver.variables, variable)} ${withUnit(result.digits, result.unit)}` : [],
    );
  return [
    ...optionLines(problem, solver, solution),
    ...(figures.length ? [`Values to use as they stand: ${figures.join("; ")}.`] : []),
  ];
}
