import { type Variable, workingUnit } from "../solver/variable";
import { withUnit } from "../units/format";
import type { UnitSystem } from "../units/kinds";
import { isUnreadable, type Quantity, readQuantity } from "../units/quantity";
import { fromSI, type Unit, unitOf } from "../units/unit";
import type { Range } from "./problem";

/** Why a problem cannot be varied as it is written: for its author to mend, not a bug. */
export class VariantError extends Error {}

/** The values of a range, as they are printed. */
export interface Choices {
  readonly count: number;
  at(place: number): string;
}

const FEWEST_STEPS = 15;
const MOST_VALUES = 1_000_000;
/** How far a given may move to become round in the other system. */
const CONVERSION_SLACK = 0.02;
const DERIVED_DIGITS = 3;
/** Within this factor of another given, it is the difference between the two that counts. */
const CLOSE = 1.25;
/** Beyond this factor, two values are not read side by side. */
const ALIKE = 10;

/** Spares the reader a row of zeros, as in a modulus of 30000000 psi. */
const LARGER_UNITS: Readonly<Record<string, { from: number; unit: string }>> = {
  W: { from: 1e3, unit: "kW" },
  psi: { from: 1e6, unit: "Mpsi" },
  MPa: { from: 1e4, unit: "GPa" },
};

/** Sheds the last bits, in which machines differ, so that they never decide a rounding. */
const settled = (number: number): number => Number(number.toPrecision(9));
const roundTo = (number: number, digits: number): number => Number((settled(number) * (1 + 1e-12)).toPrecision(digits));
const powerOf = (number: number): number => Number(number.toExponential().split("e")[1]);
const significant = (number: number): number => (number.toExponential().split("e")[0] ?? "").replace(/\D/g, "").length;
const placesOf = (number: number): number => Math.max(0, significant(number) - 1 - powerOf(number));
const typedPlaces = ({ digits }: Quantity): number => /\.(\d+)$/.exec(digits)?.[1]?.length ?? 0;
const clamp = (number: number, least: number, most: number): number => Math.min(Math.max(number, least), most);
const printed = (number: number, places: number, unit: Unit): string =>
  withUnit(number.toFixed(Math.min(Math.max(places, 0), 30)), unit.label);

function read(text: string, variable: Variable): Quantity {
  const reading = readQuantity(text, variable.kind);
  if (isUnreadable(reading)) throw new VariantError(`${variable.name}: ${reading.message}`);
  return reading;
}

/** The unit in which a value is printed: its own, unless that belongs to the other system. */
function unitIn({ unit, value }: Quantity, variable: Variable, system: UnitSystem): Unit {
  if (!unit.system || unit.system === system) return unit;
  const working = workingUnit(variable, system);
  const larger = LARGER_UNITS[working.label];
  return larger && fromSI(value, working) >= larger.from ? unitOf(larger.unit, variable.kind) : working;
}

/** The largest round step that is no larger than `most`. Quarters are round in 0.25 in or 250 rpm, but not in 0.00025 in. */
function roundStep(most: number, whole: boolean): number {
  const power = powerOf(settled(most));
  const steps = (power >= 1 || (!whole && [-1, -2].includes(power)) ? [5, 2.5, 2, 1] : [5, 2, 1]).map((lead) =>
    Number(`${lead}e${power}`),
  );
  const step = steps.find((candidate) => candidate <= settled(most)) ?? most;
  return whole ? Math.max(1, step) : step;
}

/** A given as a book in that system would state it: 50 mm becomes 2.0 in. A thread's pitch is a standard, and stays. */
export function roundIn(text: string, variable: Variable, system: UnitSystem): string {
  const quantity = read(text, variable);
  const unit = unitIn(quantity, variable, system);
  if (unit.label === quantity.unit.label || variable.kind === "pitch") return text;
  const number = fromSI(quantity.value, unit);
  if (number === 0) return printed(0, 0, unit);
  const isNear = (digits: number): boolean =>
    Math.abs(roundTo(number, digits) / settled(number) - 1) <= CONVERSION_SLACK;
  const digits = [1, 2].find(isNear) ?? 3;
  const rounded = roundTo(number, digits);
  return printed(rounded, Math.max(digits, 2) - 1 - powerOf(rounded), unit);
}

