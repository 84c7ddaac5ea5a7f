import type { ModelDefinition } from "./model";
import { planFor } from "./plan";
import type { Question } from "./read-request";
import { type Rules, rulesOf } from "./rules";
import type { Outcome, Request } from "./solver";

/** The model's fallback, unless the request has chosen one of its options. */
function openFallback({ fallback }: ModelDefinition, chosen: Request["options"] = {}): ModelDefinition["fallback"] {
  return Object.keys(fallback?.options ?? {}).some((option) => chosen[option] !== undefined) ? undefined : fallback;
}

/** The options that a model falls back on, where the request leaves them open and the givens call for it. */
export function fallbackOptions(
  definition: ModelDefinition,
  rules: Rules,
  given: readonly string[],
  chosen: Request["options"] = {},
): Readonly<Record<string, string>> | undefined {
  const fallback = openFallback(definition, chosen);
  return fallback && planFor(rules, given, [fallback.without]).open.length ? fallback.options : undefined;
}

const isClean = (outcome: Outcome): boolean => outcome.ok && outcome.warnings.every(({ kind }) => kind !== "conflict");

/** Solves under the question's own options, or under the model's fallback where that suits the givens better. */
export function withFallback(
  definition: ModelDefinition,
  question: Question,
  chosen: Request["options"] = {},
  solve: (question: Question, premises?: readonly string[]) => Outcome,
): Outcome {
  const fallback = openFallback(definition, chosen);
  const outcome = solve(question);
  if (!fallback) return outcome;
  const options = { ...question.options, ...fallback.options };
  const given = Object.keys(question.given);
  const { without, firstUnless = [] } = fallback;
  const own = planFor(rulesOf(definition, question.options, question.system), given, [without]);
  const other = planFor(rulesOf(definition, options, question.system), given, [without, ...firstUnless]);
  // The question's own options would spend a given on `without`, and so hide a conflict or make one up.
  const absorbs =
    firstUnless.length > 0 && other.open.includes(without) && other.redundant.length > own.redundant.length;
  const comesFirst = absorbs && firstUnless.every((name) => other.open.includes(name) && !question.find.includes(name));
  const isNeeded = !outcome.ok && own.open.length > 0;
  if (!comesFirst && !isNeeded && (!absorbs || isClean(outcome))) return outcome;
  const retried = solve({ ...question, options }, [fallback.why]);
  return (comesFirst || isNeeded ? retried.ok : isClean(retried)) ? retried : outcome;
}
