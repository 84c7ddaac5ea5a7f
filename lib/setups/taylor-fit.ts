import { type Question, rangeWarnings } from "../solver/read-request";
import { type Fault, failure, type Outcome, type Step, type Warning } from "../solver/solver";
import { amountOf, answerOf, type Variables, variableIn, workingUnit } from "../solver/variable";
import { formatNumber } from "../units/format";
import type { Unit } from "../units/unit";
import { type LifeTest, readLifeTests } from "./life-tests";
import { fitLine, type Pair } from "./line-fit";
import { constantWorking, keyed, qualityStep, type Scatter, type TaylorFit, tableSteps } from "./taylor-fit-steps";
import { working } from "./working";

const MINUTE = 60;
const POOR_FIT = 0.9;

/** A variable that the fit finds, with its value in SI. */
type Finding = readonly [name: string, value: number, step: Step];

function fitOf(tests: readonly LifeTest[], unit: Unit, scatter: Scatter): TaylorFit {
  const pairs = tests.map(({ speed, life }): Pair => [speed.value / unit.factor, life.value / MINUTE]);
  const line = fitLine(pairs.map(([speed, life]) => [Math.log(speed), Math.log(life)]));
  const exponent = scatter === "life" ? -line.sxx / line.sxy : -line.sxy / line.syy;
  const constant = Math.exp(line.meanX + exponent * line.meanY);
  return { speedUnit: unit.label, tests: pairs, scatter, line, exponent, constant };
}

function flawIn({ tests, line, exponent }: TaylorFit): string | undefined {
  if (tests.length < 2) return "A line needs at least two tests.";
  if (line.sxx < 1e-18) return "The tests must be run at two or more different speeds.";
  if (line.sxy > -1e-18)
    return "In these tests life does not fall as speed rises, so Taylor's equation cannot fit them.";
  if (exponent > 1)
    return `The exponent comes to ${formatNumber(exponent, 3)}, but it cannot be more than 1. Are the speed and life columns the wrong way round?`;
  return undefined;
}

function predictions({ exponent, constant }: TaylorFit, { given }: Question, unit: Unit): Finding[] {
  const findings: Finding[] = [];
  if (given.cuttingSpeed) {
    const speed = given.cuttingSpeed.value / unit.factor;
    const line = `lifeAtSpeed = (constant / cuttingSpeed)^(1 / exponent) = (${keyed(constant)} / ${keyed(speed)})^(1 / ${keyed(exponent)})`;
    const step = working("Life at the given speed", `Use the fitted equation, with both speeds in ${unit.label}.`, [
      line,
    ]);
    findings.push(["lifeAtSpeed", MINUTE * (constant / speed) ** (1 / exponent), step]);
  }
  if (given.toolLife) {
    const life = given.toolLife.value / MINUTE;
    const line = `speedForLife = constant / toolLife^exponent = ${keyed(constant)} / ${keyed(life)}^${keyed(exponent)}`;
    const step = working("Speed for the given life", "Use the fitted equation, with the life in minutes.", [line]);
    findings.push(["speedForLife", (unit.factor * constant) / life ** exponent, step]);
  }
  return findings;
}

function cautions({ line }: TaylorFit, tests: readonly LifeTest[], { given }: Question): Warning[] {
  const asked = [
    ["cuttingSpeed", "speed"],
    ["toolLife", "life"],
  ] as const;
  const warnings = asked.flatMap(([name, measure]): Warning[] => {
    const value = given[name]?.value;
    const tested = tests.map((test) => test[measure].value);
    if (value === undefined || (value > 0.999 * Math.min(...tested) && value < 1.001 * Math.max(...tested))) return [];
    const message = `The given ${measure} lies outside the range that was tested, where the line may not hold.`;
    return [{ kind: "range", message, variables: [name] }];
  });
  const poor = `The tests lie far from one line (R² = ${formatNumber(line.rSquared, 2)}). Look for a mistyped value, or a change in the way that the tool failed.`;
  return line.rSquared < POOR_FIT ? [...warnings, { kind: "range", message: poor, variables: ["tests"] }] : warnings;
}

const testsFault = (kind: Fault["kind"], message: string): Outcome =>
  failure([{ kind, message, variables: ["tests"] }]);

export function solveTaylorFit(variables: Variables, question: Question): Outcome {
  const { given, options, system } = question;
  const result = Object.keys(given).find((name) => variableIn(variables, name).auxiliary);
  if (result)
    return failure([
      { kind: "input", message: "The fit finds this value, so it cannot be given.", variables: [result] },
    ]);
  const reading = readLifeTests(String(options.tests ?? ""));
  if (!reading.ok) return testsFault(options.tests ? "input" : "missing", reading.message);
  const unit = workingUnit(variableIn(variables, "constant"), system);
  const fit = fitOf(reading.tests, unit, options.scatter as Scatter);
  const flaw = flawIn(fit);
  if (flaw) return testsFault("impossible", flaw);

  const lines = constantWorking(fit);
  const findings: Finding[] = [
    ["exponent", fit.exponent, lines.exponent],
    ["constant", fit.constant * unit.factor, lines.constant],
    ...predictions(fit, question, unit),
  ];
  if (findings.some(([, value]) => !(value > 1e-30 && value < 1e30)))
    return testsFault(
      "impossible",
      "The given speed or life lies too far from the tests for the line to say anything.",
    );
  const found = Object.fromEntries(findings.map(([name, value]) => [name, value]));
  return {
    ok: true,
    system,
    options,
    given,
    values: {
      ...found,
      cuttingSpeed: given.cuttingSpeed?.value ?? found.speedForLife,
      toolLife: given.toolLife?.value ?? found.lifeAtSpeed,
    },
    answers: findings.map(([name, value]) => answerOf(variables, name, value, system)),
    steps: [
      ...tableSteps(fit),
      ...findings.map(([variable, value, step]) => ({
        ...step,
        variable,
        result: amountOf(variableIn(variables, variable), value, system),
      })),
      qualityStep(fit),
    ],
    assumptions: reading.assumptions,
    warnings: [
      ...question.warnings,
      ...reading.doubts.slice(0, 3).map((message): Warning => ({ kind: "reading", message, variables: ["tests"] })),
      ...rangeWarnings("exponent", variableIn(variables, "exponent"), fit.exponent, system),
      ...cautions(fit, reading.tests, question),
    ],
  };
}
