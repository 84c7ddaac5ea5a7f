import { formatNumber, withUnit } from "./format";
import { KINDS, type KindId } from "./kinds";
import { type DecimalMark, plainText, readNumeral } from "./numeral";
import { fromSI, kindOfUnit, readUnit, toSI, type Unit, unitOf } from "./unit";

export const LONGEST_QUANTITY = 100;

/** Costs are in any one currency, so its sign carries nothing. */
const CURRENCY = /\p{Sc}|\b(?:Rs\.?|INR|USD|EUR|GBP|(?:dollar|euro|rupee)s?)(?![a-z])/iu;

/** What was read from typed text. */
export interface Quantity {
  /** In SI. */
  readonly value: number;
  /** How far the true value may lie from it, given the digits typed; in SI. */
  readonly rounding: number;
  readonly unit: Unit;
  /** The number in that unit as a plain decimal, with any trailing zeros that were typed. */
  readonly digits: string;
  /** Set where the text could have been read as another number. */
  readonly doubt?: string;
}

export interface Unreadable {
  readonly fault: "empty" | "number" | "no-unit" | "unknown-unit" | "wrong-kind";
  readonly message: string;
}

export interface ReadingContext {
  /** The unit shown beside the field, which a bare number takes. */
  readonly unit?: string;
  readonly decimalMark?: DecimalMark;
}

export const isUnreadable = (reading: Quantity | Unreadable): reading is Unreadable => "fault" in reading;

/** How the text was understood, to show back to the person who typed it. */
export const echo = ({ digits, unit }: Quantity): string => withUnit(digits, unit.label);

function unitFault(text: string, kindId: KindId): Unreadable {
  const { noun, si, us } = KINDS[kindId];
  const examples = [...new Set([si[0], us[0]])].filter(Boolean).join(" or ");
  const needed = `${noun} is needed${examples ? `, in ${examples} for example` : ""}`;
  if (!text) return { fault: "no-unit", message: `The unit is missing: ${needed}.` };
  const other = kindOfUnit(text);
  if (other) return { fault: "wrong-kind", message: `"${text}" is a unit of ${KINDS[other].noun}, but ${needed}.` };
  return { fault: "unknown-unit", message: `"${text}" is not a unit that Swarf knows; ${needed}.` };
}

/** The part after the first unit of 3°30', 1 h 20 min or 2 ft 6 in. */
function readCompound(number: number, rest: string, kind: KindId, context: ReadingContext): Quantity | undefined {
  const [, first = "", tail = ""] = /^([a-z°'"]+)\.?\s*(?:[,-]|and\b)?\s*(\d.*)$/i.exec(rest) ?? [];
  const unit = ["angle", "time", "length"].includes(kind) && first ? readUnit(first, kind) : undefined;
  if (!unit) return undefined;
  const smaller = readUnsigned(tail, kind, { ...context, unit: unit.label === "°" ? "'" : "" });
  if (isUnreadable(smaller) || smaller.unit.factor >= unit.factor || smaller.value >= unit.factor) return undefined;
  const value = toSI(number, unit) + smaller.value;
  return { value, rounding: smaller.rounding, unit, digits: formatNumber(fromSI(value, unit), 8) };
}

function readUnsigned(text: string, kind: KindId, context: ReadingContext): Quantity | Unreadable {
  const numeral = readNumeral(text, context.decimalMark ?? ".", KINDS[kind].bare === "");
  if (!numeral || /^[.,]?\d(?!\s*\/)|^[,/:^]\s*$|^e[+-]?$/i.test(numeral.rest.trim())) {
    return { fault: "number", message: `"${text}" is not a number. Type digits, such as 12.5 or 3/4.` };
  }
  const rest = numeral.rest.trim().replace(/^-(?=[a-z])/i, "");
  const unitText = rest || (context.unit ?? KINDS[kind].bare ?? "");
  const compound = readCompound(numeral.number, rest, kind, context);
  if (compound) return compound;
  const unit = readUnit(unitText, kind);
  if (!unit) return unitFault(unitText, kind);
  const value = toSI(numeral.number, unit);
  if (!Number.isFinite(value) || value > 1e30 || (value > 0 && value < 1e-30)) {
    return { fault: "number", message: `"${text}" divides by zero, or is too large or too small to use.` };
  }
  const rounding = kind === "count" || unit.inverse ? 0 : numeral.rounding * unit.factor;
  return { value, rounding, unit, digits: numeral.digits ?? formatNumber(numeral.number, 8), doubt: numeral.doubt };
}

/** The one reader for givens, answers and files. */
export function readQuantity(typed: string, kind: KindId, context: ReadingContext = {}): Quantity | Unreadable {
  if (typed.length > LONGEST_QUANTITY)
    return { fault: "number", message: `A value may be at most ${LONGEST_QUANTITY} characters long.` };
  const plain = plainText(typed).replace(/^[=≈~Øø⌀∅φΦϕ]\s*/, "");
  const text = kind === "number" || kind === "costRate" ? plain.replace(CURRENCY, "").trim() : plain;
  if (!text) return { fault: "empty", message: "Enter a value." };
  if (/^[+-]?[.,]?$/.test(text)) return { fault: "number", message: "The number is not finished." };
  // 2:30 could be hours or minutes.
  if (kind === "time" && /\d:\d/.test(text)) return { fault: "number", message: "Name the units, as in 2 min 30 s." };
  const reading = readUnsigned(text.replace(/^[+-]\s*/, ""), kind, context);
  if (isUnreadable(reading) || !text.startsWith("-") || reading.value === 0) return reading;
  return { ...reading, value: -reading.value, digits: `-${reading.digits}` };
}

/** The SI value of a quantity that the project itself states, where a misspelling is a bug. */
export function siValue(stated: string | number, kind: KindId): number {
  if (typeof stated === "number") return stated;
  const reading = readQuantity(stated, kind);
  if (isUnreadable(reading)) throw new Error(reading.message);
  return reading.value;
}

/** An SI value as a number of the named unit. */
export const inUnit = (value: number, unit: string, kind: KindId): number => fromSI(value, unitOf(unit, kind));
