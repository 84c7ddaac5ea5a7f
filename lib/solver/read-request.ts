import { inSentence } from "../text/list";
import type { UnitSystem } from "../units/kinds";
import { echo, isUnreadable, type Quantity, readQuantity } from "../units/quantity";
import { type OptionValues, readOptions } from "./options";
import { type Failure, type Fault, failure, type Request, type Solver, type Warning } from "./solver";
import { isPossible, isUsual, limitsOf, possibleRange, shown, type Variable, type Variables } from "./variable";

/** A request whose every part has been read and found possible. */
export interface Question {
  readonly ok: true;
  /** In the order of the solver's variables. */
  readonly given: Readonly<Record<string, Quantity>>;
  readonly find: readonly string[];
  readonly options: OptionValues;
  readonly system: UnitSystem;
  readonly warnings: readonly Warning[];
}

/** The variable that a wrong name most likely meant: the same letters, or one of its other names. */
function likelyMeant(variables: Variables, typed: string): string | undefined {
  const letters = (text: string): string => [...text.toLowerCase().replace(/[^a-z0-9]/g, "")].sort().join("");
  const isAlike = (a: string, b: string): boolean =>
    a === b || [...a].some((_, at) => a.slice(0, at) + a.slice(at + 1) === b);
  const own = letters(typed.slice(0, 60));
  return Object.entries(variables).find(([id, { name, aliases = [] }]) =>
    [id, name, ...aliases].map(letters).some((other) => isAlike(own, other) || isAlike(other, own)),
  )?.[0];
}

function unknownVariable({ id, variables }: Pick<Solver, "id" | "variables">, typed: string): Fault {
  const meant = likelyMeant(variables, typed);
  const help = meant ? `Did you mean ${meant}?` : `Its variables are ${Object.keys(variables).join(", ")}.`;
  return { kind: "input", message: `The ${id} model has no variable "${typed.slice(0, 60)}". ${help}`, variables: [] };
}

/** The units that most of the givens use. */
export function systemOf(given: readonly Quantity[]): UnitSystem {
  const count = (system: UnitSystem): number => given.filter(({ unit }) => unit.system === system).length;
  return count("us") > count("si") ? "us" : "si";
}

/** Why a value cannot be this variable's, if it cannot. */
export function impossibility(variable: Variable, quantity: Quantity): string | undefined {
  const subject = `The ${inSentence(variable.name)}`;
  if (variable.kind === "count" && !Number.isInteger(quantity.value))
    return `${subject} must be a whole number, not ${echo(quantity)}.`;
  if (isPossible(variable, quantity.value)) return undefined;
  const percent =
    variable.kind === "fraction" && isPossible(variable, quantity.value / 100)
      ? " For a percentage, add the % sign."
      : "";
  return `${subject} must be ${possibleRange(variable, quantity.unit.system ?? "si")}, not ${echo(quantity)}.${percent}`;
}

export function rangeWarnings(name: string, variable: Variable, value: number, system: UnitSystem): Warning[] {
  const subject = `The ${inSentence(variable.name)}, ${shown(variable, value, system)},`;
  const warn = (message: string): Warning[] => [{ kind: "range", message, variables: [name] }];
  if (variable.kind === "count" && Math.abs(value - Math.round(value)) > 1e-6)
    return warn(`${subject} is not a whole number.`);
  if (isUsual(variable, value)) return [];
  const [low, high] = limitsOf(variable).usual.map((limit) => shown(variable, limit, system, 3));
  return warn(`${subject} is possible but unusual: it mostly lies between ${low} and ${high}.`);
}

/** Reads a request's text, reporting every fault at once so that each field can show its own. */
export function readRequest(
  solver: Pick<Solver, "id" | "variables" | "options">,
  request: Request,
): Question | Failure {
  const { values: options, faults } = readOptions(solver.options, request.options ?? {});
  const find = [...new Set(request.find)];
  for (const name of [...Object.keys(request.given), ...find]) {
    if (!Object.hasOwn(solver.variables, name)) faults.push(unknownVariable(solver, name));
  }
  const given: Record<string, Quantity> = {};
  const warnings: Warning[] = [];
  for (const [name, variable] of Object.entries(solver.variables)) {
    const text = request.given[name];
    if (text === undefined) continue;
    const reading = readQuantity(text, variable.kind, {
      unit: request.units?.[name],
      decimalMark: request.decimalMark,
    });
    const message = isUnreadable(reading) ? `${variable.name}: ${reading.message}` : impossibility(variable, reading);
    if (message) faults.push({ kind: "input", message, variables: [name] });
    if (message || isUnreadable(reading)) continue;
    given[name] = reading;
    if (reading.doubt)
      warnings.push({ kind: "reading", message: `${variable.name}: ${reading.doubt}`, variables: [name] });
    warnings.push(...rangeWarnings(name, variable, reading.value, reading.unit.system ?? "si"));
  }
  if (faults.length) return failure(faults, warnings);
  return { ok: true, given, find, options, system: request.system ?? systemOf(Object.values(given)), warnings };
}
