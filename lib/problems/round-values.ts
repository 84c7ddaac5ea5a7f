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

/** Sheds the last bits, in which machines differ, so that they never decide a rounding. */
const settled = (number: number): number => Number(number.toPrecision(9));
const roundTo = (number: number, digits: number): number => Number((settled(number) * (1 + 1e-12)).toPrecision(digits));
const powerOf = (number: number): number => Number(number.toExponential().split("e")[1]);
const significant = (number: number): number => (number.toExponential().split("e")[0] ?? "").replace(/\D/g, "").length;
const placesOf = (number: number): number => Math.max(0, significant(number) - 1 - powerOf(number));
const typedPlaces = ({ digits }: Quantity): number => /\.(\d+)$/.exec(digits)?.[1]?.length ?? 0;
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
  return working.label === "W" && value >= 1000 ? unitOf("kW", "power") : working;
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
  const digits = Math.abs(roundTo(number, 2) / settled(number) - 1) <= CONVERSION_SLACK ? 2 : 3;
  const rounded = roundTo(number, digits);
  return printed(rounded, digits - 1 - powerOf(rounded), unit);
}

/** A value that follows from the drawn state, as an instrument would show it, in the manner of the worked example's. */
export function measuredText(value: number, example: string, variable: Variable, system: UnitSystem): string {
  const model = read(example, variable);
  const unit = unitIn({ ...model, value }, variable, system);
  const number = settled(fromSI(value, unit));
  if (variable.kind === "count" || Math.abs(number) < 1e-9) return printed(Math.round(number), 0, unit);
  if (significant(number) <= DERIVED_DIGITS + 1) {
    const typed = unit.label === model.unit.label ? Math.min(typedPlaces(model), 4) : 0;
    return printed(number, Math.max(placesOf(number), typed), unit);
  }
  const digits = Math.min(Math.max(DERIVED_DIGITS, significant(Number(model.digits))), DERIVED_DIGITS + 1);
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
