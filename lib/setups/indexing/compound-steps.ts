import type { Step } from "../../solver/solver";
import { fractionSource } from "../exact";
import { working } from "../working";
import { equalHoles } from "./compound";
import { simpleVerdict } from "./crank-steps";
import { bracketed, chain, type Job, movementSource } from "./job";
import { type CompoundSetup, movementOf, shareIndexed } from "./setup";
import { movementText, plateText } from "./setup-text";

export const compoundSource = (setup: CompoundSetup): string =>
  `${movementSource(setup)} ${setup.plateHoles < 0 ? "-" : "+"} ${Math.abs(setup.plateHoles)}/${setup.plateCircle}`;

const instruction = (setup: CompoundSetup): Partial<Step> => ({
  remark: `Crank: ${movementText(setup)}. Then plate and crank together: ${plateText(setup)}.`,
});

function byFactors(setup: CompoundSetup, job: Job, holes: number): Step[] {
  const { circle, plateCircle } = setup;
  const movement = job.share.mul(job.head.wormRatio);
  const [above, below] = job.divisions === undefined ? [movement.n, movement.d] : [job.head.wormRatio, job.divisions];
  const mixed = (over: number): string => `(${movementSource(movementOf(holes, over))})`;
  return [
    working(
      "Find two circles on one plate",
      `${simpleVerdict(job)} Go forward some number of holes on one circle and back the same number on a larger one. That number is the movement times both circles, over their difference, and a pair serves if everything below the line cancels. It does for ${circle} and ${plateCircle}.`,
      [`'holes' = (${above} * ${circle} * ${plateCircle})/(${below} * (${plateCircle} - ${circle})) = ${holes}`],
    ),
    working(
      "Split the movement",
      "Whole turns forward and back cancel each other, so leave them out.",
      [
        chain(
          fractionSource(movement),
          `${holes}/${circle} - ${holes}/${plateCircle}`,
          ...(holes > circle ? [`${mixed(circle)} - ${mixed(plateCircle)}`] : []),
          compoundSource(setup),
        ),
      ],
      instruction(setup),
    ),
  ];
}

function byTrial(setup: CompoundSetup, job: Job): Step[] {
  const { turns, holes, circle, plateHoles, plateCircle } = setup;
  const movement = job.share.mul(job.head.wormRatio);
  const left = `(${bracketed(movement)} - ${holes}/${circle}) * ${plateCircle}`;
  return [
    working(
      "Find two circles on one plate",
      `${simpleVerdict(job)} Two circles together can give any fraction whose denominator divides their least common multiple. Take ${circle} and ${plateCircle}, and try each number of holes on the first until what remains is a whole number of spaces on the second.`,
      [`'spaces left' = ${left} = ${turns * plateCircle + plateHoles}`],
    ),
    working(
      "Split the movement",
      "The crank makes the first part, with any whole turns, and the plate the rest.",
      [`${fractionSource(movement)} = ${compoundSource(setup)}`],
      instruction(setup),
    ),
  ];
}

export function compoundSteps(setup: CompoundSetup, job: Job): Step[] {
  const { wormRatio } = job.head;
  const share = shareIndexed(setup, wormRatio);
  if (!share.equals(job.share)) {
    const reason = `No two circles of one plate give the movement exactly. Of all pairs, ${setup.circle} and ${setup.plateCircle} come nearest.`;
    const line = `${compoundSource(setup)} = ${fractionSource(share.mul(wormRatio))}`;
    return [working("Take the nearest pair of circles", reason, [line], instruction(setup))];
  }
  const holes = equalHoles(share.mul(wormRatio), [setup.circle, setup.plateCircle]);
  return holes && holes % setup.circle === setup.holes ? byFactors(setup, job, holes) : byTrial(setup, job);
}
