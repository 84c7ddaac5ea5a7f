export type Vector = readonly number[];

const NEGLIGIBLE = 1e-6;

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] ?? 0) * (b[at] ?? 0);
  return sum;
}

export const plusScaled = (a: Vector, scale: number, b: Vector): number[] =>
  a.map((value, at) => value + scale * (b[at] ?? 0));

export function normalised(vector: Vector): number[] {
  const length = Math.sqrt(dot(vector, vector));
  return vector.map((value) => (length ? value / length : 0));
}

export const isNegligible = (vector: Vector): boolean => dot(vector, vector) < NEGLIGIBLE ** 2;

/** An orthonormal basis of a subspace. */
export type Span = readonly Vector[];

/** The part of a vector that lies outside the span. */
export function outside(span: Span, vector: Vector): Vector {
  return span.reduce((rest, axis) => plusScaled(rest, -dot(rest, axis), axis), vector);
}

/** The span with the vector added; the same object where it lay inside already. */
export function extended(span: Span, vector: Vector): Span {
  const rest = outside(span, vector);
  return isNegligible(rest) ? span : [...span, normalised(outside(span, rest))];
}

/** Solves a square system by elimination with pivoting. */
export function solveLinear(matrix: readonly Vector[], right: Vector): number[] {
  let rows = matrix.map((row, at) => [...row, right[at] ?? 0]);
  const done: number[][] = [];
  for (let column = 0; column < matrix.length; column++) {
    const largest = rows.reduce((best, row) => (Math.abs(row[column] ?? 0) > Math.abs(best[column] ?? 0) ? row : best));
    const pivot = largest.map((value) => value / (largest[column] ?? 0));
    const clear = (row: Vector): number[] => plusScaled(row, -(row[column] ?? 0), pivot);
    rows = rows.filter((row) => row !== largest).map(clear);
    done.splice(0, done.length, ...done.map(clear), pivot);
  }
  return done.map((row) => row.at(-1) ?? Number.NaN);
}
