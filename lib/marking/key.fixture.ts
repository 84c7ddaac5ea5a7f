import { solverById } from "../models";
import type { Request } from "../solver/solver";
import { type Key, keyOf } from "./key";

export function keyFor(
  model: string,
  given: Request["given"],
  find: readonly string[] = [],
  options: Request["options"] = {},
): Key {
  const key = keyOf(solverById(model), { given, find, options });
  if (!key) throw new Error(`These givens do not solve ${model}`);
  return key;
}

/** By hand: r = 0.4167, φ = 23.86°, F_s = 895.2 N, μ = 0.6400. */
export const CUT = {
  rakeAngle: "10 deg",
  uncutThickness: "0.25 mm",
  chipThickness: "0.6 mm",
  cuttingForce: "1200 N",
  thrustForce: "500 N",
};

/** By hand: V = 15.71 m/min, Q = 1924 mm³/min, P = 128.3 W, M = 3.063 N·m, F_c = 500 N. */
export const ROD = {
  length: "150 mm",
  initialDiameter: "12.5 mm",
  finalDiameter: "12 mm",
  spindleSpeed: "400 rpm",
  feedRate: "200 mm/min",
  specificEnergy: "4 W*s/mm^3",
};
