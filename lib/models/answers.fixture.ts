import type { Request, Solver } from "../solver/solver";
import { variableIn } from "../solver/variable";
import { inUnit } from "../units/quantity";

/** The answers, each in the unit asked for. A problem that cannot be solved throws its first fault. */
export function answersIn(
  solver: Solver,
  given: Request["given"],
  units: Readonly<Record<string, string>>,
  options?: Request["options"],
): Record<string, number> {
  const outcome = solver.solve({ given, find: Object.keys(units), options });
  if (!outcome.ok) throw new Error(outcome.faults[0]?.message);
  return Object.fromEntries(
    Object.entries(units).map(([name, unit]) => [
      name,
      inUnit(outcome.values[name] ?? Number.NaN, unit, variableIn(solver.variables, name).kind),
    ]),
  );
}
