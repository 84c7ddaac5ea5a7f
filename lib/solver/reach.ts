import { fallbackOptions } from "./fallback";
import type { Model } from "./model";
import { readOptions } from "./options";
import { wouldSettle } from "./plan";
import { type Rules, rulesOf } from "./rules";
import type { Request } from "./solver";
import type { Span } from "./span";

/** What a set of givens opens up, whatever their values. Each list is in the model's order. */
export interface Reach {
  /** From the givens, with defaults and table values where needed. */
  readonly found: readonly string[];
  /** Only with a theory. */
  readonly byTheory: readonly string[];
  /** For each further given, what it would add to `found`; the most useful first. */
  readonly unlocks: readonly { readonly given: string; readonly opens: readonly string[] }[];
}

function rulesFor(model: Model, options: Request["options"]): Rules {
  return rulesOf(model.definition, readOptions(model.options, options ?? {}).values, "si");
}

export function reachOf(model: Model, given: readonly string[], options?: Request["options"]): Reach {
  const rules = rulesFor(model, options);
  const { structure, variables } = rules;
  const offered = structure.names.filter((name) => !given.includes(name) && !variables[name]?.auxiliary);
  const within = (span: Span): string[] => offered.filter((name) => structure.determines(span, name));
  const typed = structure.spanOf(given);
  const measured = structure.spanOf(rules.defaults, typed);
  const fallback = fallbackOptions(model.definition, rules, given, options);
  const onFallback = fallback ? reachOf(model, given, { ...options, ...fallback }).found : [];
  const known = [...within(measured), ...onFallback];
  // A default that nothing else bears on is not a finding.
  const unaided = within(structure.spanOf(rules.defaults.filter((law) => law.kind === "default")));
  const direct = within(typed);
  const unlocks = offered
    .filter((name) => !known.includes(name))
    .map((name) => ({
      given: name,
      opens: within(structure.spanOf([name, ...rules.defaults], typed)).filter(
        (other) => other !== name && !known.includes(other),
      ),
    }))
    .filter(({ opens }) => opens.length);
  return {
    found: offered.filter((name) => known.includes(name) && (direct.includes(name) || !unaided.includes(name))),
    byTheory: within(structure.spanOf(rules.theories, measured)).filter((name) => !known.includes(name)),
    unlocks: unlocks.sort((a, b) => b.opens.length - a.opens.length),
  };
}

/** The givens to add so that all of `find` is settled. */
export function toSettle(
  model: Model,
  given: readonly string[],
  find: readonly string[],
  options?: Request["options"],
): ReturnType<typeof wouldSettle> {
  return wouldSettle(rulesFor(model, options), given, find);
}
