/** Powers of length, mass and time. */
export type Dimension = readonly [length: number, mass: number, time: number];

export const PURE: Dimension = [0, 0, 0];

/** The dimension of `a` times `b` to the given power. */
export function combine(a: Dimension, b: Dimension, power = 1): Dimension {
  return [a[0] + b[0] * power, a[1] + b[1] * power, a[2] + b[2] * power];
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2];
}
