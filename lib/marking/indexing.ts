import { trainText } from "../setups/gear-train";
import { type Head, headOf } from "../setups/indexing/head";
import { findSetups } from "../setups/indexing/search";
import {
  type IndexingMethod,
  type IndexingSetup,
  type RatedSetup,
  rated,
  shareIndexed,
  shareWanted,
  turnsOf,
} from "../setups/indexing/setup";
import { movementText, plateText, setupText, smallAngleText } from "../setups/indexing/setup-text";
import type { Solution } from "../solver/solver";
import { formatNumber } from "../units/format";
import { indexingFields, readIndexing } from "./indexing-form";
import { type Mark, type NamedMistake, unreadable } from "./mark";
import type { SetupQuestion } from "./part";
import { mountingFault, TRAIN_FORMAT } from "./train";

type Share = NonNullable<ReturnType<typeof shareWanted>>;

/** A step within this share of the one wanted is a near miss. */
const NEAR = 0.001;

function jobOf({ setups, values, options }: Solution): { best: RatedSetup; share: Share; head: Head } {
  const [best, share] = [setups?.[0], shareWanted(values)];
  if (!best || !share) throw new Error("Solved indexing has a step and a set-up");
  return { best: best as RatedSetup, share, head: headOf(options) };
}

/** The methods that an answer may use, the plainest first. */
function methodsFor(solution: Solution): IndexingMethod[] {
  const { method } = jobOf(solution).best;
  return solution.options.method === "auto" && method !== "simple" ? ["simple", "compound", "differential"] : [method];
}

function equipmentFault(setup: IndexingSetup, head: Head): NamedMistake | undefined {
  const plates = setup.method === "direct" ? [head.directPlate] : head.plates;
  const circles = [...(setup.holes ? [setup.circle] : []), ...(setup.method === "compound" ? [setup.plateCircle] : [])];
  const lacking = circles.find((circle) => !plates.flat().includes(circle));
  if (lacking)
    return {
      mistake: "circle-not-owned",
      message: `No plate has a circle of ${lacking} holes: scale the fraction to one that a plate has.`,
    };
  if (!plates.some((plate) => circles.every((circle) => plate.includes(circle))))
    return {
      mistake: "circles-on-two-plates",
      message: "Both circles must be on one plate, since only one is mounted.",
    };
  return setup.method === "differential" ? mountingFault(setup, head.gears) : undefined;
}

/** The mistakes whose undoing would make this set-up right. */
function mistakesIn(setup: IndexingSetup, share: Share, { wormRatio }: Head): NamedMistake[] {
  const found: NamedMistake[] = [];
  const suspect = (mistake: string, message: string, isMade: boolean): void => {
    if (isMade) found.push({ mistake, message });
  };
  const works = (other: IndexingSetup): boolean => shareIndexed(other, wormRatio).equals(share);
  const wanted = share.mul(wormRatio);
  suspect(
    "pin-hole-counted",
    "That is one hole too many. Count the spaces that the pin moves, not the hole that it starts in.",
    setup.holes > 0 && works({ ...setup, holes: setup.holes - 1 }),
  );
  suspect(
    "turns-left-out",
    "The fraction of a turn is right, but not the whole turns before it.",
    setup.method !== "direct" && setup.holes > 0 && works({ ...setup, turns: wanted.floor().valueOf() }),
  );
  if (setup.method === "simple") {
    suspect(
      "ratio-upside-down",
      `The ratio is upside down. The crank's ${wormRatio} turns for one turn of the work are shared among the steps.`,
      turnsOf(setup).equals(wanted.inverse()),
    );
    suspect(
      "worm-forgotten",
      `This is how far the work must turn. The crank drives it through a worm, and must turn ${wormRatio} times as far.`,
      turnsOf(setup).equals(share),
    );
  }
  if (setup.method === "compound")
    suspect(
      "plate-wrong-way",
      "The holes are right, but the plate must move the other way.",
      works({ ...setup, plateHoles: -setup.plateHoles }),
    );
  if (setup.method === "differential") {
    suspect(
      "plate-wrong-way",
      "The gears are right, but the plate must turn the other way. If the crank alone moves the work too little, the plate turns with it.",
      works({ ...setup, plateDirection: setup.plateDirection === "with" ? "against" : "with" }),
    );
    suspect(
      "ratio-upside-down",
      "The gear ratio is upside down. The first driver is on the spindle, and drivers over driven is the plate's turns in one turn of the work.",
      works({ ...setup, drivers: setup.driven, driven: setup.drivers }),
    );
  }
  return found;
}

function judge(solution: Solution, setup: IndexingSetup): Mark {
  const { best, share, head } = jobOf(solution);
  const error = Math.abs(rated(setup, share, head.wormRatio).angleError);
  // Where nothing is exact, a set-up is held to the best that its own method can do.
  const nearest = best.angleError === 0 ? best : (findSetups(share, head, setup.method)[0] ?? best);
  if (error <= Math.abs(nearest.angleError) * (1 + 1e-9)) {
    const fault = equipmentFault(setup, head);
    if (fault) return { verdict: "wrong", ...fault, message: `The arithmetic is right. ${fault.message}` };
    const message = error
      ? `Each step is out by ${smallAngleText(error)}, the least that this method allows.`
      : "This indexes it exactly.";
    return { verdict: "right", message };
  }
  const [slip, rival] = mistakesIn(setup, share, head);
  if (slip && !rival) return { verdict: "wrong", ...slip };
  const better = best.angleError ? "a nearer" : "an exact";
  if (error <= NEAR * 360 * share.valueOf())
    return {
      verdict: "near",
      message: `Each step is out by ${smallAngleText(error)}, but the head has ${better} set-up.`,
    };
  const step = shareIndexed(setup, head.wormRatio).valueOf();
  if (step <= 0) return { verdict: "wrong", message: "This set-up does not move the work forwards at all." };
  const divisions = solution.given.divisions ? `, which makes ${formatNumber(1 / step, 5)} divisions` : "";
  return { verdict: "wrong", message: `This turns the work ${formatNumber(360 * step, 5)}° at each step${divisions}.` };
}

/** The set-up as the student stated it, with no word of idlers, which were not asked for. */
function readBack(setup: IndexingSetup): string {
  if (setup.method === "compound") return `crank ${movementText(setup)}, plate ${plateText(setup)}`;
  const gears =
    setup.method === "differential" && `, gears ${trainText(setup)}, plate ${setup.plateDirection} the crank`;
  return movementText(setup) + (gears || "");
}

export const indexingQuestion: SetupQuestion = {
  part(solution) {
    const methods = methodsFor(solution);
    const notes = [
      ...(methods.length > 1 ? ["Any method will do. Leave empty the boxes that yours does not need."] : []),
      ...(methods.includes("differential") ? [TRAIN_FORMAT] : []),
    ];
    return {
      label: "Indexing set-up",
      fields: indexingFields(methods),
      notes,
      answer: setupText(jobOf(solution).best),
    };
  },
  telling(solution) {
    const { best } = jobOf(solution);
    if (best.method === "differential") return [...best.drivers, ...best.driven];
    if (best.method === "compound") return [best.holes, best.circle, best.plateCircle].filter(Boolean);
    return best.holes ? [best.holes, best.circle] : [best.turns];
  },
  mark(solution, typed) {
    const setup = readIndexing(typed, methodsFor(solution));
    return typeof setup === "string" ? unreadable(setup) : { ...judge(solution, setup), read: readBack(setup) };
  },
};
