import type { Problem } from "@/lib/problems/problem";
import { problems as groovingAndThreading } from "./cnc/grooving-and-threading/problems";
import { problems as machiningParameters } from "./cutting/machining-parameters/problems";
import { problems as measuringForces } from "./cutting/measuring-forces/problems";
import { problems as merchantsCircle } from "./cutting/merchants-circle/problems";
import { problems as noseRadius } from "./cutting/nose-radius/problems";
import { problems as obliqueCutting } from "./cutting/oblique-cutting/problems";
import { problems as powerAndEnergy } from "./cutting/power-and-energy/problems";
import { problems as shearAngle } from "./cutting/shear-angle/problems";
import { problems as toolGeometry } from "./cutting/tool-geometry/problems";
import { problems as gearGenerating } from "./gears/gear-generating/problems";
import { problems as gearMilling } from "./gears/gear-milling/problems";
import { problems as gearTerms } from "./gears/gear-terms/problems";
import { problems as indexing } from "./gears/indexing/problems";
import { problems as broaching } from "./machines/broaching/problems";
import { problems as drilling } from "./machines/drilling/problems";
import { problems as grindingMachines } from "./machines/grinding-machines/problems";
import { problems as milling } from "./machines/milling/problems";
import { problems as shaping } from "./machines/shaping/problems";
import { problems as economics } from "./tools/economics/problems";
import { problems as machinabilityAndFinish } from "./tools/machinability-and-finish/problems";
import { problems as taylorToolLife } from "./tools/taylor-tool-life/problems";
import { problems as changeGears } from "./turning/change-gears/problems";
import { problems as conditionsAndPasses } from "./turning/conditions-and-passes/problems";
import { problems as forceAndPower } from "./turning/force-and-power/problems";
import { problems as taperTurning } from "./turning/taper-turning/problems";
import { problems as turretLathes } from "./turning/turret-lathes/problems";

/** The problems of each lesson, by its id, in the order of the course. */
export const problemsByLesson: Readonly<Record<string, readonly Problem[]>> = {
  "machining-parameters": machiningParameters,
  "tool-geometry": toolGeometry,
  "shear-angle": shearAngle,
  "merchants-circle": merchantsCircle,
  "power-and-energy": powerAndEnergy,
  "oblique-cutting": obliqueCutting,
  "nose-radius": noseRadius,
  "measuring-forces": measuringForces,
  "taylor-tool-life": taylorToolLife,
  "machinability-and-finish": machinabilityAndFinish,
  economics: economics,
  "force-and-power": forceAndPower,
  "conditions-and-passes": conditionsAndPasses,
  "taper-turning": taperTurning,
  "change-gears": changeGears,
  "turret-lathes": turretLathes,
  shaping: shaping,
  milling: milling,
  drilling: drilling,
  "grinding-machines": grindingMachines,
  broaching: broaching,
  "gear-terms": gearTerms,
  indexing: indexing,
  "gear-milling": gearMilling,
  "gear-generating": gearGenerating,
  "grooving-and-threading": groovingAndThreading,
};

export const bank: readonly Problem[] = Object.values(problemsByLesson).flat();

/** For an id that a lesson names: an unknown one fails the build. */
export function problemById(id: string): Problem {
  const problem = bank.find((candidate) => candidate.id === id);
  if (!problem) throw new Error(`No problem "${id}" in the bank`);
  return problem;
}
