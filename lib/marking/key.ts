import type { Request, Solution, Solver } from "../solver/solver";
import { answerOf, variableIn, workingUnit } from "../solver/variable";
import type { Part } from "./part";
import { type Route, routeOf } from "./route";
import { setupQuestionFor } from "./setups";

/** All that is needed to mark one variant of a problem. */
export interface Key {
  readonly solver: Solver;
  readonly request: Request;
  readonly solution: Solution;
  readonly route: Route;
  readonly parts: readonly Part[];
}

/** The question for one variable's value. */
export function valuePart(solver: Solver, { system }: Solution, name: string, value: number): Part {
  const { label, text } = answerOf(solver.variables, name, value, system);
  const unit = workingUnit(variableIn(solver.variables, name), system).label;
  return { id: name, label, fields: [{ label, unit }], notes: [], answer: text };
}

function partsOf(solver: Solver, solution: Solution): Part[] {
  const setup = setupQuestionFor(solver);
  if (setup) return [{ id: "setup", ...setup.part(solution) }];
  return solution.answers.flatMap(({ variable, amount }) =>
    variable && amount ? valuePart(solver, solution, variable, amount.value) : [],
  );
}

/** Undefined where the request has no solution. */
export function keyOf(solver: Solver, request: Request): Key | undefined {
  const solution = solver.solve(request);
  if (!solution.ok) return undefined;
  return { solver, request, solution, route: routeOf(solver, solution), parts: partsOf(solver, solution) };
}

/** The values that a student may check on the way, those that the solution passes through first. */
export function intermediatesOf({ solver, solution, route, parts }: Key): { onRoute: string[]; others: string[] } {
  if (!route.rules) return { onRoute: [], others: [] };
  const isOpen = (name: string): boolean =>
    Object.hasOwn(solver.variables, name) && !solution.given[name] && !parts.some(({ id }) => id === name);
  const isAssumed = (name: string): boolean => route.moves.get(name)?.inputs.length === 0;
  const names = Object.keys(solver.variables).filter(
    (name) => route.truth.has(name) && isOpen(name) && !isAssumed(name),
  );
  return {
    onRoute: [...route.moves.keys()].filter((name) => names.includes(name)),
    others: names.filter((name) => !route.moves.has(name) && !solver.variables[name]?.auxiliary),
  };
}

/** A key whose route reaches this variable too. */
export function keyReaching(key: Key, name: string): Key {
  if (key.route.moves.has(name) || !key.route.rules || key.request.find?.includes(name)) return key;
  const wider = keyOf(key.solver, { ...key.request, find: [...(key.request.find ?? []), name] });
  return wider ? { ...wider, parts: key.parts } : key;
}
