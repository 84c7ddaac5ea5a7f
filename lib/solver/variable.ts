import { inSentence } from "../text/list";
import { formatNumber, RESULT_DIGITS, withUnit } from "../units/format";
import { KINDS, type KindId, type UnitSystem } from "../units/kinds";
import { siValue } from "../units/quantity";
import { fromSI, type Unit, unitOf } from "../units/unit";
import type { Amount, Answer } from "./solver";

/** Text with a unit, or a pure number. */
type Stated = string | number;

export interface Variable {
  /** In plain form: "F_c", "φ". */
  readonly symbol: string;
  readonly name: string;
  readonly kind: KindId;
  /** What other books call it. */
  readonly aliases?: readonly string[];
  /** What it means, where the name leaves a doubt. */
  readonly note?: string;
  /** The limits of the possible. With no lower limit a variable must be above zero, unless it is `signed`. */
  readonly above?: Stated;
  readonly atLeast?: Stated;
  readonly below?: Stated;
  readonly atMost?: Stated;
  readonly signed?: boolean;
  /** Outside this range a value draws a gentle warning, and a root inside it is preferred. */
  readonly usual?: readonly [Stated, Stated];
  /** The units to work in, where they are not its kind's. */
  readonly units?: Readonly<Partial<Record<UnitSystem, string>>>;
  /** It counts finished things, so an answer rounded down to a whole number is right too. */
  readonly mayRoundDown?: boolean;
  /** It serves the working, so it is never suggested as a given. */
  readonly auxiliary?: boolean;
}

export type Variables = Readonly<Record<string, Variable>>;

export interface Limits {
  readonly low: number;
  readonly high: number;
  readonly usual: readonly [number, number];
}

export function variableIn(variables: Variables, name: string): Variable {
  const variable = Object.hasOwn(variables, name) ? variables[name] : undefined;
  if (!variable) throw new Error(`No variable "${name}"`);
  return variable;
}

/** Its name as it stands inside a sentence. */
export const nameOf = (variables: Variables, name: string): string => inSentence(variableIn(variables, name).name);

export function workingUnit(variable: Variable, system: UnitSystem): Unit {
  return unitOf(variable.units?.[system] ?? KINDS[variable.kind][system][0], variable.kind);
}

export function amountOf(
  variable: Variable,
  value: number,
  system: UnitSystem,
  digits: number = RESULT_DIGITS,
): Amount {
  const unit = workingUnit(variable, system);
  return { value, digits: formatNumber(fromSI(value, unit), digits), unit: unit.label };
}

/** A value with its unit, for a sentence or a label. */
export function shown(variable: Variable, value: number, system: UnitSystem, digits: number = RESULT_DIGITS): string {
  const amount = amountOf(variable, value, system, digits);
  return withUnit(amount.digits, amount.unit);
}

/** An SI value as text that can be given to a solver with nothing lost. */
export function exactText(variable: Variable, value: number, system: UnitSystem = "si"): string {
  const unit = workingUnit(variable, system);
  return `${variable.kind === "count" ? Math.round(value) : fromSI(value, unit).toPrecision(15)} ${unit.label}`;
}

export function answerOf(variables: Variables, name: string, value: number, system: UnitSystem): Answer {
  const variable = variableIn(variables, name);
  const percent = variable.kind === "fraction" ? ` (${withUnit(formatNumber(100 * value), "%")})` : "";
  return {
    label: variable.name,
    text: shown(variable, value, system) + percent,
    variable: name,
    amount: amountOf(variable, value, system),
  };
}

const limitsRead = new WeakMap<Variable, Limits>();

export function limitsOf(variable: Variable): Limits {
  let limits = limitsRead.get(variable);
  if (!limits) {
    const si = (stated: Stated): number => siValue(stated, variable.kind);
    const low = si(variable.above ?? variable.atLeast ?? (variable.signed ? -Infinity : 0));
    const high = si(variable.below ?? variable.atMost ?? Infinity);
    limits = { low, high, usual: variable.usual ? [si(variable.usual[0]), si(variable.usual[1])] : [low, high] };
    limitsRead.set(variable, limits);
  }
  return limits;
}

const slack = (limit: number): number => (Number.isFinite(limit) ? 1e-9 * Math.abs(limit) : 0);

export function isPossible(variable: Variable, value: number): boolean {
  const { low, high } = limitsOf(variable);
  const highEnough = variable.atLeast === undefined ? value > low + slack(low) : value >= low - slack(low);
  const lowEnough = variable.atMost === undefined ? value < high - slack(high) : value <= high + slack(high);
  return highEnough && lowEnough;
}

export function isUsual(variable: Variable, value: number): boolean {
  const [low, high] = limitsOf(variable).usual;
  return value >= low - slack(low) && value <= high + slack(high);
}

/** Completes "It must be …". */
export function possibleRange(variable: Variable, system: UnitSystem): string {
  const { low, high } = limitsOf(variable);
  const text = (limit: number): string => (limit === 0 ? "0" : shown(variable, limit, system));
  const parts = [
    Number.isFinite(low) && `${variable.atLeast === undefined ? "more than" : "at least"} ${text(low)}`,
    Number.isFinite(high) && `${variable.atMost === undefined ? "less than" : "at most"} ${text(high)}`,
  ];
  return parts.filter(Boolean).join(" and ") || "finite";
}
