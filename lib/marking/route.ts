import type { Expression } from "../expression/expression";
import type { Known, Law } from "../solver/law";
import { isModel } from "../solver/model";
import { rootsOf } from "../solver/roots";
import { type Rules, rulesOf } from "../solver/rules";
import type { Solution, Solver, Step } from "../solver/solver";
import { searchMoves } from "./search-moves";

/** A step of the solution that can be worked again from other values. */
export interface Move {
  readonly name: string;
  readonly inputs: readonly string[];
  readonly step: Step;
  /** What the variable equals; absent for a numeric root and in a search. */
  readonly formula?: Expression;
  /** Its value from these inputs, or NaN. `formula` stands in for the move's own. */
  work(inputs: Known, formula?: Expression): number;
}

/** The way that a solution took. Only a model has rules. */
export interface Route {
  readonly truth: Known;
  readonly moves: ReadonlyMap<string, Move>;
  readonly rules?: Rules;
}

/** How a reworking departs from the solution. */
export interface Changes {
  /** Values taken as they stand, in place of givens or of steps. */
  readonly pinned?: Known;
  readonly work?: (move: Move, inputs: Known) => number;
}

function closedMove(name: string, step: Step, law: Law): Move {
  const formula = step.rearranged ?? law.equation[1];
  return {
    name,
    step,
    formula,
    inputs: law.names.filter((other) => other !== name),
    work: (inputs, used = formula) => law.valueOf(name, used, inputs),
  };
}

function numericMove(name: string, step: Step, laws: readonly Law[], have: Set<string>, route: Required<Route>): Move {
  const names = [...new Set(laws.flatMap((law) => law.names))];
  const circuit = { name, laws, unknowns: names.filter((other) => !have.has(other)) };
  const inputs = names.filter((other) => have.has(other));
  // Root finding is slow, and most reworkings leave its inputs as they were.
  const found = new Map([[inputs.map((input) => route.truth.get(input)).join(), route.truth.get(name)]]);
  return {
    name,
    step,
    inputs,
    work(known) {
      const id = inputs.map((input) => known.get(input)).join();
      if (!found.has(id)) found.set(id, rootsOf(circuit, known, route.rules.variables, route.truth)[0]);
      return found.get(id) ?? Number.NaN;
    },
  };
}

export function routeOf(solver: Solver, solution: Solution): Route {
  const truth = new Map(Object.entries(solution.values).map(([name, value]) => [name, value ?? Number.NaN]));
  const moves = new Map<string, Move>();
  if (!isModel(solver)) return { truth, moves: searchMoves(solver, solution) };
  const rules = rulesOf(solver.definition, solution.options, solution.system);
  const allLaws = [...rules.relations, ...rules.defaults, ...rules.theories];
  const have = new Set(Object.keys(solution.given));
  for (const step of solution.steps) {
    const { variable: name, result } = step;
    const laws = allLaws.filter((law) => step.formulas.includes(law.equation));
    if (!name || !result || !laws[0]) continue;
    truth.set(name, result.value);
    have.delete(name);
    const route = { truth, moves, rules };
    moves.set(
      name,
      step.kind === "numeric" ? numericMove(name, step, laws, have, route) : closedMove(name, step, laws[0]),
    );
    have.add(name);
  }
  return { truth, moves, rules };
}

/** A variable's value when the route is worked again with some changes, or NaN where they leave it none. */
export function rework(route: Route, target: string, { pinned, work }: Changes): number {
  const board = new Map(pinned);
  const find = (name: string): number => {
    const written = board.get(name);
    if (written !== undefined) return written;
    const move = route.moves.get(name);
    if (!move) return route.truth.get(name) ?? Number.NaN;
    const inputs = new Map(move.inputs.map((input) => [input, find(input)]));
    const isStuck = ![...inputs.values()].every(Number.isFinite);
    const value = isStuck ? Number.NaN : work ? work(move, inputs) : move.work(inputs);
    board.set(name, value);
    return value;
  };
  return find(target);
}

/** The variables that a target rests on, itself first. The search goes no further back than those in `known`. */
export function ancestry(route: Route, target: string, known: readonly string[] = []): string[] {
  const names = new Set([target]);
  for (const name of names) {
    if (name !== target && known.includes(name)) continue;
    for (const input of route.moves.get(name)?.inputs ?? []) names.add(input);
  }
  return [...names];
}
