import type { Step } from "../../solver/solver";
import { formatNumber } from "../../units/format";
import { fractionSource } from "../exact";
import { working } from "../working";
import { compoundSource, compoundSteps } from "./compound-steps";
import { angleSteps, circleStep, crankStep, directStep, nearestCircleStep } from "./crank-steps";
import { differentialSteps } from "./differential-steps";
import { chain, type Job, movementSource } from "./job";
import { type IndexingSetup, type RatedSetup, shareIndexed, trainRatio } from "./setup";
import { errorText } from "./setup-text";

/** The set-up's movement at each step, and what that comes to in one turn of the work. */
function movementAndTotal(setup: IndexingSetup, wormRatio: number): [string, string] {
  if (setup.method === "direct") return [`${setup.holes}`, `${setup.circle}`];
  if (setup.method === "compound") return [compoundSource(setup), `${wormRatio}`];
  if (setup.method !== "differential") return [movementSource(setup), `${wormRatio}`];
  const sign = setup.plateDirection === "with" ? "-" : "+";
  return [movementSource(setup), `${wormRatio} ${sign} ${fractionSource(trainRatio(setup))}`];
}

function checkStep(setup: RatedSetup, { divisions, head }: Job): Step {
  const [movement, total] = movementAndTotal(setup, head.wormRatio);
  const share = shareIndexed(setup, head.wormRatio);
  const reason = "Work forwards from the set-up, comparing one step with the movement for a whole turn of the work.";
  if (divisions !== undefined && setup.angleError === 0)
    return working("Check the divisions", reason, [`divisions = (${total})/(${movement}) = ${divisions}`]);
  const angle = `${formatNumber(share.mul(360).valueOf(), 9)}deg`;
  const line = chain("'angle indexed'", `360deg * ((${movement})/(${total}))`, angle);
  const remark = setup.angleError === 0 ? undefined : `Each step turns the work ${errorText(setup.angleError)}.`;
  return working("Check the angle", reason, [line], { remark });
}

function methodSteps(setup: RatedSetup, job: Job): Step[] {
  switch (setup.method) {
    case "direct":
      return [directStep(setup, job)];
    case "simple":
      return [crankStep(job), setup.angleError === 0 ? circleStep(setup, job) : nearestCircleStep(setup, job)];
    case "compound":
      return [crankStep(job), ...compoundSteps(setup, job)];
    case "differential":
      return [crankStep(job), ...differentialSteps(setup, job)];
  }
}

/** The working for a set-up, as it is done by hand. */
export const indexingSteps = (setup: RatedSetup, job: Job): Step[] => [
  ...angleSteps(job),
  ...methodSteps(setup, job),
  checkStep(setup, job),
];
