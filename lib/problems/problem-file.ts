import { findSolver, solvers } from "../models";
import type { Fault, Setup, Solution, Solver, Warning } from "../solver/solver";
import { KINDS, type UnitSystem } from "../units/kinds";
import { plainText } from "../units/numeral";
import { fromSI, readUnit, type Unit } from "../units/unit";

/** A problem's result as `swarf solve --json` prints it. */
export interface ProblemResult {
  readonly id: unknown;
  readonly values?: Setup;
  readonly warnings: readonly Pick<Warning, "kind" | "message">[];
  readonly assumptions?: readonly string[];
  readonly error?: string;
}

export interface SolvedEntry {
  readonly result: ProblemResult;
  readonly worked?: {
    readonly solver: Solver;
    readonly solution: Solution;
    readonly units: Readonly<Record<string, Unit>>;
  };
}

class EntryError extends Error {}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function textsOf(value: unknown, key: string, example: string): Record<string, string> {
  const entries = isRecord(value) ? Object.entries(value) : undefined;
  if (value !== undefined && !entries) throw new EntryError(`"${key}" must be an object such as ${example}.`);
  const odd = entries?.find(([, text]) => typeof text !== "string" && typeof text !== "number");
  if (odd) throw new EntryError(`In "${key}", ${odd[0].slice(0, 60)} must be text, as in ${example}.`);
  return Object.fromEntries((entries ?? []).map(([name, text]) => [name.trim(), String(text)]));
}

function unitsAsked(find: Readonly<Record<string, string>>, { variables }: Solver): Record<string, Unit> {
  const known = Object.entries(variables).filter(([name]) => Object.hasOwn(find, name));
  return Object.fromEntries(
    known.map(([name, { kind }]) => {
      const text = plainText((find[name] ?? "").slice(0, 60)) || (KINDS[kind].bare ?? "");
      const unit = readUnit(text, kind);
      if (!unit)
        throw new EntryError(
          `${name} cannot be given in "${text}": it is ${KINDS[kind].noun}${KINDS[kind].si[0] ? `, so ask for a unit such as ${KINDS[kind].si[0]}` : ""}.`,
        );
      return [name, unit];
    }),
  );
}

/** A file names variables by id, so the sentence is followed by the ids that it speaks of. */
const withIds = ({ message, variables }: Fault): string =>
  variables.length
    ? `${message.replace(/\.$/, "")} (${variables.join(", ")})${message.endsWith(".") ? "." : ""}`
    : message;

function solveChecked(entry: Record<string, unknown>, id: unknown, system?: UnitSystem): SolvedEntry {
  const solver = findSolver(String(entry.model).trim());
  const named =
    entry.model === undefined
      ? "The problem names no model"
      : `There is no model ${JSON.stringify(entry.model).slice(0, 60)}`;
  if (!solver) throw new EntryError(`${named}. The models are ${solvers.map((each) => each.id).join(", ")}.`);
  const options = entry.options ?? {};
  if (!isRecord(options)) throw new EntryError('"options" must be an object.');
  const given = textsOf(entry.given, "given", '{ "feed": "0.2 mm/rev" }');
  const find = textsOf(entry.find ?? undefined, "find", '{ "cuttingTime": "min" }');
  const units = unitsAsked(find, solver);
  const outcome = solver.solve({ given, find: Object.keys(find), options, system });
  const warnings = outcome.warnings.map(({ kind, message }) => ({ kind, message }));
  if (!outcome.ok) {
    const readings = outcome.warnings
      .filter(({ readAs }) => readAs)
      .map(({ message, readAs }) => `${message.replace(/\.$/, "")} (${readAs}).`);
    return { result: { id, error: [...outcome.faults.map(withIds), ...readings].join(" "), warnings } };
  }
  if (!outcome.answers.length) throw new EntryError('Nothing is asked: add "find", such as { "cuttingTime": "min" }.');
  const asked = Object.entries(units).flatMap(([name, unit]) => {
    const value = outcome.answers.find(({ variable }) => variable === name)?.amount?.value ?? outcome.values[name];
    return value === undefined ? [] : [[name, fromSI(value, unit)] as const];
  });
  const values = { ...outcome.setups?.[0], ...Object.fromEntries(asked) };
  return {
    result: { id, values, warnings, assumptions: outcome.assumptions },
    worked: { solver, solution: outcome, units },
  };
}

/** Solves one entry of a problem file. An entry that cannot be solved gets an error, never an exception. */
export function solveEntry(entry: unknown, place = 0, system?: UnitSystem): SolvedEntry {
  const id = (isRecord(entry) ? entry.id : undefined) ?? String(place + 1);
  try {
    if (!isRecord(entry)) throw new EntryError('A problem must be an object with "model", "given" and "find".');
    return solveChecked(entry, id, system);
  } catch (error) {
    if (!(error instanceof EntryError)) throw error;
    return { result: { id, error: error.message, warnings: [] } };
  }
}

/** Solves a problem written as in a problem file, and returns what `swarf solve --json` prints for it. */
export function solveProblem(problem: {
  readonly id?: string;
  readonly model: string;
  readonly given: Readonly<Record<string, string>>;
  readonly find?: Readonly<Record<string, string>>;
  readonly options?: Readonly<Record<string, unknown>>;
}): ProblemResult {
  return solveEntry(problem).result;
}
