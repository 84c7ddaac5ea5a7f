import type { ReactNode } from "react";
import type { Chart, ChartPoint } from "@/components/charts/chart";
import { ThreadGroove } from "@/components/figures/turning/ThreadGroove";
import { readingOf } from "./reading";
import type { FigureProps, Solved, Visuals } from "./visuals";
import { wholePasses } from "./whole-passes";

const MOST_PASSES_DRAWN = 40;
/** The chart's plan where the problem states none. */
const ILLUSTRATED_PASSES = 8;

/** The share of the full depth reached after each of so many passes of equal chip area. */
const sharesOf = (passes: number): number[] =>
  Array.from({ length: passes }, (_, pass) => Math.sqrt((pass + 1) / passes));

function Figure(solved: FigureProps): ReactNode {
  if (!solved.solution.values.pitch) return null;
  const passes = wholePasses(solved.solution) ?? 0;
  const { label } = readingOf(solved);
  return (
    <ThreadGroove
      shares={passes > MOST_PASSES_DRAWN ? [] : sharesOf(passes).slice(0, -1)}
      labels={{
        pitch: label("pitch"),
        depth: label("threadDepth"),
        major: label("majorDiameter"),
        minor: label("minorDiameter"),
      }}
    />
  );
}

function charts(solved: Solved): Chart[] {
  const { threadDepth, passes: stated } = solved.solution.values;
  const passes = stated === undefined ? ILLUSTRATED_PASSES : wholePasses(solved.solution);
  if (!threadDepth || !passes || passes < 2 || passes > MOST_PASSES_DRAWN) return [];
  const { axis, point, text } = readingOf(solved);
  const reached = sharesOf(passes).map((share) => share * threadDepth);
  const infeeds = reached.map((depth, pass) => depth - (reached[pass - 1] ?? 0));
  const byPass = (depths: readonly number[]): ChartPoint[] =>
    depths.map((depth, pass) => point("passes", "threadDepth", { passes: pass + 1, threadDepth: depth }));
  return [
    {
      title: "Depth pass by pass",
      description: `${stated === undefined ? "If the thread is cut in" : "With"} ${passes} passes of equal chip area, the infeed falls from ${text("firstDepth", infeeds[0])} to ${text("lastDepth", infeeds.at(-1))}.`,
      x: { label: "Pass" },
      y: { label: axis("threadDepth").label.replace("Thread depth", "Depth") },
      series: [
        { name: "Depth reached", points: byPass(reached), style: "circle", tone: "accent" },
        { name: "Infeed for the pass", points: byPass(infeeds), style: "diamond", tone: "cutting" },
      ],
    },
  ];
}

export default { Figure, charts } satisfies Visuals;
