import type { Known, Law } from "./law";
import { type Contradiction, type Fork, propagate, type State, stateOf } from "./propagate";
import { rootsOf } from "./roots";
import type { Rules } from "./rules";

const MOST_STATES = 24;
const MOST_CIRCUITS_TRIED = 4;

function numericFork(
  state: State,
  laws: readonly Law[],
  { structure, variables }: Rules,
  sought: readonly string[],
): Fork | undefined {
  const circuits = structure.circuits(laws, state.known);
  if (!circuits.some(({ name }) => sought.includes(name))) return undefined;
  const attempts = circuits.slice(0, MOST_CIRCUITS_TRIED).map((circuit) => {
    const inputs = [...new Set(circuit.laws.flatMap((law) => law.names))].filter((name) => state.known.has(name));
    return { circuit, inputs };
  });
  for (const { circuit, inputs } of attempts) {
    const values = rootsOf(circuit, state.known, variables, structure.typical);
    if (values.length) return { name: circuit.name, values, laws: circuit.laws, inputs, numeric: true };
  }
  state.contradictions.push(...attempts.slice(0, 1).map(({ circuit, inputs }) => ({ name: circuit.name, inputs })));
  return undefined;
}

function breaches({ known }: State, laws: readonly Law[], { conditions }: Rules): Contradiction[] {
  return [
    ...conditions
      .filter((condition) => !condition.advisory && !condition.guards && condition.isBroken(known))
      .map((condition) => ({ inputs: condition.names, condition })),
    ...laws
      .filter((law) => !law.stepwise && law.names.every((name) => known.has(name)) && law.holds(known) === false)
      .map((law) => ({ inputs: law.names })),
  ];
}

/** Every state that follows from the values, principal branches first. Numeric roots are found only for what is sought. */
export function explore(start: Known, rules: Rules, assumptions: readonly Law[], sought: readonly string[]): State[] {
  const laws = [...assumptions, ...rules.relations];
  const finished: State[] = [];
  const visit = (state: State): void => {
    let fork = propagate(state, laws, rules.variables);
    state.contradictions.push(...breaches(state, laws, rules));
    const isSound = state.contradictions.length === 0;
    if (!fork && isSound && sought.some((name) => !state.known.has(name)))
      fork = numericFork(state, laws, rules, sought);
    if (!fork || !isSound) {
      finished.push(state);
      return;
    }
    for (const value of fork.values) {
      if (finished.length >= MOST_STATES) return;
      visit({
        known: new Map(state.known).set(fork.name, value),
        origins: new Map(state.origins).set(fork.name, fork),
        contradictions: [],
      });
    }
  };
  visit(stateOf(start));
  return finished;
}
