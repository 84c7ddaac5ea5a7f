import type { Step } from "../../solver/solver";
import { fractionSource } from "../exact";
import { errorOf } from "../gear-train";
import { clearanceSteps, scalingStep } from "../train-steps";
import { working } from "../working";
import { simpleVerdict } from "./crank-steps";
import { idlersFor } from "./differential";
import { bracketed, chain, type Job, movementSource } from "./job";
import { type DifferentialSetup, turnsOf } from "./setup";
import { counted, movementText } from "./setup-text";

function nearMovementStep(setup: DifferentialSetup, job: Job): Step {
  const crank = turnsOf(setup);
  const assumed = crank.inverse().mul(job.head.wormRatio);
  const remark = `Move the crank ${movementText(setup)}.`;
  if (job.divisions === undefined || assumed.d !== 1n) {
    const reason = `${simpleVerdict(job)} Choose a movement close to it that the plates do allow, and whose error the gears can correct.`;
    const line = chain("'turns'", movementSource(setup), fractionSource(crank));
    return working("Index a nearby movement", reason, [line], { remark });
  }
  return working(
    "Index for a nearby number",
    `${simpleVerdict(job)} Set the crank for ${assumed.n} divisions instead: the plates allow it, and the gears can correct the difference.`,
    [chain("'turns'", `${job.head.wormRatio}/${assumed.n}`, fractionSource(crank), movementSource(setup))],
    { remark },
  );
}

export function differentialSteps(setup: DifferentialSetup, job: Job): Step[] {
  const { wormRatio } = job.head;
  const crank = turnsOf(setup);
  const gain = crank.div(job.share).neg().add(wormRatio).abs();
  const isGained = setup.plateDirection === "with";
  const made = `${bracketed(job.share.inverse())} * ${bracketed(crank)}`;
  const steps = job.divisions === undefined ? "360°/θ steps" : `${job.divisions} steps`;
  const train = setup.drivers.length === 1 ? "simple" : "compound";
  const idlers = counted(idlersFor(setup, setup.plateDirection), "idler");
  return [
    nearMovementStep(setup, job),
    working(
      "The gear ratio",
      `In the ${steps} that should make one turn of the work, the crank ${isGained ? "falls short of" : "goes beyond"} the ${wormRatio} turns needed. The plate, geared to the spindle, must ${isGained ? "make up the shortfall" : "take back the excess"} in that one turn.`,
      [
        `'drivers'/'driven' = ${isGained ? `${wormRatio} - ${made}` : `${made} - ${wormRatio}`} = ${fractionSource(gain)}`,
      ],
    ),
    scalingStep({ ...setup, error: errorOf(setup, gain.valueOf()) }),
    ...clearanceSteps(setup),
    working(
      "Direction of the plate",
      `Motion must be ${isGained ? "gained" : "lost"}, so the plate turns ${setup.plateDirection} the crank. With a ${train} train on a Brown & Sharpe head that takes ${idlers}. The first driver goes on the spindle, and the plate is unlocked.`,
      [],
    ),
  ];
}
