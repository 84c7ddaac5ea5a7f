import type { Solution, Solver } from "../solver/solver";
import { nameOf, type Variable } from "../solver/variable";
import type { UnitSystem } from "../units/kinds";
import type { Problem } from "./problem";
import { drawsFrom } from "./random";
import { choicesOf, measuredText, roundIn, VariantError } from "./round-values";
import { givenText } from "./wording";

export { VariantError };

export type Givens = Readonly<Record<string, string>>;

/** One student's version of a problem. */
export interface Variant {
  /** Exactly as they are printed. */
  readonly given: Givens;
  readonly options: Readonly<Record<string, unknown>>;
  /** Worked from the printed text, never from the values before rounding. */
  readonly solution: Solution;
}

/** All the variants of one problem in one unit system. It solves no combination twice. */
export interface Family {
  /** How many combinations the ranges allow, before the unsound ones are set aside. */
  readonly size: number;
  variant(seed: string): Variant;
}

const MOST_DRAWS = 400;

/** False where every student gets the worked example's numbers, as when a problem's data is a table. */
export const varies = (problem: Problem): boolean => Object.keys(problem.vary ?? {}).length > 0;

/** Equal for two variants exactly when they print the same. */
export const fingerprintOf = (given: Givens): string => Object.values(given).join("|");

const isExact = ({ setups }: Solution): boolean =>
  Object.entries(setups?.[0] ?? {}).every(([name, value]) => !name.endsWith("Error") || !value);

/** Solves a problem with other givens, such as those on a student's sheet. */
export function solveVariant(problem: Problem, solver: Solver, given: Givens, system: UnitSystem): Variant {
  const options = problem.options ?? {};
  const outcome = solver.solve({ given, find: problem.find, options, system: problem.system ?? system });
  if (!outcome.ok) throw new VariantError(outcome.faults.map(({ message }) => message).join(" "));
  return { given, options, solution: outcome };
}

function variableOf({ variables, title }: Solver, name: string): Variable {
  const variable = Object.hasOwn(variables, name) ? variables[name] : undefined;
  if (!variable) throw new VariantError(`The model "${title}" has no variable "${name.slice(0, 60)}".`);
  return variable;
}

/** The givens to print: those drawn, those that stay, and those that follow from both. */
function givensFrom(state: Givens, problem: Problem, solver: Solver, system: UnitSystem): Givens {
  const find = Object.keys(problem.given).filter((name) => state[name] === undefined);
  const outcome = find.length ? solver.solve({ given: state, find, options: problem.options, system }) : undefined;
  if (outcome && !outcome.ok) throw new VariantError(outcome.faults.map(({ message }) => message).join(" "));
  const conflict = outcome?.warnings.find(({ kind }) => kind === "conflict");
  if (conflict) throw new VariantError(conflict.message);
  const beside = Object.keys(problem.given).flatMap((name) => outcome?.given[name] ?? []);
  return Object.fromEntries(
    Object.entries(problem.given).map(([name, example]) => {
      const variable = variableOf(solver, name);
      const value = outcome?.answers.find((answer) => answer.variable === name)?.amount?.value ?? outcome?.values[name];
      const text =
        state[name] ?? (value === undefined ? undefined : measuredText(value, example, variable, system, beside));
      if (text === undefined) throw new VariantError(`${variable.name} does not follow from the values drawn.`);
      return [name, givenText(text, solver.variables, name)];
    }),
  );
}

export function familyOf(problem: Problem, solver: Solver, wanted: UnitSystem): Family {
  const system = problem.system ?? wanted;
  // In the order of their names, so that the order in which a file lists them changes nothing.
  const ranges = Object.entries(problem.vary ?? {})
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, range]) => ({ name, choices: choicesOf(range, variableOf(solver, name), system) }));
  const fixed = Object.entries(problem.given)
    .filter(([name]) => !problem.vary?.[name] && !(varies(problem) && problem.derive?.includes(name)))
    .map(([name, text]) => [name, roundIn(text, variableOf(solver, name), system)]);
  const size = ranges.reduce((product, { choices }) => product * choices.count, 1);

  /** A problem whose own example has no exact set-up is about finding the nearest. */
  const wantsNearest = (): boolean => {
    const example = solver.solve({ given: problem.given, options: problem.options });
    return example.ok && !isExact(example);
  };
  /** The variant, or why a lecturer would not set it. */
  const build = (state: Givens): Variant | string => {
    try {
      const variant = solveVariant(problem, solver, givensFrom(state, problem, solver, system), system);
      const [warning] = variant.solution.warnings;
      if (size === 1) return variant;
      if (warning) return warning.message;
      return isExact(variant.solution) || wantsNearest() ? variant : "The set-up is not exact.";
    } catch (error) {
      if (error instanceof VariantError) return error.message;
      throw error;
    }
  };

  const built = new Map<string, Variant | string>();
  return {
    size,
    variant(seed) {
      const draw = drawsFrom(`${problem.id}\n${seed}`);
      let reason = "";
      for (let attempt = 0; attempt < MOST_DRAWS; attempt++) {
        const drawn = Object.fromEntries(ranges.map(({ name, choices }) => [name, choices.at(draw(choices.count))]));
        const key = fingerprintOf(drawn);
        const result = built.get(key) ?? build({ ...Object.fromEntries(fixed), ...drawn });
        built.set(key, result);
        if (typeof result !== "string") return result;
        const values = Object.entries(drawn).map(([name, text]) => `${nameOf(solver.variables, name)} ${text}`);
        reason ||= values.length ? `These ranges give no sound problem. With ${values.join(", ")}: ${result}` : result;
      }
      throw new VariantError(reason);
    },
  };
}

/**
 * The variant that a seed stands for, the same on every machine: round givens, a solution with no warning, and for a
 * search an exact set-up. Throws a VariantError that explains, where the ranges allow none.
 */
export function variantOf(problem: Problem, solver: Solver, seed: string, system: UnitSystem = "si"): Variant {
  return familyOf(problem, solver, system).variant(seed);
}
