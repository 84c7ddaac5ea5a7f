import type { Question } from "../../solver/read-request";
import { type Answer, failure, type Outcome, type Warning } from "../../solver/solver";
import { formatNumber } from "../../units/format";
import { trainText } from "../gear-train";
import { STEEPEST_TRAIN } from "./differential";
import { headOf } from "./head";
import type { Job } from "./job";
import { findSetups } from "./search";
import { type IndexingMethod, type RatedSetup, shareWanted } from "./setup";
import { errorText, idlersText, movementText, plateText, setupText, smallAngleText } from "./setup-text";
import { indexingSteps } from "./steps";

export const LARGEST_WORM_RATIO = 360;

export const METHOD_NAMES: Readonly<Record<IndexingMethod, string>> = {
  direct: "Direct",
  simple: "Simple",
  compound: "Compound",
  differential: "Differential",
};

function answersFor(setup: RatedSetup): Answer[] {
  const answers: Answer[] = [
    { label: "Method", text: `${METHOD_NAMES[setup.method]} indexing` },
    { label: setup.method === "direct" ? "Spindle movement" : "Crank movement", text: movementText(setup) },
  ];
  if (setup.method === "compound") answers.push({ label: "Plate movement", text: plateText(setup) });
  if (setup.method === "differential") {
    answers.push(
      { label: "Gears, driver over driven", text: trainText(setup) },
      { label: "Plate turns", text: idlersText(setup) },
    );
  }
  if (setup.angleError !== 0) answers.push({ label: "Error in each step", text: errorText(setup.angleError) });
  return answers;
}

function inexactWarnings([best, ...others]: readonly RatedSetup[], { divisions }: Job, isFree: boolean): Warning[] {
  if (!best || best.angleError === 0) return [];
  const simple = best.method === "simple" ? undefined : others.find(({ method }) => method === "simple");
  const sentences = [
    `No ${isFree ? "set-up of this head" : `${best.method} set-up`} is exact. The nearest turns the work ${errorText(best.angleError)} at each step.`,
    divisions !== undefined &&
      `Over ${divisions} divisions that adds up to ${smallAngleText(divisions * best.angleError)}.`,
    simple && `Simple indexing alone comes within ${smallAngleText(simple.angleError)}, with ${setupText(simple)}.`,
    !isFree && "Another method may be exact.",
  ];
  const variables = [divisions === undefined ? "angle" : "divisions"];
  return [{ kind: "range", message: sentences.filter(Boolean).join(" "), variables }];
}

function conflictWarnings({ given: { divisions, angle } }: Question): Warning[] {
  if (!divisions || !angle) return [];
  if (Math.abs(angle.value - (2 * Math.PI) / divisions.value) <= angle.rounding + 1e-12) return [];
  const message = `${divisions.value} divisions are ${formatNumber(360 / divisions.value, 6)}° apart, which is not the angle given. The angle was set aside.`;
  return [{ kind: "conflict", message, variables: ["angle", "divisions"] }];
}

function noSetup(method: IndexingMethod | undefined): Outcome {
  const [message, option] =
    method === "compound"
      ? ["Compound indexing needs a plate with two different hole circles, fine enough for so small a step.", "plates"]
      : [
          `Differential indexing needs at least two wheels, and a movement on the plates near enough for a train of at most ${STEEPEST_TRAIN} to 1 to correct.`,
          "gears",
        ];
  return failure([{ kind: "impossible", message, variables: ["method", option] }]);
}

export function solveIndexing(question: Question): Outcome {
  const { given, options, system } = question;
  const divisions = given.divisions?.value;
  const share = shareWanted({ divisions, angle: given.angle?.value });
  if (!share) {
    const message = "Give the number of divisions, or the angle of one step.";
    return failure([{ kind: "missing", message, variables: ["divisions", "angle"] }]);
  }
  const head = headOf(options);
  if (!Number.isInteger(head.wormRatio) || head.wormRatio > LARGEST_WORM_RATIO) {
    const message = `The worm ratio must be a whole number from 1 to ${LARGEST_WORM_RATIO}, such as 40.`;
    return failure([{ kind: "input", message, variables: ["wormRatio"] }]);
  }
  const method = options.method === "auto" ? undefined : (options.method as IndexingMethod);
  const setups = findSetups(share, head, method);
  const [best] = setups;
  if (!best) return noSetup(method);
  const job: Job = { share, divisions, head };
  return {
    ok: true,
    system,
    options,
    given,
    values: { ...(divisions === undefined ? {} : { divisions }), angle: 2 * Math.PI * share.valueOf() },
    answers: answersFor(best),
    steps: indexingSteps(best, job),
    assumptions: [],
    warnings: [...question.warnings, ...conflictWarnings(question), ...inexactWarnings(setups, job, !method)],
    setups,
  };
}
