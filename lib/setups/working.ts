import { parseChain } from "../expression/parse";
import type { Step } from "../solver/solver";

/** A step of a search or a sum. Each line is a chain in the expression grammar: "'Ratio' = 20/80 = 1/4". */
export function working(title: string, reason: string, lines: readonly string[], extras: Partial<Step> = {}): Step {
  return { kind: "working", title, reason, formulas: lines.map(parseChain), ...extras };
}
