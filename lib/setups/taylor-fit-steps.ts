import type { Step } from "../solver/solver";
import { formatNumber, typeset } from "../units/format";
import type { LineFit, Pair } from "./line-fit";
import { working } from "./working";

/** Which of the two logarithms the line is made to miss least. */
export type Scatter = "life" | "speed";

/** The fit in the units of the working: speeds in `speedUnit`, lives in minutes. */
export interface TaylorFit {
  readonly speedUnit: string;
  readonly tests: readonly Pair[];
  readonly scatter: Scatter;
  /** Of ln T against ln V. */
  readonly line: LineFit;
  readonly exponent: number;
  readonly constant: number;
}

/** Enough digits for each line, keyed in, to give its printed result. */
export const keyed = (value: number): string => (value < 0 ? `(${formatNumber(value, 6)})` : formatNumber(value, 6));

const cell = (value: number): string => typeset(String(Number(value.toFixed(5))));

export function tableSteps({ tests, line, speedUnit }: TaylorFit): Step[] {
  const { meanX, meanY, sxx, sxy, syy } = line;
  const logs = tests.map(([speed, life]): Pair => [Math.log(speed), Math.log(life)]);
  const logRows = tests.map((test, place) => [
    String(place + 1),
    ...test.map((value) => typeset(formatNumber(value, 5))),
    ...test.map((value) => cell(Math.log(value))),
  ]);
  const productRows = logs.map(([x, y], place) => [
    String(place + 1),
    ...[(x - meanX) ** 2, (x - meanX) * (y - meanY), (y - meanY) ** 2].map(cell),
  ]);
  return [
    working(
      "Take logarithms",
      "In logarithms Taylor's equation is a straight line. Call the logarithm of speed x and that of life y, and find their means.",
      ["ln(cuttingSpeed) + exponent * ln(toolLife) = ln(constant)"],
      {
        table: {
          head: ["Test", `V (${speedUnit})`, "T (min)", "x = ln V", "y = ln T"],
          rows: [...logRows, ["Mean", "", "", cell(meanX), cell(meanY)]],
        },
      },
    ),
    working(
      "Sum the squares and products",
      "Measure each x and y from its mean, as Δx and Δy. The three sums hold all that least squares needs.",
      [`S_xx = ${keyed(sxx)}`, `S_xy = ${formatNumber(sxy, 6)}`, `S_yy = ${keyed(syy)}`],
      {
        table: { head: ["Test", "Δx²", "Δx Δy", "Δy²"], rows: [...productRows, ["Sum", ...[sxx, sxy, syy].map(cell)]] },
      },
    ),
  ];
}

/** The title, the reason and the line of working for each constant. */
export function constantWorking({ line, scatter, exponent }: TaylorFit): Record<"exponent" | "constant", Step> {
  const { meanX, meanY, sxx, sxy, syy } = line;
  return {
    exponent:
      scatter === "life"
        ? working(
            "Exponent from the slope",
            "Speed is set and life is measured, so the best line is the one that misses the lives least. Its slope, the sum of products over the sum of Δx², is −1/n.",
            [`exponent = -(S_xx / S_xy) = -(${keyed(sxx)} / ${keyed(sxy)})`],
          )
        : working(
            "Exponent from the slope",
            "Take the line that misses the speeds least. Its slope, the sum of products over the sum of Δy², is −n.",
            [`exponent = -(S_xy / S_yy) = -(${keyed(sxy)} / ${keyed(syy)})`],
          ),
    constant: working("Constant from the means", "A least-squares line passes through the mean of its points.", [
      `constant = exp(x_mean + exponent * y_mean) = exp(${keyed(meanX)} + ${keyed(exponent)} * ${keyed(meanY)})`,
    ]),
  };
}

export function qualityStep({ line: { sxx, sxy, syy, rSquared }, tests }: TaylorFit): Step {
  const reason =
    tests.length === 2
      ? "A line passes exactly through any two points, so two tests say nothing of how well the law holds."
      : "This is the share of the scatter that the line explains. At 1, every test lies on it.";
  return working("How well the line fits", reason, [
    `R^2 = S_xy^2 / (S_xx * S_yy) = ${keyed(sxy)}^2 / (${keyed(sxx)} * ${keyed(syy)}) = ${formatNumber(rSquared)}`,
  ]);
}
