export type Pair = readonly [x: number, y: number];

/** The least-squares line through some points, with the sums that lead to it. */
export interface LineFit {
  readonly meanX: number;
  readonly meanY: number;
  /** Sums of squares and products about the means. */
  readonly sxx: number;
  readonly sxy: number;
  readonly syy: number;
  readonly slope: number;
  /** The share of the scatter in y that the line explains. */
  readonly rSquared: number;
}

export function fitLine(points: readonly Pair[]): LineFit {
  const sum = (term: (point: Pair) => number): number => points.reduce((total, point) => total + term(point), 0);
  const meanX = sum(([x]) => x) / points.length;
  const meanY = sum(([, y]) => y) / points.length;
  const sxx = sum(([x]) => (x - meanX) ** 2);
  const sxy = sum(([x, y]) => (x - meanX) * (y - meanY));
  const syy = sum(([, y]) => (y - meanY) ** 2);
  return { meanX, meanY, sxx, sxy, syy, slope: sxy / sxx, rSquared: sxy ** 2 / (sxx * syy) };
}
