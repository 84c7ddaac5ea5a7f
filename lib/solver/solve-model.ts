import { bestAttempt, type Candidate } from "./candidates";
import { explain } from "./explain";
import { withFallback } from "./fallback";
import { degenerate, impossible, missingData } from "./faults";
import type { Check, Model, ModelDefinition } from "./model";
import { ancestryOf, isClose, sourcesOf } from "./propagate";
import { type Question, rangeWarnings, readRequest } from "./read-request";
import { type Rules, rulesOf } from "./rules";
import { failure, type Outcome, type Step, type Warning } from "./solver";
import { answerOf, isUsual, nameOf, shown, variableIn } from "./variable";

function secondSolution(
  best: Candidate,
  rivals: readonly Candidate[],
  { variables }: Rules,
  { find, system }: Question,
): Warning[] {
  for (const { state, doubt } of rivals) {
    const name = find.find(
      (asked) =>
        state.known.has(asked) && !isClose(state.known.get(asked) ?? 0, best.state.known.get(asked) ?? 0, 1e-5),
    );
    if (!name || state.contradictions.length || doubt > best.doubt + 1) continue;
    const value = state.known.get(name) ?? 0;
    if (doubt > best.doubt && !isUsual(variableIn(variables, name), value)) continue;
    const message = `A second solution fits these givens too, with the ${nameOf(variables, name)} at ${shown(variableIn(variables, name), value, system)}. One more given would tell them apart.`;
    return [{ kind: "range", message, variables: [name] }];
  }
  return [];
}

function otherReadings({ otherReadings = [] }: ModelDefinition, { given }: Question): Warning[] {
  return otherReadings
    .filter((reading) => given[reading.given] && ![reading.readAs, ...reading.unless].some((name) => given[name]))
    .map(({ given: name, readAs, message }) => ({ kind: "reading", message, variables: [name], readAs }));
}

function solveQuestion(definition: ModelDefinition, question: Question, premises: readonly string[] = []): Outcome {
  const { find, system, options } = question;
  const rules = rulesOf(definition, options, system);
  const { variables } = rules;
  const givenNames = Object.keys(question.given);
  const warnings = [...question.warnings, ...otherReadings(definition, question)];
  const { plan, assumed, best, rivals } = bestAttempt(rules, question);
  const { state } = best;

  const unfound = find.filter((name) => !state.known.has(name));
  const sources = sourcesOf(state, find);
  // An impossible value that the answers do not rest on is worth a warning, not a refusal.
  const fatal = state.contradictions
    .toSorted((a, b) => Number(!a.condition) - Number(!b.condition))
    .find(
      ({ condition, inputs }) =>
        condition || unfound.length || sourcesOf(state, inputs).every((name) => sources.includes(name)),
    );
  if (fatal) return failure([impossible(fatal, state, rules, system)], warnings);
  const broken = rules.conditions.filter((check) => check.isBroken(state.known));
  const isSpoilt = (name: string, { guards = [] }: Check): boolean =>
    ancestryOf(state, [name]).some((other) => guards.includes(other) && state.origins.has(other));
  const spoiler = broken.find((check) => find.some((name) => isSpoilt(name, check)));
  if (spoiler)
    return failure([impossible({ inputs: spoiler.names, condition: spoiler }, state, rules, system)], warnings);
  if (plan.open.length) return failure([missingData(rules, givenNames, plan.open)], warnings);
  if (unfound.length) return failure([degenerate(rules, givenNames, unfound)], warnings);

  // A figure must not show a value on which equally good solutions disagree, unless the reader is told of both.
  const second = secondSolution(best, rivals, rules, question);
  const equals = second.length ? [] : rivals.filter(({ doubt }) => doubt === best.doubt);
  const values = Object.fromEntries(
    [...state.known].filter(
      ([name, value]) =>
        !broken.some((check) => isSpoilt(name, check)) &&
        equals.every((rival) => isClose(rival.state.known.get(name) ?? value, value, 1e-5)),
    ),
  );
  const answers = find.map((name) => answerOf(variables, name, state.known.get(name) ?? Number.NaN, system));
  // A default that gave way to an odd value is often the only sign of a wrong given.
  const overridden = rules.defaults.flatMap(({ kind, subject = "" }) =>
    kind === "default" && subject in values && variables[subject]?.kind !== "count" ? [subject] : [],
  );
  warnings.push(
    ...best.conflicts,
    ...state.contradictions
      .slice(0, 1)
      .map((contradiction): Warning => ({ ...impossible(contradiction, state, rules, system), kind: "conflict" })),
    ...second,
    ...[...new Set([...find, ...overridden])]
      .filter((name) => !question.given[name])
      .flatMap((name) => rangeWarnings(name, variableIn(variables, name), state.known.get(name) ?? 0, system)),
    ...broken.map(
      ({ advisory, message, names }): Warning => ({
        kind: advisory === "conflict" ? advisory : "range",
        message,
        variables: names,
      }),
    ),
    ...(definition.advise?.(values, options, system) ?? []),
  );
  let steps: readonly Step[] | undefined;
  return {
    ok: true,
    system,
    options,
    given: question.given,
    values,
    answers,
    warnings,
    assumptions: [...premises, ...plan.needed.map((law) => law.source.why)],
    get steps() {
      steps ??= [
        ...premises.map((reason): Step => ({ kind: "default", title: "Method", reason, formulas: [] })),
        ...explain(state, [...assumed, ...rules.relations], variables, question),
      ];
      return steps;
    },
  };
}

export function defineModel(definition: ModelDefinition): Model {
  const model: Model = {
    id: definition.id,
    title: definition.title,
    summary: definition.summary,
    variables: definition.variables,
    options: definition.options ?? {},
    example: definition.example,
    definition,
    solve(request) {
      const question = readRequest(model, request);
      if (!question.ok) return question;
      return withFallback(definition, question, request.options, (asked, premises) =>
        solveQuestion(definition, asked, premises),
      );
    },
  };
  return model;
}
