import { type Span, span } from "./span";
import { type Table, TEXTBOOK_SI_EDITION } from "./table";

export type ProcessId =
  "fine-turning" | "rough-turning" | "boring" | "drilling" | "planing" | "shaping" | "broaching" | "sawing";

export interface ToleranceRow {
  readonly process: ProcessId;
  readonly name: string;
  /** Plus or minus, in mm. */
  readonly tolerance: Span;
}

export const TOLERANCES: Table<ToleranceRow> = {
  title: "Typical dimensional tolerances",
  source: `${TEXTBOOK_SI_EDITION}, chapter 23`,
  remarks: [
    "Each figure is plus or minus.",
    "Milling is left out: the figure given for it is finer than for boring, and may be ten times too small.",
  ],
  rows: [
    { process: "fine-turning", name: "Fine turning", tolerance: span([0.025, 0.13]) },
    { process: "rough-turning", name: "Rough turning", tolerance: span(0.13) },
    { process: "boring", name: "Boring", tolerance: span(0.025) },
    { process: "drilling", name: "Drilling", tolerance: span(0.075) },
    { process: "planing", name: "Planing", tolerance: span([0.08, 0.13]) },
    { process: "shaping", name: "Shaping", tolerance: span([0.05, 0.08]) },
    { process: "broaching", name: "Broaching", tolerance: span([0.025, 0.15]) },
    { process: "sawing", name: "Sawing", tolerance: span(0.8) },
  ],
};
