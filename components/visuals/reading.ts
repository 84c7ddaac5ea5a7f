import type { Axis, ChartPoint } from "@/components/charts/chart";
import type { Values } from "@/lib/solver/solver";
import { exactText, shown, type Variable, variableIn, workingUnit } from "@/lib/solver/variable";
import { fromSI } from "@/lib/units/unit";
import type { Solved } from "./visuals";

/** A solution as figures and charts need it. Each `value` is in SI, and is the solution's own unless it is passed. */
export interface Reading {
  /** "28.3°", or "" for an unknown. */
  text(name: string, value?: number): string;
  /** For a drawing's label: "$φ$ = 28.3°", or the symbol alone for an unknown. */
  label(name: string, value?: number): string;
  axis(name: string): Axis;
  /** In the units of the two variables' axes. */
  point(x: string, y: string, values?: Values): ChartPoint;
  /** Solves again at each of `samples` of `x`, with the variables in `held` as they are, or as `held` sets them. */
  curve(x: string, y: string, samples: readonly number[], held: readonly string[] | Values): ChartPoint[];
}

const LABEL_DIGITS = 3;

export function readingOf({ solver, solution }: Solved, digits: number = LABEL_DIGITS): Reading {
  const { system, options, values: own } = solution;
  const variable = (name: string): Variable => variableIn(solver.variables, name);
  const text: Reading["text"] = (name, value = own[name]) => {
    if (value === undefined) return "";
    // A given is shown with all its digits, so that the figure agrees with the wording.
    return shown(variable(name), value, system, solution.given[name]?.value === value ? 4 : digits);
  };
  const point: Reading["point"] = (x, y, values = own) => {
    const inAxisUnit = (name: string): number =>
      fromSI(values[name] ?? Number.NaN, workingUnit(variable(name), system));
    return [inAxisUnit(x), inAxisUnit(y)];
  };
  return {
    text,
    point,
    label: (name, value = own[name]) =>
      `$${variable(name).symbol}$${value === undefined ? "" : ` = ${text(name, value)}`}`,
    axis(name) {
      const { label } = workingUnit(variable(name), system);
      return { label: variable(name).name + (label && ` (${label})`) };
    },
    curve(x, y, samples, held) {
      const fixed: Values = Array.isArray(held) ? Object.fromEntries(held.map((name) => [name, own[name]])) : held;
      return samples.flatMap((sample) => {
        const given = Object.entries({ ...fixed, [x]: sample }).flatMap(([name, value]) =>
          value === undefined ? [] : [[name, exactText(variable(name), value)]],
        );
        const outcome = solver.solve({ given: Object.fromEntries(given), find: [y], options });
        const found = outcome.ok ? outcome.answers.find((answer) => answer.variable === y)?.amount?.value : undefined;
        return outcome.ok && found !== undefined ? [point(x, y, { [x]: outcome.given[x]?.value, [y]: found })] : [];
      });
    },
  };
}

export function spread(from: number, to: number, count = 25): number[] {
  return Array.from({ length: count }, (_, place) => from + ((to - from) * place) / (count - 1));
}
