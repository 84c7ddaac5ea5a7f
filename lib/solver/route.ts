import type { Expression } from "../expression/expression";
import type { Law } from "./law";
import { distinct, isClose, type State } from "./propagate";
import { isPossible, type Variables, variableIn } from "./variable";

/** One step of a route: a variable from others. */
export interface Move {
  readonly name: string;
  readonly inputs: readonly string[];
  readonly laws: readonly Law[];
  /** The rearranged form; absent for a numeric root. */
  readonly branch?: Expression;
  /** Other values that the same laws allow. */
  readonly otherRoots: readonly number[];
  readonly cost: number;
}

const COST = { rearranging: 0.3, secondRoot: 1.5, numeric: 6, relation: 0, table: 3, default: 3, theory: 20 } as const;
// A value that is asked for has to be found anyway, so passing through it costs little.
const SHARE_IF_ASKED = 0.2;

function closedMove(law: Law, name: string, order: number, { known }: State, variables: Variables): Move | undefined {
  const value = known.get(name) ?? Number.NaN;
  const branches = law.arrangedFor(name);
  const roots = branches.map((branch) => law.valueOf(name, branch, known));
  const branch = branches[roots.findIndex((root) => isClose(root, value, 1e-7))];
  if (!branch) return undefined;
  const otherRoots = distinct(roots).filter(
    (root) => !isClose(root, value) && isPossible(variableIn(variables, name), root),
  );
  const [left] = law.equation;
  const isDirect =
    law.subject === name || (left.type === "call" && left.args[0].type === "variable" && left.args[0].name === name);
  const cost =
    (law.source.cost ?? 1) +
    COST[law.kind] +
    (isDirect ? 0 : COST.rearranging) +
    (otherRoots.length ? COST.secondRoot : 0) +
    order * 1e-4;
  return { name, inputs: law.names.filter((other) => other !== name), laws: [law], branch, otherRoots, cost };
}

function movesIn(state: State, laws: readonly Law[], variables: Variables): Move[] {
  const closed = laws.flatMap((law, order) =>
    law.names.every((name) => state.known.has(name))
      ? law.names
          .filter((name) => state.origins.has(name))
          .flatMap((name) => closedMove(law, name, order, state, variables) ?? [])
      : [],
  );
  const numeric = [...state.origins]
    .filter(([, origin]) => origin.numeric)
    .map(([name, { laws, inputs }]) => ({ name, inputs, laws, otherRoots: [], cost: COST.numeric }));
  return [...closed, ...numeric];
}

/** The cheapest set of moves that reaches the target, in working order. Dijkstra's method, where a move needs all its inputs. */
function cheapest(target: string, moves: readonly Move[], have: ReadonlySet<string>, asked: readonly string[]): Move[] {
  const settled = new Map<string, readonly Move[]>([...have].map((name) => [name, []]));
  const offers = new Map<string, { path: Move[]; cost: number }>();
  let waiting = moves;
  while (!settled.has(target)) {
    waiting = waiting.filter((move) => {
      if (settled.has(move.name)) return false;
      if (!move.inputs.every((input) => settled.has(input))) return true;
      const path = [...new Set(move.inputs.flatMap((input) => settled.get(input) ?? [])), move];
      const cost = path.reduce(
        (sum, step) =>
          sum +
          step.cost -
          (step !== move && asked.includes(step.name) ? (1 - SHARE_IF_ASKED) * Math.min(1, step.cost) : 0),
        0,
      );
      if (cost < (offers.get(move.name)?.cost ?? Infinity)) offers.set(move.name, { path, cost });
      return false;
    });
    const [next] = [...offers].sort((a, b) => a[1].cost - b[1].cost);
    if (!next) throw new Error(`No route to ${target}, though its value is known`);
    settled.set(next[0], next[1].path);
    offers.delete(next[0]);
  }
  return [...(settled.get(target) ?? [])];
}

/** The steps that a lecturer would take: the asked variables in turn, each by the shortest way from what is on the board. */
export function routeTo(find: readonly string[], state: State, laws: readonly Law[], variables: Variables): Move[] {
  const moves = movesIn(state, laws, variables);
  const have = new Set([...state.known.keys()].filter((name) => !state.origins.has(name)));
  return find.flatMap((target) => {
    const path = cheapest(target, moves, have, find);
    for (const { name } of path) have.add(name);
    return path;
  });
}
