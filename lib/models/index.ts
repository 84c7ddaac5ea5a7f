import type { Solver } from "../solver/solver";
import broaching from "./broaching.model";
import changeGears from "./change-gears.model";
import drilling from "./drilling.model";
import dynamometer from "./dynamometer.model";
import economics from "./economics.model";
import facing from "./facing.model";
import gangDrilling from "./gang-drilling.model";
import grinding from "./grinding.model";
import helicalMilling from "./helical-milling.model";
import hobbing from "./hobbing.model";
import indexing from "./indexing.model";
import milling from "./milling.model";
import multiPassTurning from "./multi-pass-turning.model";
import noseRadiusTurning from "./nose-radius-turning.model";
import oblique from "./oblique.model";
import operationList from "./operation-list.model";
import orthogonal from "./orthogonal.model";
import shaping from "./shaping.model";
import spurGear from "./spur-gear.model";
import surfaceFinish from "./surface-finish.model";
import taper from "./taper.model";
import taylor from "./taylor.model";
import taylorExtended from "./taylor-extended.model";
import taylorFit from "./taylor-fit.model";
import thread from "./thread.model";
import turning from "./turning.model";

/** In the order of the course. Browser code loads one model at a time instead, by its file name. */
export const solvers: readonly Solver[] = [
  orthogonal,
  oblique,
  noseRadiusTurning,
  dynamometer,
  taylor,
  taylorFit,
  taylorExtended,
  surfaceFinish,
  economics,
  turning,
  multiPassTurning,
  facing,
  taper,
  changeGears,
  thread,
  operationList,
  shaping,
  milling,
  drilling,
  gangDrilling,
  grinding,
  broaching,
  spurGear,
  indexing,
  helicalMilling,
  hobbing,
];

export const findSolver = (id: string): Solver | undefined => solvers.find((solver) => solver.id === id);

/** For an id that the project itself names, where a wrong one is a bug. */
export function solverById(id: string): Solver {
  const solver = findSolver(id);
  if (!solver) throw new Error(`No model "${id}"`);
  return solver;
}
