import type { Solver } from "../solver/solver";
import { nameOf, type Variables } from "../solver/variable";
import { listOf } from "../text/list";
import type { Problem } from "./problem";
import { numbersIn } from "./wording";

const named = (names: readonly string[], variables: Variables): string[] =>
  names.filter((name) => Object.hasOwn(variables, name));

const request = (find: readonly string[], variables: Variables): string =>
  `Find ${listOf(named(find, variables).map((name) => `the ${nameOf(variables, name)}`)) || "the result"}.`;

/** A first draft of a wording, which states every given and every part. */
export function plainWording({ given, find }: Pick<Problem, "given" | "find">, { variables }: Solver): string {
  const facts = named(Object.keys(given), variables).map((name) => `the ${nameOf(variables, name)} is {${name}}`);
  return `${facts.length ? `${listOf(facts).replace(/^t/, "T")}. ` : ""}${request(find, variables)}`;
}

/** A last sentence that only lists what to find, with no given, condition or method in it. */
const BARE_REQUEST =
  /(?<=^|\. )Find (?!.*\b(?:tak|us|assum|allow|neglect|ignor)(?:e|ing)?\b|.*\b(?:by|with|if|when|from|at|for)\b)[^.{\d]*\.$/;

/** A wording no longer vouches for rows that have changed, nor for any once it has lost a number. */
function stillStated(before: Problem, after: Problem): Problem["stated"] {
  const left = numbersIn(after.wording);
  const isWhole = numbersIn(before.wording).every((number) => left.includes(number));
  return before.stated?.filter((id) => isWhole && after.options?.[id] === before.options?.[id]);
}

/** The problem after an edit, with its wording brought along where that is safe. */
export function edited(problem: Problem, changes: Partial<Problem>, solver: Solver): Problem {
  const next = { ...problem, ...changes, stated: stillStated(problem, { ...problem, ...changes }) };
  if (changes.wording !== undefined) return next;
  if (problem.wording === plainWording(problem, solver)) return { ...next, wording: plainWording(next, solver) };
  if (!changes.find) return next;
  return { ...next, wording: problem.wording.replace(BARE_REQUEST, () => request(next.find, solver.variables)) };
}

/** An instructor's own problem, to start from: the model's example. */
export function startingProblem(id: string, solver: Solver): Problem {
  const { given, find = [], options } = solver.example;
  return {
    id,
    title: solver.title,
    model: solver.id,
    options,
    given,
    find,
    wording: plainWording({ given, find }, solver),
  };
}
