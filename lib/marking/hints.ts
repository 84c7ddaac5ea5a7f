import { type Chain, variableNode } from "../expression/expression";
import type { Step } from "../solver/solver";
import type { Key } from "./key";
import { ancestry } from "./route";

export interface Hint {
  readonly gives: "relation" | "formula" | "substitution" | "result" | "idea" | "working";
  /** Which step it belongs to. A later hint on the same step shows all that the earlier ones did. */
  readonly place: number;
  /** The step, cut short after what this hint gives. */
  readonly step: Step;
}

function stagesOf(step: Step): Omit<Hint, "place">[] {
  const { kind, title, reason, formulas, variable, rearranged, substitution, units } = step;
  const bare: Step = { kind, title, reason, formulas: [] };
  if (kind === "working")
    return formulas.length || step.table
      ? [
          { gives: "idea", step: bare },
          { gives: "working", step },
        ]
      : [{ gives: "idea", step }];
  if (!variable || kind === "conversion" || kind === "default" || kind === "table") return [{ gives: "idea", step }];
  const lines: Chain[] = [...formulas, ...(rearranged ? [[variableNode(variable), rearranged]] : [])];
  const substituted = substitution && lines.with(-1, [...(lines.at(-1) ?? []), substitution]);
  return [
    { gives: "relation", step: bare },
    { gives: "formula", step: { ...bare, formulas: lines } },
    ...(substituted ? [{ gives: "substitution", step: { ...bare, formulas: substituted, units } } as const] : []),
    { gives: "result", step },
  ];
}

/** The steps from the givens and the earlier parts to this one. */
function stepsFor({ solution: { steps }, route, parts }: Key, id: string): readonly Step[] {
  const earlier = parts
    .slice(
      0,
      parts.findIndex((part) => part.id === id),
    )
    .map((part) => part.id);
  const last = steps.findLastIndex(({ variable, kind }) => variable === id && kind !== "conversion");
  if (!route.rules) return last < 0 ? steps : steps.slice(0, last + 1);
  const needed = ancestry(route, id, earlier);
  return steps
    .slice(0, last + 1)
    .filter(
      ({ variable, kind }) =>
        !variable || (needed.includes(variable) && (kind === "conversion" || !earlier.includes(variable))),
    );
}

/** A part's hints in order. The last gives the answer away. */
export const hintsFor = (key: Key, id: string): Hint[] =>
  stepsFor(key, id).flatMap((step, place) => stagesOf(step).map((stage) => ({ ...stage, place })));

/** What is on view once so many hints have been taken. */
export const stepsShown = (hints: readonly Hint[], taken: number): Step[] =>
  hints
    .slice(0, taken)
    .filter(({ place }, at, given) => given[at + 1]?.place !== place)
    .map(({ step }) => step);
