import type { Known, Law } from "./law";
import { distinct } from "./propagate";
import { dot, plusScaled, solveSymmetric, type Vector } from "./span";
import type { Circuit } from "./structure";
import { isPossible, limitsOf, type Variable, type Variables, variableIn } from "./variable";

const STARTS = 24;
const MOST_ITERATIONS = 60;
// A descent that keeps gaining next to nothing is heading for no root.
const MOST_CRAWLS = 6;
const NUDGE = 1e-7;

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

interface Landscape {
  errorsAt(point: Vector): Vector;
  /** For each coordinate, how the errors move with it. */
  slopesAt(point: Vector): Vector[];
}

/** Levenberg-Marquardt: it copes with more unknowns than equations, as when only a ratio of two forces matters. */
function descend({ errorsAt, slopesAt }: Landscape, start: Vector): Vector {
  let [point, errors, damping, crawls] = [start, errorsAt(start), 1e-2, 0];
  let slopes = slopesAt(point);
  for (let iteration = 0; iteration < MOST_ITERATIONS && damping < 1e6 && crawls < MOST_CRAWLS; iteration++) {
    const [rows, added, size] = [slopes, damping, dot(errors, errors)];
    if (size < 1e-27) break;
    const normal = (i: number, j: number): number => dot(rows[i] ?? [], rows[j] ?? []) + (i === j ? added : 0);
    const pull = rows.map((row) => dot(row, errors));
    const next = plusScaled(point, -1, solveSymmetric(normal, pull));
    const nextErrors = errorsAt(next);
    const left = dot(nextErrors, nextErrors) / size;
    if (left < 1) [point, errors, slopes, damping] = [next, nextErrors, slopesAt(next), Math.max(damping / 10, 1e-12)];
    else damping *= 10;
    if (left > 0.9 && left < 1) crawls++;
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
  const place = ({ unknown, variable, scale }: (typeof axes)[number], coordinate = 0): void => {
    const value = scale.value(coordinate);
    trial.set(unknown, isPossible(variable, value) ? value : Number.NaN);
  };
  // asinh is linear near zero and logarithmic far from it, so that a start off by a thousand still converges.
  const errorOf = (law: Law, at: number): number => {
    const [left, right] = law.sides(trial);
    return Math.asinh(left / (sizes[at] || 1)) - Math.asinh(right / (sizes[at] || 1));
  };
  const errorsAt = (point: Vector): Vector => {
    for (const [at, axis] of axes.entries()) place(axis, point[at]);
    return laws.map(errorOf);
  };
  const slopesAt = (point: Vector): Vector[] => {
    const errors = errorsAt(point);
    return axes.map((axis, column) => {
      place(axis, (point[column] ?? 0) + NUDGE);
      const slopes = laws.map((law, at) =>
        law.names.includes(axis.unknown) ? (errorOf(law, at) - (errors[at] ?? 0)) / NUDGE : 0,
      );
      place(axis, point[column]);
      return slopes;
    });
  };
  const roots: number[] = [];
  for (let attempt = 0; attempt < STARTS * Math.min(unknowns.length, 3); attempt++) {
    // Multiples of irrational numbers spread the starts evenly, and the same way every time.
    const start = axes.map(({ scale }, at) =>
      scale.start((0.5 + attempt * Math.sqrt([2, 3, 5, 7, 11, 13, 17, 19][at % 8] ?? 2) * (1 + (at >> 3))) % 1),
    );
    if (!errorsAt(start).every(Number.isFinite)) continue;
    errorsAt(descend({ errorsAt, slopesAt }, start));
    if (laws.every((law) => law.holds(trial, 1e-11))) roots.push(trial.get(name) ?? Number.NaN);
  }
  const usual = typical.get(name) ?? 0;
  return distinct(roots).sort((a, b) => Math.abs(a - usual) - Math.abs(b - usual));
}
