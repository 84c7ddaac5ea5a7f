import { conflictsIn } from "./conflicts";
import { explain } from "./explain";
import { explore } from "./explore";
import { degenerate, impossible, missingData } from "./faults";
import type { Law } from "./law";
import type { Model, ModelDefinition } from "./model";
import { type Plan, planFor } from "./plan";
import { isClose, type State, sourcesOf } from "./propagate";
import { type Question, rangeWarnings, readRequest } from "./read-request";
import { type Rules, rulesOf } from "./rules";
import { failure, type Outcome, type Request, type Step, type Warning } from "./solver";
import { answerOf, isUsual, nameOf, shown, variableIn } from "./variable";

interface Candidate {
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
  const candidates = states.map((state) => {
    const conflicts = conflictsIn(state, plan.redundant, rules, assumptions, question);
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
  const plan = planFor(rules, givenNames, find);
  const warnings = [...question.warnings, ...otherReadings(definition, question)];
  // A model's theories under one option are forms of one statement, so all come in together.
  const assumed = plan.needed.flatMap((law) => (law.kind === "theory" ? rules.theories : [law]));
  const [best, ...rivals] = candidatesFor(plan, assumed, rules, question);
  if (!best) throw new Error("Exploring always ends in at least one state");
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
  if (plan.open.length) return failure([missingData(rules, givenNames, plan.open)], warnings);
  if (unfound.length) return failure([degenerate(rules, givenNames, unfound)], warnings);

  // A figure must not show a value on which equally good solutions disagree, unless the reader is told of both.
  const second = secondSolution(best, rivals, rules, question);
  const equals = second.length ? [] : rivals.filter(({ doubt }) => doubt === best.doubt);
  const values = Object.fromEntries(
    [...state.known].filter(([name, value]) =>
      equals.every((rival) => isClose(rival.state.known.get(name) ?? value, value, 1e-5)),
    ),
  );
  const answers = find.map((name) => answerOf(variables, name, state.known.get(name) ?? Number.NaN, system));
  warnings.push(
    ...best.conflicts,
    ...state.contradictions
      .slice(0, 1)
      .map((contradiction): Warning => ({ ...impossible(contradiction, state, rules, system), kind: "conflict" })),
    ...second,
    ...find
      .filter((name) => !question.given[name])
      .flatMap((name) => rangeWarnings(name, variableIn(variables, name), state.known.get(name) ?? 0, system)),
    ...rules.conditions
      .filter((check) => check.advisory && check.isBroken(state.known))
      .map(({ message, names }): Warning => ({ kind: "range", message, variables: names })),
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

/** The options that a model falls back on, where the request leaves them open and the givens call for it. */
export function fallbackOptions(
  definition: ModelDefinition,
  rules: Rules,
  given: readonly string[],
  chosen: Request["options"] = {},
): Readonly<Record<string, string>> | undefined {
  const { fallback } = definition;
  if (!fallback || Object.keys(fallback.options).some((option) => chosen[option] !== undefined)) return undefined;
  return planFor(rules, given, [fallback.without]).open.length ? fallback.options : undefined;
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
      const outcome = solveQuestion(definition, question);
      if (outcome.ok || !definition.fallback) return outcome;
      const options = fallbackOptions(
        definition,
        rulesOf(definition, question.options, question.system),
        Object.keys(question.given),
        request.options,
      );
      const retried =
        options &&
        solveQuestion(definition, { ...question, options: { ...question.options, ...options } }, [
          definition.fallback.why,
        ]);
      return retried?.ok ? retried : outcome;
    },
  };
  return model;
}
