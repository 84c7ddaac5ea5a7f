import { type Chain, nodesOf, occurrences, variableNode } from "../expression/expression";
import { numbersIn } from "../problems/wording";
import type { Step } from "../solver/solver";
import type { Key } from "./key";
import { ancestry } from "./route";
import { setupQuestionFor } from "./setups";

export interface Hint {
  readonly gives: "relation" | "formula" | "substitution" | "result" | "idea" | "working";
  /** Which step it belongs to. A later hint on the same step shows all that the earlier ones did. */
  readonly place: number;
  /** The step, cut short after what this hint gives. */
  readonly step: Step;
}

type Stage = Omit<Hint, "place">;

const bareOf = ({ kind, title, reason }: Step): Step => ({ kind, title, reason, formulas: [] });

function stagesOfWorking(step: Step): Stage[] {
  if (!step.formulas.length && !step.table) return [{ gives: "idea", step }];
  const [first = []] = step.formulas;
  const hasFormula = first.length > 2 && occurrences(...first.slice(1, 2)).length > 0;
  return [
    { gives: "idea", step: bareOf(step) },
    ...(hasFormula ? [{ gives: "formula", step: { ...bareOf(step), formulas: [first.slice(0, 2)] } } as const] : []),
    { gives: "working", step },
  ];
}

function stagesOf(step: Step): Stage[] {
  const { kind, formulas, variable, rearranged, substitution, units } = step;
  if (kind === "working") return stagesOfWorking(step);
  if (!variable || kind === "conversion" || kind === "default" || kind === "table") return [{ gives: "idea", step }];
  const bare = bareOf(step);
  const lines: Chain[] = [...formulas, ...(rearranged ? [[variableNode(variable), rearranged]] : [])];
  const substituted = substitution && lines.with(-1, [...(lines.at(-1) ?? []), substitution]);
  return [
    { gives: "relation", step: bare },
    { gives: "formula", step: { ...bare, formulas: lines } },
    ...(substituted ? [{ gives: "substitution", step: { ...bare, formulas: substituted, units } } as const] : []),
    { gives: "result", step },
  ];
}

/** Where the solution finds a variable, or −1. */
function placeOfStep({ solution, route }: Key, name: string): number {
  const move = route.moves.get(name);
  return move ? solution.steps.indexOf(move.step) : -1;
}

/** A search's steps, from the end of the part before to the end of this one. */
function searchSteps(key: Key, id: string, earlier: readonly string[]): readonly Step[] {
  const { steps } = key.solution;
  const placeOf = (name: string): number => placeOfStep(key, name);
  const own = placeOf(id);
  // A total that only a table shows comes from the steps before the first formula.
  const lead = steps.slice(0, Math.min(steps.length, ...[...key.route.moves.keys()].map(placeOf)));
  if (own < 0) return earlier.length ? lead.slice(-1) : lead;
  const ends = earlier.map((name) => Math.max(placeOf(name) + 1, lead.length));
  return steps.slice(Math.min(own, Math.max(0, ...ends)), own + 1);
}

/** The steps from the givens and the earlier parts to this one. */
function stepsFor(key: Key, id: string): readonly Step[] {
  const ids = key.parts.map((part) => part.id);
  const earlier = ids.slice(0, ids.indexOf(id));
  if (!key.route.rules) return searchSteps(key, id, earlier);
  const { steps } = key.solution;
  const needed = ancestry(key.route, id, earlier);
  return steps
    .slice(0, placeOfStep(key, id) + 1)
    .filter(
      ({ variable, kind }) =>
        !variable || (needed.includes(variable) && (kind === "conversion" || !earlier.includes(variable))),
    );
}

const numbersShown = ({ reason, remark = "", formulas }: Step): number[] => [
  ...numbersIn(`${reason} ${remark}`).map(Number),
  ...formulas
    .flat()
    .flatMap(nodesOf)
    .flatMap((node) => (node.type === "number" ? node.value : [])),
];

/** A set-up is found part-way through its working, and checked after. Its hints end where its numbers are all out. */
function untilGivenAway(hints: readonly Hint[], telling: readonly number[]): Hint[] {
  const shown = new Set<number>();
  const last = hints.findIndex(({ step }) => {
    for (const number of numbersShown(step)) shown.add(number);
    return telling.every((number) => shown.has(number));
  });
  const whole = hints.findLast(({ place }) => place === hints[last]?.place);
  return whole ? [...hints.slice(0, last), whole] : [...hints];
}

/** A part's hints in order. The last gives the answer away, and no other does. */
export function hintsFor(key: Key, id: string): Hint[] {
  const hints = stepsFor(key, id).flatMap((step, place) => stagesOf(step).map((stage) => ({ ...stage, place })));
  const setup = setupQuestionFor(key.solver);
  return setup ? untilGivenAway(hints, setup.telling(key.solution)) : hints;
}

/** What is on view once so many hints have been taken. */
export const stepsShown = (hints: readonly Hint[], taken: number): Step[] =>
  hints
    .slice(0, taken)
    .filter(({ place }, at, given) => given[at + 1]?.place !== place)
    .map(({ step }) => step);
