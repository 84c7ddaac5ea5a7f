import type { Assignment } from "../assignments/assignment";
import type { Deal, DealtItem, Paper } from "../assignments/deal";

export const SHEET_KINDS = { problems: "Problem sheets", solutions: "Solution sheets", key: "Marking key" } as const;
export type SheetKind = keyof typeof SHEET_KINDS;

/** What a run of sheets shows. Plain data, so that the command can hand it to a browser; it holds no seed. */
export interface Sheets extends Pick<Assignment, "title" | "course" | "date" | "instructions" | "site" | "system"> {
  readonly kind: SheetKind;
  readonly items: readonly Omit<DealtItem, "solver" | "tasks">[];
  readonly papers: readonly Paper[];
}

declare global {
  /** Set by the page /teach/print/. It resolves once the sheets are ready to print. */
  var showSheets: ((sheets: Sheets) => Promise<void>) | undefined;
}

export function sheetsOf({ assignment, items }: Deal, kind: SheetKind, papers: readonly Paper[]): Sheets {
  const { title, course, date, instructions, site, system } = assignment;
  const plain = items.map(({ problem, marks, tolerances, data }) => ({ problem, marks, tolerances, data }));
  return { kind, title, course, date, instructions, site, system, items: plain, papers };
}

/** A browser's time to lay out pages grows faster than their number, so a class is printed in runs of about equal weight. */
export function batchesOf({ papers, items }: Deal, kind: SheetKind, scale = 1): (readonly Paper[])[] {
  const problemsInBatch = { problems: 400, solutions: 50, key: 4000 }[kind] * scale;
  const size = Math.max(1, Math.round(problemsInBatch / items.length));
  return Array.from({ length: Math.ceil(papers.length / size) }, (_, at) => papers.slice(at * size, (at + 1) * size));
}
