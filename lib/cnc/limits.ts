/** Bounds that keep any program quick to run or quick to refuse. */
export const LIMITS = {
  characters: 10_000_000,
  lines: 250_000,
  /** Moves and blocks run, with every repeat and cycle written out. */
  steps: 500_000,
  /** Points on flattened arcs, and contour points looked at by roughing passes. */
  points: 5_000_000,
  /** Passes, pecks or holes made by one block. */
  passes: 5_000,
  nesting: 4,
  /** The largest dimension word, as on an eight-digit control. */
  dimension: 99_999.999,
  /** Errors listed, and warnings listed. */
  diagnostics: 100,
  /** Pieces of stock looked at while cutting. */
  stockWork: 20_000_000,
} as const;
