import { type ThreadSetup, USABLE_ERROR } from "../setups/change-gears";
import { errorOf, ratioOf, type Train, trainText } from "../setups/gear-train";
import { optionText } from "../solver/options";
import type { Solution } from "../solver/solver";
import { formatNumber, withUnit } from "../units/format";
import { fromSI } from "../units/unit";
import { type Mark, unreadable } from "./mark";
import type { SetupQuestion } from "./part";
import { mountingFault, readTrain, TRAIN_FORMAT } from "./train";

const percent = (error: number): string => withUnit(formatNumber(100 * Math.abs(error), 2), "%");

function bestOf({ setups }: Solution): ThreadSetup {
  const best = setups?.[0];
  if (!best) throw new Error("A solved thread has a train");
  return best as ThreadSetup;
}

/** The ratio to which each mistake leads. */
function mistakenRatios(
  { values, options }: Solution,
  wanted: number,
): { id: string; ratio: number; message: string }[] {
  return [
    {
      id: "ratio-upside-down",
      ratio: 1 / wanted,
      message:
        "The ratio is upside down. Drivers over driven is the lead to cut over the pitch of the lead screw; with threads per inch it is the other way about.",
    },
    {
      id: "starts-forgotten",
      ratio: wanted / (values.starts ?? 1),
      message:
        "This moves the carriage one pitch in each turn. With several starts it must move one lead: pitch times starts.",
    },
    {
      id: "gearbox-forgotten",
      ratio: wanted * Number(options.fixedRatio),
      message: "This would be right without the gearbox, whose ratio multiplies that of the wheels.",
    },
  ];
}

function judge(solution: Solution, train: Train): Mark {
  const best = bestOf(solution);
  const wanted = ratioOf(best) / (1 + best.pitchError);
  const error = errorOf(train, wanted);
  // Where no train is exact, any that would cut a usable thread will do.
  const allowed = best.pitchError === 0 ? 0 : Math.max(USABLE_ERROR, Math.abs(best.pitchError) + 1e-12);
  if (Math.abs(error) <= allowed) {
    const fault = mountingFault(train, solution.options.gears as readonly number[]);
    if (fault) return { verdict: "wrong", ...fault, message: `The ratio is right. ${fault.message}` };
    const message = error
      ? `The pitch is out by ${percent(error)}; the nearest train from this set is out by ${percent(best.pitchError)}.`
      : "This train cuts the pitch exactly.";
    return { verdict: "right", message };
  }
  if (Math.abs(error) <= 5 * USABLE_ERROR) {
    const better = best.pitchError ? "a nearer" : "an exact";
    return {
      verdict: "near",
      message: `The pitch is out by ${percent(error)}, but the set holds ${better} train.`,
    };
  }
  const [slip, rival] = mistakenRatios(solution, wanted).filter(
    ({ ratio }) => Math.abs(errorOf(train, ratio)) <= allowed,
  );
  if (slip && !rival) return { verdict: "wrong", message: slip.message, mistake: slip.id };
  const thread = solution.given.threadPitch;
  const cut = thread && withUnit(formatNumber(fromSI(thread.value * (1 + error), thread.unit)), thread.unit.label);
  return {
    verdict: "wrong",
    message: `This train would cut ${cut}. Find the ratio first, then scale it up to wheels in the set.`,
  };
}

export const threadTrainQuestion: SetupQuestion = {
  part: (solution) => ({
    label: "Gear train",
    fields: [{ label: "Gears, driver/driven" }],
    notes: [`Wheels in the set: ${optionText(solution.options.gears)}.`, TRAIN_FORMAT],
    answer: trainText(bestOf(solution)),
  }),
  telling: (solution) => [...bestOf(solution).drivers, ...bestOf(solution).driven],
  mark(solution, [typed = ""]) {
    const train = readTrain(typed);
    return train ? { ...judge(solution, train), read: trainText(train) } : unreadable(TRAIN_FORMAT);
  },
};
