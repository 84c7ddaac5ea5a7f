import type { Law } from "./law";
import type { Rules } from "./rules";
import type { Span } from "./span";

/** What to solve from. It depends on which variables are given and asked, not on their values. */
export interface Plan {
  /** The givens that each add something to those before them. */
  readonly independent: readonly string[];
  /** The givens that the others fix already, to be checked against them. */
  readonly redundant: readonly string[];
  /** The assumptions that the answers need, and the defaults that the givens are checked against. */
  readonly needed: readonly Law[];
  /** What is asked but not fixed even then. */
  readonly open: readonly string[];
}

/** Splits facts into those that tell something new, in order, and the span that they reach. */
function takeNew<T extends string | Law>({ structure }: Rules, facts: readonly T[], start: Span): [T[], Span] {
  let span = start;
  const taken = facts.filter((fact) => {
    const before = span;
    span = structure.with(span, fact);
    return span !== before;
  });
  return [taken, span];
}

/** Drops, last first, every item that the rest can do without. */
function pruned<T>(items: readonly T[], suffices: (kept: readonly T[]) => boolean): readonly T[] {
  return items.reduceRight((kept, item) => {
    const without = kept.filter((other) => other !== item);
    return suffices(without) ? without : kept;
  }, items);
}

/** The firm defaults that the givens would override, though nothing shows that they are meant to. */
export function firmDefaults({ structure, defaults }: Rules, given: readonly string[], find: readonly string[]): Law[] {
  const firm = defaults.filter(
    ({ source, subject = "" }) => source.firmUnless && ![...given, ...find].includes(subject),
  );
  const typed = firm.length ? structure.spanOf(given) : [];
  const isSettled = (name: string): boolean => structure.determines(typed, name);
  return firm.filter(({ source, subject = "" }) => isSettled(subject) && !source.firmUnless?.some(isSettled));
}

function makePlan(rules: Rules, given: readonly string[], find: readonly string[], kept: readonly Law[]): Plan {
  const { structure } = rules;
  const held = [...new Set([...kept, ...firmDefaults(rules, given, find)])];
  const [independent, measured] = takeNew(rules, given, structure.spanOf(held));
  // Asking for a variable hints that it is not at its default, so the other defaults go first.
  const isAsked = (law: Law): number => Number(find.includes(law.subject ?? ""));
  const [allowed, widest] = takeNew(
    rules,
    [...rules.defaults.toSorted((a, b) => isAsked(a) - isAsked(b)), ...rules.theories],
    measured,
  );
  const within = find.filter((name) => structure.determines(widest, name));
  const suffices = (laws: readonly Law[]): boolean => {
    const span = structure.spanOf(laws, measured);
    return within.every((name) => structure.determines(span, name));
  };
  const needed = [...held, ...pruned(allowed, suffices)];
  return {
    independent,
    redundant: given.filter((name) => !independent.includes(name)),
    needed,
    open: find.filter((name) => !within.includes(name)),
  };
}

const MOST_REMEMBERED = 500;
const remembered = new WeakMap<Rules, Map<string, Plan>>();

/** The defaults in `kept` come before the givens, so a given that would have overridden one is checked instead. */
export function planFor(
  rules: Rules,
  given: readonly string[],
  find: readonly string[],
  kept: readonly Law[] = [],
): Plan {
  const plans = remembered.get(rules) ?? new Map<string, Plan>();
  const key = `${given}|${find}|${kept.map(({ subject }) => subject)}`;
  const plan = plans.get(key) ?? makePlan(rules, given, find, kept);
  if (plans.size >= MOST_REMEMBERED) plans.clear();
  remembered.set(rules, plans.set(key, plan));
  return plan;
}

/**
 * The givens to add so that `find` is settled: any one of `anyOf` or, where no single one would do, all of `allOf`.
 * `plainest` is the most trusted set that would, which is what a problem usually states.
 */
export function wouldSettle(
  rules: Rules,
  given: readonly string[],
  find: readonly string[],
): { anyOf: readonly string[]; allOf: readonly string[]; plainest: readonly string[] } {
  const { structure, variables, defaults, theories } = rules;
  const measured = structure.spanOf(given);
  const candidates = structure.names.filter(
    (name) => !structure.determines(measured, name) && !find.includes(name) && !variables[name]?.auxiliary,
  );
  const settles = (facts: readonly (string | Law)[]): boolean => {
    const span = structure.spanOf(facts, measured);
    return find.every((name) => structure.determines(span, name));
  };
  const byData = (names: readonly string[]): boolean => settles([...names, ...defaults]);
  const anyOf = candidates.filter((name) => settles([name, ...defaults, ...theories]));
  const [basis] = takeNew(rules, candidates, measured);
  const plainest = byData(basis) ? pruned(basis, byData) : [];
  return { anyOf, allOf: anyOf.length ? [] : plainest, plainest };
}
