import type { Condition } from "./check";
import type { Known, Law } from "./law";
import { isPossible, type Variables, variableIn } from "./variable";

/** How a value was first found. */
export interface Origin {
  readonly laws: readonly Law[];
  readonly inputs: readonly string[];
  readonly numeric?: boolean;
}

/** A sign that the values cannot all be true. */
export interface Contradiction {
  /** The known variables that led to it. */
  readonly inputs: readonly string[];
  /** The variable that has no possible value, and the value that it would need. */
  readonly name?: string;
  readonly value?: number;
  readonly condition?: Condition;
}

/** One consistent reading of the givens. There are several where a root has more than one possible branch. */
export interface State {
  readonly known: Map<string, number>;
  readonly origins: Map<string, Origin>;
  readonly contradictions: Contradiction[];
}

/** A variable with its possible values. */
export interface Fork extends Origin {
  readonly name: string;
  readonly values: readonly number[];
}

export const stateOf = (known: Known): State => ({ known: new Map(known), origins: new Map(), contradictions: [] });

export const isClose = (a: number, b: number, tolerance = 1e-6): boolean =>
  Math.abs(a - b) <= tolerance * Math.max(Math.abs(a), Math.abs(b)) + 1e-15;

export const distinct = (values: readonly number[]): number[] =>
  values.filter((value, at) => values.findIndex((other) => isClose(value, other)) === at);

function holdsWith(law: Law, known: Map<string, number>, name: string, value: number): boolean | undefined {
  known.set(name, value);
  const holds = law.holds(known);
  known.delete(name);
  return holds;
}

function soleUnknown(law: Law, known: Known): string | undefined {
  let unknown: string | undefined;
  for (const name of law.names) {
    if (known.has(name)) continue;
    if (unknown) return undefined;
    unknown = name;
  }
  return unknown;
}

/**
 * Finds all that follows by rearranging one law at a time, and records it in the state.
 * Returns the first choice between branches that nothing else settled.
 */
export function propagate(state: State, laws: readonly Law[], variables: Variables): Fork | undefined {
  const { known, origins } = state;
  const tried = new Set<Law>();
  const forks: Fork[] = [];
  const deadEnds: (Contradiction & { name: string; law: Law })[] = [];
  for (let progress = true; progress; ) {
    progress = false;
    for (const law of laws) {
      const name = tried.has(law) ? undefined : soleUnknown(law, known);
      if (!name || !law.arrangedFor(name).length) continue;
      tried.add(law);
      const roots = law.arrangedFor(name).map((branch) => law.valueOf(name, branch, known));
      const values = distinct(
        roots.filter(
          (root) => isPossible(variableIn(variables, name), root) && holdsWith(law, known, name, root) !== false,
        ),
      );
      const origin = { laws: [law], inputs: law.names.filter((other) => other !== name) };
      // Where any value would do, as in 0 = x · 0, the law is silent rather than broken.
      const isSilent = (): boolean =>
        holdsWith(law, known, name, 0.37) !== false && holdsWith(law, known, name, 0.61) !== false;
      if (values.length > 1) forks.push({ ...origin, name, values });
      else if (values[0] !== undefined) {
        known.set(name, values[0]);
        origins.set(name, origin);
        progress = true;
      } else if (!isSilent()) deadEnds.push({ inputs: origin.inputs, name, value: roots[0], law });
    }
  }
  // Another law may have supplied a value regardless, as a square root does for a force that should be negative.
  state.contradictions.push(...deadEnds.filter(({ name, law }) => !known.has(name) || law.holds(known) === false));
  return forks.find(({ name }) => !known.has(name));
}

/** These variables, and all that they were found from. */
export function ancestryOf(state: State, names: readonly string[]): string[] {
  const seen = new Set(names);
  for (const name of seen) for (const input of state.origins.get(name)?.inputs ?? []) seen.add(input);
  return [...seen];
}

/** The variables with no origin, the givens, from which these were found. */
export const sourcesOf = (state: State, names: readonly string[]): string[] =>
  ancestryOf(state, names).filter((name) => !state.origins.has(name));
