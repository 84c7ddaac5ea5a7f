import type { Question } from "../solver/read-request";
import { failure, type Outcome, type Step } from "../solver/solver";
import { answerOf, nameOf, type Variables } from "../solver/variable";
import { formatNumber } from "../units/format";
import { KINDS, type KindId } from "../units/kinds";
import { inUnit } from "../units/quantity";
import { type Cut, type TimedOperation, timeOperations, totalSeconds } from "./operation-times";
import { working } from "./working";

/** Enough that a sum keyed in from the page gives the printed result. */
const CARRIED_DIGITS = 6;

const minutes = (seconds: number): string => formatNumber(seconds / 60);
const carried = (seconds: number): string => formatNumber(seconds / 60, CARRIED_DIGITS);

function cutStep({ number, name, repeats, seconds }: TimedOperation, cut: Cut, isFirst: boolean): Step {
  const system = cut.length.unit.system ?? "si";
  const digits = (value: number, kind: KindId): string =>
    formatNumber(inUnit(value, KINDS[kind][system][0], kind), CARRIED_DIGITS);
  const spindleSpeed = digits(cut.spindleSpeed, "rotation");
  const [passes, times] = repeats === 1 ? ["", ""] : ["n_p * ", `${repeats} * `];
  const lines = [
    cut.surface &&
      `spindleSpeed = V / (pi * D) = ${system === "si" ? 1000 : 12} * ${digits(cut.surface.speed, "speed")} / (pi * ${digits(cut.surface.diameter, "length")}) = ${spindleSpeed}rpm`,
    `t_${number} = ${passes}L / (feed * spindleSpeed) = ${times}${digits(cut.length.value, "length")} / (${digits(cut.feed, "feed")} * ${spindleSpeed}) = ${minutes(seconds)}min`,
  ];
  const reason = [
    isFirst &&
      "The tool advances one feed in each revolution, so the time is its travel over feed times spindle speed.",
    repeats > 1 && `It takes ${repeats} passes.`,
    `Lengths are in ${system === "si" ? "millimetres" : "inches"}${cut.surface ? `, the cutting speed in ${KINDS.speed[system][0]}` : ""} and the spindle speed in rpm.`,
  ];
  return working(
    `Operation ${number}: ${name}`,
    reason.filter(Boolean).join(" "),
    lines.filter((line) => line !== undefined),
  );
}

function tableStep(operations: readonly TimedOperation[], cuttingTime: number, handlingTime: number): Step {
  const rows = operations.map(({ number, name, kind, repeats, seconds }) => [
    `${number}. ${name}${repeats > 1 ? ` (× ${repeats})` : ""}`,
    kind === "cut" ? minutes(seconds) : "",
    kind === "cut" ? "" : minutes(seconds),
  ]);
  return working(
    "Cutting and handling times",
    "Only time in which a chip is being made counts as cutting. All the rest is handling.",
    [],
    {
      table: {
        head: ["Operation", "Cutting (min)", "Handling (min)"],
        rows: [...rows, ["Total", minutes(cuttingTime), minutes(handlingTime)]],
      },
    },
  );
}

/** From the two sums to the time for a part and, where a batch size is given, for the batch. */
function totalsOf(
  cuttingTime: number,
  handlingTime: number,
  { given }: Question,
): { times: Record<string, number>; steps: Step[] } {
  const cycleTime = cuttingTime + handlingTime;
  const times: Record<string, number> = { cuttingTime, handlingTime, cycleTime };
  const steps = [
    working("Cycle time", "The operations follow one another, so their times add.", [
      `cycleTime = cuttingTime + handlingTime = ${carried(cuttingTime)} + ${carried(handlingTime)} = ${minutes(cycleTime)}min`,
    ]),
  ];
  const { fatigueAllowance, batchSize, setupTime } = given;
  const perPart = cycleTime * (1 + (fatigueAllowance?.value ?? 0));
  if (fatigueAllowance) {
    times.standardTime = perPart;
    steps.push(
      working(
        "Standard time",
        "Nobody keeps up the bare cycle for a whole shift, so an allowance is added for fatigue.",
        [
          `standardTime = cycleTime * (1 + fatigueAllowance) = ${carried(cycleTime)} * (1 + ${formatNumber(fatigueAllowance.value, CARRIED_DIGITS)}) = ${minutes(perPart)}min`,
        ],
      ),
    );
  }
  if (batchSize) {
    const setup = setupTime?.value ?? 0;
    times.batchTime = setup + batchSize.value * perPart;
    steps.push(
      working(
        "Time for the batch",
        setupTime ? "The machine is set up once for the whole batch." : "No set-up time is stated, so none is added.",
        [
          `batchTime = setupTime + batchSize * ${fatigueAllowance ? "standardTime" : "cycleTime"} = ${carried(setup)} + ${batchSize.value} * ${carried(perPart)} = ${minutes(times.batchTime)}min`,
        ],
      ),
    );
  }
  return { times, steps };
}

export function solveOperationList(question: Question, variables: Variables): Outcome {
  const { given, options, system } = question;
  const result = Object.keys(given).find((name) => variables[name]?.auxiliary);
  if (result) {
    const message = `The ${nameOf(variables, result)} is added up from the operations, so it cannot be given. Add a row instead.`;
    return failure([{ kind: "input", message, variables: [result] }]);
  }
  if (given.setupTime && !given.batchSize) {
    const message = "A set-up time is shared by a batch. Give the batch size as well.";
    return failure([{ kind: "missing", message, variables: ["batchSize"] }]);
  }
  const { operations, faults, warnings: doubts } = timeOperations(String(options.operations ?? ""), given);
  const warnings = [...question.warnings, ...doubts];
  if (faults.length) return failure(faults, warnings);
  const cuttingTime = totalSeconds(operations.filter(({ kind }) => kind === "cut"));
  const handlingTime = totalSeconds(operations.filter(({ kind }) => kind !== "cut"));
  const { times, steps } = totalsOf(cuttingTime, handlingTime, question);
  const firstCut = operations.find(({ cut }) => cut);
  const cutSteps = operations.flatMap((operation) =>
    operation.cut ? [cutStep(operation, operation.cut, operation === firstCut)] : [],
  );
  const totals = Object.entries(times);
  return {
    ok: true,
    system,
    options,
    given,
    values: { ...Object.fromEntries(Object.entries(given).map(([name, { value }]) => [name, value])), ...times },
    answers: totals.map(([name, seconds]) => answerOf(variables, name, seconds, system)),
    steps: [...cutSteps, tableStep(operations, cuttingTime, handlingTime), ...steps],
    assumptions: [],
    warnings,
    setups: [Object.fromEntries(totals.map(([name, seconds]) => [name.replace(/Time$/, "Minutes"), seconds / 60]))],
  };
}
