import type { Solver } from "../solver/solver";
import changeGears from "./change-gears.model";
import facing from "./facing.model";
import multiPassTurning from "./multi-pass-turning.model";
import orthogonal from "./orthogonal.model";
import taper from "./taper.model";
import taylor from "./taylor.model";
import taylorExtended from "./taylor-extended.model";
import thread from "./thread.model";
import turning from "./turning.model";

/** In the order of the course. Browser code loads one model at a time instead, by its file name. */
export const solvers: readonly Solver[] = [
  orthogonal,
  taylor,
  taylorExtended,
  turning,
  multiPassTurning,
  facing,
  taper,
  changeGears,
  thread,
];

export const findSolver = (id: string): Solver | undefined => solvers.find((solver) => solver.id === id);

/** For an id that the project itself names, where a wrong one is a bug. */
export function solverById(id: string): Solver {
  const solver = findSolver(id);
  if (!solver) throw new Error(`No model "${id}"`);
  return solver;
}
