import { conflictsIn, rememberingReach } from "./conflicts";
import { explore } from "./explore";
import type { Law } from "./law";
import { type Plan, planFor } from "./plan";
import { isClose, type State } from "./propagate";
import type { Question } from "./read-request";
import type { Rules } from "./rules";
import type { Warning } from "./solver";
import { isUsual, variableIn } from "./variable";

export interface Candidate {
  readonly state: State;
  readonly conflicts: readonly Warning[];
  /** Lower is more believable. */
  readonly doubt: number;
}

/** The states that fit the givens, the most believable first. */
function candidatesFor(plan: Plan, assumptions: readonly Law[], rules: Rules, question: Question): Candidate[] {
  const exploreFrom = (names: readonly string[]): State[] =>
    explore(new Map(names.map((name) => [name, question.given[name]?.value ?? Number.NaN])), rules, assumptions, [
      ...question.find,
      ...plan.redundant,
    ]);
  let states = exploreFrom(plan.independent);
  // Special values, such as a 90° approach angle, can leave open a given that is redundant in general.
  const stillNeeded = plan.redundant.find((name) =>
    states.every(({ known, contradictions }) => !known.has(name) && !contradictions.length),
  );
  if (stillNeeded) states = exploreFrom([...plan.independent, stillNeeded]);
  const reach = rememberingReach(rules, assumptions);
  const candidates = states.map((state) => {
    const conflicts = conflictsIn(state, plan.redundant, rules, reach, question);
    const unusual = [...state.known].filter(
      ([name, value]) => !isUsual(variableIn(rules.variables, name), value),
    ).length;
    const misfit = plan.redundant.some(
      (name) => !isClose(state.known.get(name) ?? 0, question.given[name]?.value ?? 0, 1e-4),
    );
    return {
      state,
      conflicts,
      doubt: (state.contradictions.length ? 1e6 : 0) + 1e3 * conflicts.length + unusual + Number(misfit),
    };
  });
  return candidates.sort((a, b) => a.doubt - b.doubt);
}

export interface Attempt {
  readonly plan: Plan;
  readonly assumed: readonly Law[];
  readonly best: Candidate;
  readonly rivals: readonly Candidate[];
}

/**
 * A default gives way to the givens, but not to an impossible value: a time rounded down would otherwise make the
 * allowance negative. The default is then kept, and the least trusted given is checked against it.
 */
export function bestAttempt(rules: Rules, question: Question, kept: readonly Law[] = []): Attempt {
  const plan = planFor(rules, Object.keys(question.given), question.find, kept);
  // A model's theories under one option are forms of one statement, so all come in together.
  const assumed = plan.needed.flatMap((law) => (law.kind === "theory" ? rules.theories : [law]));
  const [best, ...rivals] = candidatesFor(plan, assumed, rules, question);
  if (!best) throw new Error("Exploring always ends in at least one state");
  const attempt = { plan, assumed, best, rivals };
  const overridden = rules.defaults.find(
    (law) =>
      law.kind === "default" &&
      law.names.length === 1 &&
      !assumed.includes(law) &&
      best.state.contradictions.some(({ name }) => name === law.subject),
  );
  if (!overridden) return attempt;
  const retried = bestAttempt(rules, question, [...kept, overridden]);
  // What is asked must not be answered with its default where the givens rule that out.
  const isRuledOut = question.find.includes(overridden.subject ?? "") && retried.best.conflicts.length > 0;
  return isRuledOut || retried.best.state.contradictions.length ? attempt : retried;
}
