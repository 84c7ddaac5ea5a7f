import type { Chart, Series } from "@/components/charts/chart";
import { isPlottable, livesAround } from "./life-lines";
import { readingOf } from "./reading";
import type { Solved, Visuals } from "./visuals";

/** A heavier feed or depth lowers Taylor's line without changing its slope. */
function linesChart(solved: Solved): Chart[] {
  const { values } = solved.solution;
  const { exponent, feedExponent, depthExponent, constant, testFeed, testDepth } = values;
  if (!values.toolLife || !values.cuttingSpeed) return [];
  const { text, axis, point, curve } = readingOf(solved);
  const lives = livesAround([values.testLife, values.toolLife], 2);
  const line = (feed?: number, depthOfCut?: number): Series["points"] =>
    curve("toolLife", "cuttingSpeed", lives, { exponent, feedExponent, depthExponent, constant, feed, depthOfCut });
  const own = line(values.feed, values.depthOfCut);
  if (!own.length) return [];
  const moved = testFeed && testDepth && (testFeed !== values.feed || testDepth !== values.depthOfCut);
  const series: Series[] = [
    { name: "This feed and depth", points: own },
    {
      name: "The test's feed and depth",
      points: moved ? line(testFeed, testDepth) : [],
      style: "dashed",
      tone: "muted",
    },
    { name: "Test", points: [point("testLife", "testSpeed")].filter(isPlottable), style: "square", tone: "resultant" },
    { name: "Working point", points: [point("toolLife", "cuttingSpeed")], style: "circle", tone: "cutting" },
  ];
  return [
    {
      title: "Speed against life, on log scales",
      description: `Speed moves the working point along a line; feed and depth move the line itself. At ${text("cuttingSpeed")} the tool lasts ${text("toolLife")}.`,
      x: { ...axis("toolLife"), log: true },
      y: { ...axis("cuttingSpeed"), log: true },
      series: series.filter(({ points }) => points.length),
    },
  ];
}

/** The life that each change would leave if it were made alone. */
function changesChart(solved: Solved): Chart[] {
  const { exponent, feedExponent, depthExponent, speedRatio, feedRatio, depthRatio } = solved.solution.values;
  if (!speedRatio || !feedRatio || !depthRatio) return [];
  const { curve } = readingOf(solved);
  const percentLeft = (speed: number, feed: number, depth: number): number | undefined => {
    const held = { exponent, feedExponent, depthExponent, feedRatio: feed, depthRatio: depth };
    const ratio = curve("speedRatio", "lifeRatio", [speed], held)[0]?.[1];
    return ratio && 100 * ratio;
  };
  const lives = [
    percentLeft(speedRatio, 1, 1),
    percentLeft(1, feedRatio, 1),
    percentLeft(1, 1, depthRatio),
    percentLeft(speedRatio, feedRatio, depthRatio),
  ];
  if (!lives.every((life) => life !== undefined)) return [];
  return [
    {
      title: "What each change does to the life",
      description:
        "Each bar is the life after a change, as a share of the life in the test. The three shares multiply to give the last.",
      axis: { label: "Life compared with the test (%)" },
      categories: ["Speed alone", "Feed alone", "Depth alone", "All three"],
      parts: [{ name: "Life", values: lives }],
    },
  ];
}

export default { charts: (solved) => [...linesChart(solved), ...changesChart(solved)] } satisfies Visuals;
