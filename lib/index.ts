// What the package exports. These names are released: add to them, and never take one away.
export { findSolver, solvers } from "./models";
export { type ProblemResult, solveProblem } from "./problems/problem-file";
export type {
  Answer,
  Failure,
  Fault,
  Outcome,
  Request,
  Setup,
  Solution,
  Solver,
  Step,
  Values,
  Warning,
} from "./solver/solver";
export { stepToTex } from "./solver/step-tex";
export { stepToText } from "./solver/step-text";
export type { Variable } from "./solver/variable";
export type { KindId, UnitSystem } from "./units/kinds";
export { isUnreadable, type Quantity, readQuantity, type Unreadable } from "./units/quantity";
