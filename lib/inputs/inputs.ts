import { type Option, optionText } from "../solver/options";
import { systemOf } from "../solver/read-request";
import type { Request, Solver } from "../solver/solver";
import { variableIn } from "../solver/variable";
import type { UnitSystem } from "../units/kinds";
import type { DecimalMark } from "../units/numeral";
import { unitOf } from "../units/unit";
import { type Field, fieldFor, fieldIn, fieldOf, readField } from "./field";

/** All that a person has entered into a solver. */
export interface Inputs {
  readonly given: Readonly<Record<string, Field>>;
  readonly find: readonly string[];
  /** As text, and only those that have been set. */
  readonly options: Readonly<Record<string, string>>;
  readonly system: UnitSystem;
}

export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

export function without<T>(record: Readonly<Record<string, T>>, key: string): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([other]) => other !== key));
}

function textOfOption(option: Option | undefined, value: unknown): string {
  return option?.type === "text" && typeof value !== "string" ? JSON.stringify(value) : optionText(value);
}

export function inputsOf(solver: Solver, { given, find = [], options = {} }: Solver["example"]): Inputs {
  const fields = mapValues(given, (text, name) => fieldOf(text, variableIn(solver.variables, name), "si"));
  const readings = Object.entries(fields).flatMap(
    ([name, field]) => readField(field, variableIn(solver.variables, name)) ?? [],
  );
  return {
    given: fields,
    find,
    options: mapValues(options, (value, id) => textOfOption(solver.options[id], value)),
    system: systemOf(readings),
  };
}

export function requestOf({ given, find, options, system }: Inputs, decimalMark?: DecimalMark): Request {
  return {
    given: mapValues(given, ({ text }) => text),
    units: mapValues(given, ({ unit }) => unit),
    find,
    options,
    system,
    decimalMark,
  };
}

export function inSystem(inputs: Inputs, system: UnitSystem, { variables }: Solver, decimalMark?: DecimalMark): Inputs {
  return {
    ...inputs,
    system,
    given: mapValues(inputs.given, (field, name) => fieldIn(system, field, variableIn(variables, name), decimalMark)),
  };
}

const DRAGGED_DIGITS = 3;

/** Sets givens to SI values, each rounded in the unit that its field shows. */
export function withValues(inputs: Inputs, values: Readonly<Record<string, number>>, { variables }: Solver): Inputs {
  const given = mapValues(inputs.given, (field, name) => {
    const value = values[name];
    return value === undefined
      ? field
      : fieldFor(value, unitOf(field.unit, variableIn(variables, name).kind), DRAGGED_DIGITS);
  });
  return { ...inputs, given };
}

/** Takes a given's value as another variable's. */
export function withGivenRenamed(inputs: Inputs, from: string, to: string): Inputs {
  const given = Object.entries(inputs.given).map(([name, field]) => [name === from ? to : name, field]);
  return { ...inputs, given: Object.fromEntries(given), find: inputs.find.filter((name) => name !== to) };
}
