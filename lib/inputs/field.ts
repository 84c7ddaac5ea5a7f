import { type Variable, workingUnit } from "../solver/variable";
import { formatNumber } from "../units/format";
import { KINDS, type UnitSystem } from "../units/kinds";
import { type DecimalMark, plainText, readNumeral } from "../units/numeral";
import { isUnreadable, type Quantity, readQuantity } from "../units/quantity";
import { fromSI, readUnit, type Unit, unitOf } from "../units/unit";

/** A given as its field holds it. A unit typed in the text wins over the one beside it. */
export interface Field {
  readonly text: string;
  readonly unit: string;
  /** The field before a change of unit system, so that changing back loses no digits. */
  readonly converted?: Field;
}

// One digit more than answers show, so that they stay the same across a change of units.
const CONVERTED_DIGITS = 5;

export function readField(field: Field, variable: Variable, decimalMark?: DecimalMark): Quantity | undefined {
  const reading = readQuantity(field.text, variable.kind, { unit: field.unit, decimalMark });
  return isUnreadable(reading) ? undefined : reading;
}

export function unitsOnOffer(variable: Variable, system: UnitSystem): string[] {
  const { kind } = variable;
  const labels = [...KINDS[kind][system], ...KINDS[kind].si, ...KINDS[kind].us].map((text) => unitOf(text, kind).label);
  return [...new Set([workingUnit(variable, system).label, ...labels])];
}

/** Parts text such as "0.2 mm/rev" into number and unit. What cannot be parted stays whole. */
export function fieldOf(text: string, variable: Variable, system: UnitSystem): Field {
  const plain = plainText(text);
  const rest = readNumeral(plain.replace(/^[+-]\s*/, ""), ".")?.rest ?? / \S+$/.exec(plain)?.[0];
  const unit = rest === undefined || rest.length > 40 ? undefined : readUnit(rest, variable.kind);
  if (!unit || rest === undefined) return { text, unit: workingUnit(variable, system).label };
  return { text: plain.slice(0, plain.length - rest.length), unit: unit.label };
}

/** The field as one text that reads the same in any locale. */
export function fieldText(field: Field, variable: Variable, decimalMark?: DecimalMark): string {
  const reading = readField(field, variable, decimalMark);
  if (reading?.doubt) return `${reading.digits} ${reading.unit.label}`.trim();
  const isBare = readNumeral(plainText(field.text).replace(/^[+-]\s*/, ""), ".")?.rest === "";
  return isBare ? `${field.text.trim()} ${field.unit}`.trim() : field.text;
}

export const fieldFor = (value: number, unit: Unit, digits: number): Field => ({
  text: String(Number(formatNumber(fromSI(value, unit), digits))),
  unit: unit.label,
});

export function fieldIn(system: UnitSystem, field: Field, variable: Variable, decimalMark?: DecimalMark): Field {
  // A pitch names a standard thread, which stays metric or inch.
  if (variable.kind === "pitch") return field;
  const reading = readField(field, variable, decimalMark);
  const unit = workingUnit(variable, system);
  if (!field.text.trim()) return { text: "", unit: unit.label };
  if (field.converted && readField(field.converted, variable, decimalMark)?.unit.system === system)
    return field.converted;
  if (!reading?.unit.system || reading.unit.system === unit.system || !unit.system) return field;
  return { ...fieldFor(reading.value, unit, CONVERTED_DIGITS), converted: field };
}