/** The givens that a reader compares with a number, nearest first: a chip in mm beside a feed in mm/rev. */
function peersOf(number: number, unit: Unit, others: readonly Quantity[]): { gap: number; places: number }[] {
  const measure = ({ label }: Unit): string | undefined => label.split("/")[0];
  return others
    .filter((other) => unit.label && measure(other.unit) === measure(unit) && /^[\d.]+$/.test(other.digits))
    .map((other) => {
      const ratio = Math.abs(number) / Number(other.digits);
      return { gap: settled(Math.max(ratio, 1 / ratio)), places: typedPlaces(other) };
    })
    .filter(({ gap }) => gap <= ALIKE)
    .sort((a, b) => a.gap - b.gap);
}

/** A value that follows from the drawn state, as an instrument would show it, and as finely as the givens beside it. */
export function measuredText(
  value: number,
  example: string,
  variable: Variable,
  system: UnitSystem,
  beside: readonly Quantity[] = [],
): string {
  const model = read(example, variable);
  const unit = unitIn({ ...model, value }, variable, system);
  const number = settled(fromSI(value, unit));
  if (variable.kind === "count" || Math.abs(number) < 1e-9) return printed(Math.round(number), 0, unit);
  const peers = peersOf(number, unit, beside);
  const [nearest] = peers;
  if (significant(number) <= DERIVED_DIGITS + 1) {
    const typed = unit.label === model.unit.label ? Math.min(typedPlaces(model), 4) : 0;
    return printed(number, Math.max(placesOf(number), nearest?.places ?? typed), unit);
  }
  const matching = Math.max(...peers.map(({ places }) => places)) + 1 + powerOf(number);
  const digits = !nearest
    ? DERIVED_DIGITS
    : nearest.gap < CLOSE
      ? clamp(Math.max(matching, significant(Number(model.digits))), DERIVED_DIGITS, DERIVED_DIGITS + 1)
      : clamp(matching, DERIVED_DIGITS - 1, DERIVED_DIGITS);
  const rounded = roundTo(number, digits);
  return printed(rounded, digits - 1 - powerOf(rounded), unit);
}

function listed(values: readonly string[], variable: Variable): Choices {
  if (!values.length) throw new VariantError(`${variable.name}: the list of values is empty.`);
  for (const value of values) read(value, variable);
  const distinct = [...new Set(values)];
  return { count: distinct.length, at: (place) => distinct[place] ?? "" };
}

/** The round values that a range allows in a unit system. */
export function choicesOf(range: Range, variable: Variable, system: UnitSystem): Choices {
  if ("oneOf" in range) {
    if (range.us) return listed(system === "us" ? range.us : range.oneOf, variable);
    const converted = range.oneOf.map((text) => roundIn(text, variable, system));
    return listed(converted, variable);
  }
  const [from, to] = [read(range.from, variable), read(range.to, variable)];
  if (settled(fromSI(from.value, from.unit)) > settled(fromSI(to.value, from.unit)))
    throw new VariantError(`${variable.name}: the range runs backwards, from ${range.from} down to ${range.to}.`);
  if (range.step !== undefined && !(range.step > 0 && Number.isFinite(range.step)))
    throw new VariantError(`${variable.name}: the step must be a number above 0.`);
  const unit = unitIn(from, variable, system);
  const [low = 0, high = 0] = [from, to].map(({ value }) => settled(fromSI(value, unit))).sort((a, b) => a - b);
  if (low === high) return listed([roundIn(range.from, variable, system)], variable);

  const span = settled(high - low);
  const ownStep = unit.label === from.unit.label ? range.step : undefined;
  // A converted step may grow to become round, the more so where values are plenty: 0.1 mm is 0.0039 in, and 0.005 in serves.
  const steps = range.step && fromSpan(from, to) / range.step;
  const converted = steps && ((steps >= FEWEST_STEPS ? 1.3 : 1.1) * span) / steps;
  const step = ownStep ?? roundStep(Math.min(converted || span / FEWEST_STEPS, span), variable.kind === "count");
  const first = ownStep ? low : settled(Math.ceil(settled(low / step)) * step);
  const count = Math.floor(settled((high - first) / step) + 1e-6) + 1;
  if (count < 1) throw new VariantError(`${variable.name}: no round value lies between ${range.from} and ${range.to}.`);
  if (count > MOST_VALUES) throw new VariantError(`${variable.name}: the step is too fine for so wide a range.`);
  const places = Math.max(placesOf(step), placesOf(first), ownStep ? typedPlaces(from) : 0);
  return { count, at: (place) => printed(Number((first + place * step).toFixed(12)), places, unit) };
}

const fromSpan = (from: Quantity, to: Quantity): number => fromSI(to.value, from.unit) - fromSI(from.value, from.unit);
