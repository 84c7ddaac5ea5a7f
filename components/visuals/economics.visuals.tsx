import type { Chart, ChartPoint, Series } from "@/components/charts/chart";
import type { Values } from "@/lib/solver/solver";
import { readingOf, spread } from "./reading";
import type { Solved, Visuals } from "./visuals";

const SHOP = ["exponent", "constant", "toolChangeTime", "machineRate", "edgeCost"];
const JOB = ["diameter", "length", "feed", "handlingTime"];

/** With no handling, the curves have one shape for every job, so any job will do to draw them as percentages. */
const ANY_JOB: Values = { diameter: 0.1, length: 0.3, feed: 0.0003, handlingTime: 0 };

const MARKS = [
  ["minCostSpeed", "Least cost", "diamond", "cutting"],
  ["maxRateSpeed", "Greatest output", "triangle", "thrust"],
  ["cuttingSpeed", "Working speed", "circle", "resultant"],
] as const;

const CURVES = [
  { y: "costPerPiece", best: "minCostSpeed", noun: "Cost per piece", superlative: "least" },
  { y: "productionRate", best: "maxRateSpeed", noun: "Output", superlative: "greatest" },
] as const;

function charts(solved: Solved): Chart[] {
  const { values } = solved.solution;
  const { axis, curve, text } = readingOf(solved);
  const pick = (names: readonly string[]): Values => Object.fromEntries(names.map((name) => [name, values[name]]));
  const hasJob = JOB.every((name) => values[name] !== undefined);
  const held = { ...pick(SHOP), ...(hasJob ? pick(JOB) : ANY_JOB) };
  const marked = MARKS.flatMap(([name]) => values[name] ?? []);
  const speeds = spread(0.6 * Math.min(...marked), 1.15 * Math.max(...marked));
  return CURVES.flatMap(({ y, best, noun, superlative }) => {
    const bestSpeed = values[best];
    const [peak] = bestSpeed ? curve("cuttingSpeed", y, [bestSpeed], held) : [];
    if (!peak) return [];
    const at = (samples: readonly number[]): ChartPoint[] =>
      curve("cuttingSpeed", y, samples, held).map(([speed, value]) => [
        speed,
        hasJob ? value : (100 * value) / peak[1],
      ]);
    const marks = MARKS.flatMap(([variable, name, style, tone]): Series[] => {
      const speed = values[variable];
      return speed ? [{ name, style, tone, points: at([speed]) }] : [];
    });
    return {
      title: `${noun} against speed`,
      description: `${noun} is ${superlative} at ${text(best)}. ${hasJob ? "The curve is flat there, so a speed near it does almost as well." : "Handling is left out: it would flatten the curve, but not move its best point."}`,
      x: axis("cuttingSpeed"),
      y: hasJob ? axis(y) : { label: `${noun} (% of the ${superlative})` },
      series: [{ name: noun, points: at(speeds) }, ...marks],
    };
  });
}

export default { charts } satisfies Visuals;
