import type { Known } from "./law";
import { distinct } from "./propagate";
import { dot, plusScaled, solveLinear, type Vector } from "./span";
import type { Circuit } from "./structure";
import { isPossible, limitsOf, type Variable, type Variables, variableIn } from "./variable";

const STARTS = 24;
const MOST_ITERATIONS = 60;

/** The coordinate in which an unknown is searched: its logarithm where it is a positive size. */
interface Scale {
  value(coordinate: number): number;
  /** A starting coordinate from a number between 0 and 1. */
  start(share: number): number;
}

function scaleOf(variable: Variable, typical: number): Scale {
  const { low, high } = limitsOf(variable);
  if (Number.isFinite(high - low)) return { value: (x) => low + x * (high - low), start: (share) => share };
  if (low === 0 && variable.atLeast === undefined)
    return { value: (x) => typical * Math.exp(x), start: (share) => 7 * (share - 0.5) };
  if (Number.isFinite(low)) return { value: (x) => low + (typical - low) * Math.sinh(x), start: (share) => 3 * share };
  return { value: (x) => typical * Math.sinh(x), start: (share) => 7 * (share - 0.4) };
}

/** Levenberg-Marquardt: it copes with more unknowns than equations, as when only a ratio of two forces matters. */
function descend(errorsAt: (point: Vector) => Vector, start: Vector): Vector {
  let [point, errors, damping] = [start, errorsAt(start), 1e-2];
  for (let iteration = 0; iteration < MOST_ITERATIONS && dot(errors, errors) > 1e-27 && damping < 1e6; iteration++) {
    const [here, base] = [point, errors];
    const slopes = here.map((x, at) =>
      plusScaled(errorsAt(here.with(at, x + 1e-7)), -1, base).map((change) => change * 1e7),
    );
    const normal = slopes.map((row, i) => slopes.map((column, j) => dot(row, column) + (i === j ? damping : 0)));
    const next = plusScaled(
      here,
      -1,
      solveLinear(
        normal,
        slopes.map((row) => dot(row, base)),
      ),
    );
    const nextErrors = errorsAt(next);
    if (dot(nextErrors, nextErrors) < dot(base, base))
      [point, errors, damping] = [next, nextErrors, Math.max(damping / 10, 1e-12)];
    else damping *= 10;
  }
  return point;
}

/** Every possible value of the circuit's variable that a spread of starting points leads to, the most ordinary first. */
export function rootsOf(
  { name, laws, unknowns }: Circuit,
  known: Known,
  variables: Variables,
  typical: Known,
): number[] {
  const trial = new Map(known);
  const axes = unknowns.map((unknown) => {
    const variable = variableIn(variables, unknown);
    return { unknown, variable, scale: scaleOf(variable, typical.get(unknown) ?? 1) };
  });
  const sizes = laws.map((law) => 0.1 * Math.max(...law.sides(typical).map(Math.abs)));
  const errorsAt = (point: Vector): Vector => {
    for (const [at, { unknown, variable, scale }] of axes.entries()) {
      const value = scale.value(point[at] ?? 0);
      trial.set(unknown, isPossible(variable, value) ? value : Number.NaN);
    }
    // asinh is linear near zero and logarithmic far from it, so that a start off by a thousand still converges.
    return laws.map((law, at) =>
      law
        .sides(trial)
        .map((side) => Math.asinh(side / (sizes[at] || 1)))
        .reduce((left, right) => left - right),
    );
  };
  const roots: number[] = [];
  for (let attempt = 0; attempt < STARTS * Math.min(unknowns.length, 3); attempt++) {
    // Multiples of irrational numbers spread the starts evenly, and the same way every time.
    const start = axes.map(({ scale }, at) =>
      scale.start((0.5 + attempt * Math.sqrt([2, 3, 5, 7, 11, 13, 17, 19][at % 8] ?? 2) * (1 + (at >> 3))) % 1),
    );
    if (!errorsAt(start).every(Number.isFinite)) continue;
    errorsAt(descend(errorsAt, start));
    if (laws.every((law) => law.holds(trial, 1e-11))) roots.push(trial.get(name) ?? Number.NaN);
  }
  const usual = typical.get(name) ?? 0;
  return distinct(roots).sort((a, b) => Math.abs(a - usual) - Math.abs(b - usual));
}
