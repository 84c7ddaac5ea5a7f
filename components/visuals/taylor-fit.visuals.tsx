import type { Chart, ChartPoint, Series } from "@/components/charts/chart";
import { readLifeTests } from "@/lib/setups/life-tests";
import { isPlottable, livesAround } from "./life-lines";
import { readingOf } from "./reading";
import type { Solved, Visuals } from "./visuals";

function charts(solved: Solved): Chart[] {
  const { values, options } = solved.solution;
  const { exponent, constant } = values;
  const reading = readLifeTests(String(options.tests));
  if (!reading.ok || !exponent || !constant) return [];
  const { axis, point, text } = readingOf(solved);
  const at = (toolLife?: number, cuttingSpeed?: number): ChartPoint =>
    point("toolLife", "cuttingSpeed", { toolLife, cuttingSpeed });
  const lives = livesAround([...reading.tests.map(({ life }) => life.value), values.lifeAtSpeed, values.toolLife], 2);
  const series: Series[] = [
    { name: "Fitted line", points: lives.map((life) => at(life, constant / (life / 60) ** exponent)) },
    {
      name: "Tests",
      points: reading.tests.map(({ life, speed }) => at(life.value, speed.value)),
      style: "square",
      tone: "resultant",
    },
    {
      name: "Predicted",
      points: [at(values.lifeAtSpeed, values.cuttingSpeed), at(values.toolLife, values.speedForLife)].filter(
        isPlottable,
      ),
      style: "circle",
      tone: "cutting",
    },
  ];
  return [
    {
      title: "The tests and their line, on log scales",
      description: `The line has a slope of −${text("exponent")} and reaches ${text("constant")} at one minute of life. Tests that bend away from it, rather than scatter about it, show that one exponent does not cover the range.`,
      x: { ...axis("toolLife"), log: true },
      y: { ...axis("cuttingSpeed"), log: true },
      series: series.filter(({ points }) => points.length),
    },
  ];
}

export default { charts } satisfies Visuals;
