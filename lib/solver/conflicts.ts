import { listOf } from "../text/list";
import { echo, type Quantity } from "../units/quantity";
import { explore } from "./explore";
import type { Known, Law } from "./law";
import { type State, sourcesOf } from "./propagate";
import type { Question } from "./read-request";
import type { Rules } from "./rules";
import type { Warning } from "./solver";
import { nameOf, shown, variableIn } from "./variable";

/** Books round to three figures, so in 23800 the zeros may only hold places, whereas 400 is good to its last digit. */
function leewayOf({ value, rounding, digits }: Quantity): number {
  const placeholders = /^-?\d{3}\d*?(0+)$/.exec(digits)?.[1]?.length ?? 0;
  return rounding && placeholders ? Math.max(rounding, (0.5 * 10 ** placeholders * value) / Number(digits)) : rounding;
}

/** Every value of a variable that follows from some givens. */
type Reach = (start: Known, name: string) => readonly number[];

/** The rival states of one question all nudge the same givens, so each nudge is explored once. */
export function rememberingReach(rules: Rules, assumptions: readonly Law[]): Reach {
  const reached = new Map<string, readonly number[]>();
  return (start, name) => {
    const key = JSON.stringify([name, ...start]);
    const values =
      reached.get(key) ?? explore(start, rules, assumptions, [name]).flatMap(({ known }) => known.get(name) ?? []);
    reached.set(key, values);
    return values;
  };
}

/** Whether the givens, each moved within its last digit, could bring a derived value to the one that was given. */
function roundingExplains(name: string, state: State, reach: Reach, { given }: Question): boolean {
  const [derived, stated] = [state.known.get(name), given[name]];
  if (derived === undefined || !stated) return true;
  const gap = Math.abs(stated.value - derived) - leewayOf(stated) - 1e-9 * Math.abs(derived);
  if (gap <= 0) return true;
  const start = new Map([...state.known].filter(([other]) => !state.origins.has(other)));
  const progressWith = (moved: readonly (readonly [string, number])[]): number => {
    const reached = reach(new Map([...start, ...moved]), name);
    const nearest = reached.reduce(
      (a, b) => (Math.abs(b - derived) < Math.abs(a - derived) ? b : a),
      reached[0] ?? derived,
    );
    return (nearest - derived) * Math.sign(stated.value - derived);
  };
  const moves = sourcesOf(state, [name]).flatMap((source) => {
    const quantity = given[source];
    if (!quantity) return [];
    const tries = [quantity.value - leewayOf(quantity), quantity.value + leewayOf(quantity)].map((moved) => ({
      move: [source, moved] as const,
      progress: progressWith([[source, moved]]),
    }));
    return tries
      .sort((a, b) => b.progress - a.progress)
      .slice(0, 1)
      .filter(({ progress }) => progress > 0);
  });
  return (
    gap <= moves.reduce((sum, { progress }) => sum + progress, 0) || gap <= progressWith(moves.map(({ move }) => move))
  );
}

/** A warning for each redundant given that the others contradict by more than their rounding explains. */
export function conflictsIn(
  state: State,
  redundant: readonly string[],
  { variables }: Rules,
  reach: Reach,
  question: Question,
): Warning[] {
  return redundant.flatMap((name) => {
    const [derived, stated] = [state.known.get(name), question.given[name]];
    if (derived === undefined || !stated || roundingExplains(name, state, reach, question)) return [];
    const sources = sourcesOf(state, [name]);
    const others = listOf(sources.map((source) => nameOf(variables, source)));
    const implied = shown(variableIn(variables, name), derived, question.system);
    const message = `The givens conflict: from the ${others}, the ${nameOf(variables, name)} is ${implied}, not ${echo(stated)}. The given ${nameOf(variables, name)} was set aside.`;
    return [{ kind: "conflict" as const, message, variables: [name, ...sources] }];
  });
}
