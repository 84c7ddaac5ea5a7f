import { evaluate } from "../expression/evaluate";
import { type Chain, occurrences } from "../expression/expression";
import { isClose } from "../solver/propagate";
import type { Solution, Solver } from "../solver/solver";
import { workingUnit } from "../solver/variable";
import type { Move } from "./route";

/** A search has no relations, but a line of its working such as "cycleTime = cuttingTime + handlingTime" serves as one. */
export function searchMoves({ variables }: Solver, { answers, steps, values, system }: Solution): Map<string, Move> {
  const unitSize = (name: string): number =>
    variables[name] ? workingUnit(variables[name], system).factor : Number.NaN;
  const moves = new Map<string, Move>();
  for (const { variable: name, amount } of answers) {
    const states = ([subject]: Chain): boolean => subject?.type === "variable" && subject.name === name;
    const step = steps.find(({ formulas }) => formulas.some(states));
    const formula = step?.formulas.find(states)?.[1];
    if (!name || !amount || !step || !formula) continue;
    const from = (si: (input: string) => number | undefined): number =>
      unitSize(name) * evaluate(formula, (input) => (si(input) ?? Number.NaN) / unitSize(input));
    const isInVariables = isClose(
      from((input) => values[input]),
      amount.value,
    );
    moves.set(name, {
      name,
      step,
      inputs: isInVariables ? occurrences(formula) : [],
      work: (inputs) => (isInVariables ? from((input) => inputs.get(input)) : amount.value),
    });
  }
  return moves;
}
