import type { Question } from "../solver/read-request";
import { failure, type Outcome, type Step, type Warning } from "../solver/solver";
import { formatNumber, withUnit } from "../units/format";
import type { Quantity } from "../units/quantity";
import { exactFraction } from "./exact";
import { findTrains, type RatedTrain, ratioOf, type Train, trainText } from "./gear-train";
import { clearanceSteps, scalingStep, trainSource } from "./train-steps";
import { working } from "./working";

export type ThreadSetup = Train & { readonly pitchError: number };

interface Job {
  readonly thread: Quantity;
  readonly screw: Quantity;
  readonly starts: number;
  readonly fixedRatio: number;
}

/** Beyond this error a nut of ordinary length begins to bind. */
export const USABLE_ERROR = 0.002;

const isInch = ({ unit }: Quantity): boolean => unit.system === "us";
const percent = (error: number): string => withUnit(formatNumber(100 * error, 3), "%");

/** Both pitches in one unit: inches if both are inch pitches, else millimetres. */
function inOneUnit({ thread, screw }: Job): { unit: "in" | "mm"; size: number; source: (pitch: Quantity) => string } {
  const [unit, size] = isInch(thread) && isInch(screw) ? (["in", 0.0254] as const) : (["mm", 0.001] as const);
  const source = (pitch: Quantity): string => {
    if (pitch.unit.inverse) return `(${unit === "in" ? 1 : 25.4}/${formatNumber(1 / (pitch.value / 0.0254), 9)})`;
    return unit === "mm" && isInch(pitch)
      ? `(25.4 * ${formatNumber(pitch.value / 0.0254, 9)})`
      : formatNumber(pitch.value / size, 9);
  };
  return { unit, size, source };
}

function ratioStep(job: Job, wanted: number): Step {
  const { thread, screw, starts, fixedRatio } = job;
  const { unit, source } = inOneUnit(job);
  const above =
    starts === 1 ? ["threadPitch", source(thread)] : ["starts * threadPitch", `${starts} * ${source(thread)}`];
  const below =
    fixedRatio === 1
      ? ["leadScrewPitch", source(screw)]
      : ["'gearbox ratio' * leadScrewPitch", `${formatNumber(fixedRatio, 9)} * ${source(screw)}`];
  const fraction = exactFraction(wanted);
  const reason = [
    `In one turn of the work the carriage must advance by the thread's ${starts === 1 ? "pitch" : "lead, its pitch times its starts"}.`,
    [thread, screw].some((pitch) => pitch.unit.inverse) && "A pitch is one inch divided by the threads per inch.",
    isInch(thread) !== isInch(screw) && "An inch is 25.4 mm, or 127/5, which is what the 127-tooth wheel is for.",
    `Write both pitches in ${unit === "in" ? "inches" : "millimetres"} and reduce the ratio${fraction ? " to its lowest terms" : ""}.`,
  ];
  const reduced = fraction ? `${fraction.n}/${fraction.d}` : formatNumber(wanted, 7);
  return working("The ratio needed", reason.filter(Boolean).join(" "), [
    `'drivers' / 'driven' = (${above[0]}) / (${below[0]}) = (${above[1]}) / (${below[1]}) = ${reduced}`,
  ]);
}

function checkStep(job: Job, train: RatedTrain): Step {
  const { unit, size, source } = inOneUnit(job);
  const cut = (job.screw.value * ratioOf(train) * job.fixedRatio) / job.starts / size;
  const factors = [
    source(job.screw),
    trainSource(train),
    job.fixedRatio !== 1 && formatNumber(job.fixedRatio, 9),
    job.starts !== 1 && `(1/${job.starts})`,
  ];
  const lines = [`'pitch cut' = ${factors.filter(Boolean).join(" * ")} = ${formatNumber(cut, 7)}${unit}`];
  if (train.error === 0)
    return working(
      "Check the pitch",
      "Work forwards from the lead screw through the train: the pitch comes out exactly.",
      lines,
    );
  const reason = "Work forwards from the lead screw through the train, and compare with the pitch wanted.";
  const remark = `The pitch is too ${train.error > 0 ? "long" : "short"} by ${percent(Math.abs(train.error))}, which adds up to ${formatNumber(100 * Math.abs(train.error), 3)} mm over 100 mm of thread.`;
  return working("Check the pitch", reason, lines, { remark });
}

export function solveChangeGears(question: Question): Outcome {
  const { given, options, system } = question;
  const { threadPitch: thread, leadScrewPitch: screw } = given;
  if (!thread || !screw) {
    const variables = ["leadScrewPitch", "threadPitch"].filter((name) => !given[name]);
    return failure([
      { kind: "missing", message: "Give the pitch of the lead screw and the pitch of the thread to cut.", variables },
    ]);
  }
  const job: Job = { thread, screw, starts: given.starts?.value ?? 1, fixedRatio: options.fixedRatio as number };
  const wanted = (job.starts * thread.value) / (screw.value * job.fixedRatio);
  const trains = findTrains(wanted, options.gears as readonly number[]);
  const [best] = trains;
  if (!best)
    return failure([
      { kind: "input", message: "A train needs at least two wheels in the gear set.", variables: ["gears"] },
    ]);
  const far: Warning = {
    kind: "range",
    message: `The nearest train is out by ${percent(Math.abs(best.error))}, too much for a thread that must fit a nut. This pitch needs other wheels.`,
    variables: ["threadPitch"],
  };
  return {
    ok: true,
    system,
    options,
    given,
    values: { threadPitch: thread.value, leadScrewPitch: screw.value, starts: job.starts },
    answers: [
      {
        label: `${best.drivers.length === 1 ? "Simple" : "Compound"} train, driver over driven`,
        text: trainText(best),
      },
      { label: "Pitch error", text: best.error === 0 ? "none: the train is exact" : percent(best.error) },
    ],
    steps: [ratioStep(job, wanted), scalingStep(best), ...clearanceSteps(best), checkStep(job, best)],
    assumptions: [],
    warnings: [...question.warnings, ...(Math.abs(best.error) > USABLE_ERROR ? [far] : [])],
    setups: trains.map(({ drivers, driven, error }): ThreadSetup => ({ drivers, driven, pitchError: error })),
  };
}
