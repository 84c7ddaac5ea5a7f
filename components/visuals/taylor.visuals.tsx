import type { Chart, ChartPoint, Series } from "@/components/charts/chart";
import { isPlottable, livesAround } from "./life-lines";
import { readingOf, spread } from "./reading";
import type { Solved, Visuals } from "./visuals";

/** Where only ratios are known, there is no point to mark on the line itself. */
function ratioChart(solved: Solved): Chart[] {
  const { speedRatio, lifeRatio, exponent } = solved.solution.values;
  if (!speedRatio || !lifeRatio || !exponent) return [];
  const { text, axis, point, curve } = readingOf(solved);
  const ratios = spread(0.92 * Math.min(speedRatio, 1), 1.2 * Math.max(speedRatio, 1));
  return [
    {
      title: "Life against speed, as ratios",
      description: `With an exponent of ${text("exponent")}, multiplying the speed by ${text("speedRatio")} multiplies the life by ${text("lifeRatio")}, whatever the constant.`,
      x: axis("speedRatio"),
      y: axis("lifeRatio"),
      series: [
        { name: "Taylor's equation", points: curve("speedRatio", "lifeRatio", ratios, ["exponent"]) },
        { name: "Before", points: [[1, 1]], style: "square", tone: "resultant" },
        { name: "After", points: [point("speedRatio", "lifeRatio")], style: "circle", tone: "cutting" },
      ],
    },
  ];
}

function charts(solved: Solved): Chart[] {
  const { values } = solved.solution;
  const { exponent, constant, exponent2, constant2 } = values;
  const marked = [values.testLife1, values.testLife2, values.toolLife, values.breakEvenLife];
  if (!exponent || !constant || (values.lifeRatio && !marked.some(Boolean))) return ratioChart(solved);
  const { text, axis, point, curve } = readingOf(solved);
  const lives = livesAround(marked, 20);
  const line = (held: { exponent: number; constant: number }): ChartPoint[] =>
    curve("toolLife", "cuttingSpeed", lives, held);
  const candidates: Series[] = [
    { name: exponent2 && constant2 ? "First tool" : "Taylor's equation", points: line({ exponent, constant }) },
    {
      name: "Rival tool",
      points: exponent2 && constant2 ? line({ exponent: exponent2, constant: constant2 }) : [],
      style: "dashed",
      tone: "thrust",
    },
    {
      name: "Tests",
      points: [point("testLife1", "testSpeed1"), point("testLife2", "testSpeed2")],
      style: "square",
      tone: "resultant",
    },
    { name: "Working point", points: [point("toolLife", "cuttingSpeed")], style: "circle", tone: "cutting" },
    { name: "Break-even", points: [point("breakEvenLife", "breakEvenSpeed")], style: "diamond", tone: "resultant" },
  ];
  const series = candidates
    .map((each) => ({ ...each, points: each.points.filter(isPlottable) }))
    .filter(({ points }) => points.length);
  const working = values.toolLife ? ` At ${text("cuttingSpeed")} the tool lasts ${text("toolLife")}.` : "";
  return [
    {
      title: "Speed against life, on log scales",
      description: `On log scales Taylor's equation is a straight line of slope −${text("exponent")}, which reaches ${text("constant")} at one minute of life.`,
      x: { ...axis("toolLife"), log: true },
      y: { ...axis("cuttingSpeed"), log: true },
      series,
    },
    {
      title: "Life against speed, on linear scales",
      description: `The same equation on ordinary scales shows how steeply life falls as the speed rises.${working}`,
      x: axis("cuttingSpeed"),
      y: axis("toolLife"),
      series: series.map((each) => ({
        ...each,
        points: each.points.map(([life, speed]): ChartPoint => [speed, life]).reverse(),
      })),
    },
  ];
}

export default { charts } satisfies Visuals;
