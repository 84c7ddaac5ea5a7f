export const RESULT_DIGITS = 4;

/** A number to so many significant digits, as plain ASCII. Trailing zeros go only where the value is exact without them. */
export function formatNumber(value: number, digits: number = RESULT_DIGITS): string {
  // Rounding twice keeps floating-point noise from deciding a tie such as 28.125.
  const clean = Number(value.toPrecision(13));
  const rounded = Number((clean * (1 + 1e-14)).toPrecision(digits));
  if (rounded === 0) return "0";
  const exact = Math.abs(rounded / clean - 1) < 1e-11;
  const size = Math.abs(rounded);
  if (size < 1e-5 || size >= 1e9) return rounded.toExponential(exact ? undefined : digits - 1).replace("e+", "e");
  return exact || size >= 10 ** digits ? String(rounded) : rounded.toPrecision(digits);
}

/** A formatted number as it is typeset: a true minus sign and a power of ten. */
export function typeset(digits: string): string {
  const raise = (power: string): string => [...power].map((c) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(c)] ?? "⁻").join("");
  return digits.replace(/e(-?\d+)$/, (_, power: string) => `×10${raise(power)}`).replace(/^-/, "−");
}

export function withUnit(digits: string, label: string): string {
  if (label.startsWith("1/")) return `${typeset(digits)} ${label.slice(1)}`;
  return typeset(digits) + (/^[°′″]?$/.test(label) ? label : ` ${label}`);
}

/** "in mm", for a sentence. Two labels would read badly there, and are spelt out. */
export const inUnitOf = (label: string): string => `in ${{ in: "inches", "°": "degrees" }[label] ?? label}`;
