import { CARBIDES, type ToolMaterialId } from "./materials";
import { type Span, span } from "./span";
import type { Table } from "./table";

export interface TaylorExponentRow {
  readonly name: string;
  readonly tools: readonly ToolMaterialId[];
  /** n in V·Tⁿ = C. */
  readonly exponent: Span;
}

export const TAYLOR_EXPONENTS: Table<TaylorExponentRow> = {
  title: "Taylor's exponent n",
  source: "Widely circulated lecture notes on machine tools, which name no source for it",
  remarks: [
    "The ranges are rough: many textbook problems take 0.2 to 0.25 for carbide.",
    "No values of C are given. It depends on the work, the feed, the depth and the wear limit, so take it from tests.",
  ],
  rows: [
    { name: "High-speed steel", tools: ["high-speed-steel"], exponent: span([0.08, 0.2]) },
    { name: "Cemented carbide", tools: CARBIDES, exponent: span([0.3, 0.49]) },
    { name: "Ceramic", tools: ["alumina-ceramic", "silicon-nitride-ceramic"], exponent: span([0.5, 0.7]) },
  ],
};
