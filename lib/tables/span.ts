/** A range of values, ends included. A single tabulated figure has `min` equal to `max`. */
export interface Span {
  readonly min: number;
  readonly max: number;
}

/** A table entry in both systems. The inch figures are the table's own round ones, not exact conversions. */
export interface DualSpan {
  readonly metric: Span;
  readonly inch: Span;
}

/** How the data files write an entry: one figure, or the two ends of a range. */
export type Entry = number | readonly [min: number, max: number];

export function span(entry: Entry): Span {
  return typeof entry === "number" ? { min: entry, max: entry } : { min: entry[0], max: entry[1] };
}

export function dualSpan(metric: Entry, inch: Entry): DualSpan {
  return { metric: span(metric), inch: span(inch) };
}

/** Drops binary noise, so that 0.8 × 1.1 reads 0.88 when shown. */
function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

export function middleOf({ min, max }: Span): number {
  return tidy((min + max) / 2);
}

export function scaleSpan({ min, max }: Span, factor: number): Span {
  return { min: tidy(min * factor), max: tidy(max * factor) };
}

/** "0.35" or "1.5–6.3"; "−5 to 5" where a dash would be mistaken for a sign. */
export function formatSpan({ min, max }: Span): string {
  const figure = (value: number): string => String(value).replace("-", "−");
  if (min === max) return figure(min);
  return `${figure(min)}${min < 0 ? " to " : "–"}${figure(max)}`;
}
