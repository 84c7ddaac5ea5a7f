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

/** Solves a symmetric, positive definite system by Cholesky's method. Only the matrix's lower half is read. */
export function solveSymmetric(matrix: (row: number, column: number) => number, right: Vector): number[] {
  const lower: number[][] = [];
  const forward: number[] = [];
  for (const [at, value] of right.entries()) {
    const row: number[] = [];
    for (const [column, above] of lower.entries())
      row.push((matrix(at, column) - dot(row, above)) / (above[column] ?? 0));
    const diagonal = Math.sqrt(matrix(at, at) - dot(row, row));
    forward.push((value - dot(row, forward)) / diagonal);
    lower.push([...row, diagonal]);
  }
  for (let at = lower.length - 1; at >= 0; at--) {
    const row = lower[at] ?? [];
    const value = (forward[at] ?? 0) / (row[at] ?? 0);
    forward[at] = value;
    for (let above = 0; above < at; above++) forward[above] = (forward[above] ?? 0) - value * (row[above] ?? 0);
  }
  return forward;
}
