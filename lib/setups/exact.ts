import Fraction from "fraction.js";

const LARGEST_TERM = 200_000n;

/** The small fraction that a floating-point number stands for, if there is one. */
export function exactFraction(value: number): Fraction | undefined {
  if (!(Math.abs(value) < 1e6)) return undefined;
  const fraction = new Fraction(value.toFixed(18)).simplify(Math.abs(value) * 1e-12 || 1e-18);
  const isExact = Math.abs(fraction.valueOf() - value) <= 1e-12 * Math.abs(value);
  return isExact && fraction.n <= LARGEST_TERM && fraction.d <= LARGEST_TERM ? fraction : undefined;
}

/** A fraction's size as the source of an expression: "3/14", or "2" for a whole number. */
export const fractionSource = ({ n, d }: Fraction): string => (d === 1n ? `${n}` : `${n}/${d}`);
