import type { ReactNode } from "react";
import type { Chart, Series } from "@/components/charts/chart";
import { TurnedBar } from "@/components/figures/turning/TurnedBar";
import { readingOf, spread } from "./reading";
import type { FigureProps, Solved, Visuals } from "./visuals";

function Figure(solved: FigureProps): ReactNode {
  const { initialDiameter, finalDiameter, feed, feedRate, spindleSpeed } = solved.solution.values;
  if (!initialDiameter || !finalDiameter) return null;
  const { label, text } = readingOf(solved);
  return (
    <TurnedBar
      ratio={finalDiameter / initialDiameter}
      description={`A bar being turned from ${text("initialDiameter")} to ${text("finalDiameter")}, with a depth of cut of ${text("depthOfCut")}.`}
      labels={{
        initial: label("initialDiameter"),
        final: label("finalDiameter"),
        depth: label("depthOfCut"),
        feed: label(feedRate && !feed ? "feedRate" : "feed"),
        speed: label(spindleSpeed ? "spindleSpeed" : "cuttingSpeed"),
      }}
    />
  );
}

/** The pairs of feed and depth that take this cut's power: with a motor at its limit, the edge of what it can do. */
function powerLimit(solved: Solved): Chart[] {
  const { values, options } = solved.solution;
  const { initialDiameter = Infinity, depthOfCut, feed, cuttingSpeed, removalRate, cuttingPower, motorPower } = values;
  if (!depthOfCut || !feed || !cuttingSpeed || !removalRate || !cuttingPower) return [];
  const { axis, curve, point, text } = readingOf(solved);
  const depths = spread(depthOfCut / 2, Math.min(2.5 * depthOfCut, (depthOfCut + initialDiameter / 2) / 2));
  const held = ["cuttingSpeed", "removalRate", ...(options.basis === "mean" ? ["initialDiameter"] : [])];
  const power =
    motorPower && solved.solution.given.motorPower
      ? `${text("motorPower")} at the motor`
      : `${text("cuttingPower")} at the cut`;
  const series: Series[] = [
    { name: "Same power", points: curve("depthOfCut", "feed", depths, held), tone: "accent" },
    { name: "This cut", points: [point("depthOfCut", "feed")], style: "circle", tone: "cutting" },
  ];
  return [
    {
      title: "Trading feed for depth",
      description: `At ${text("cuttingSpeed")}, every cut on the curve takes ${power}, if the specific energy stays the same. Cuts above it take more.`,
      x: axis("depthOfCut"),
      y: axis("feed"),
      series,
    },
  ];
}

export default { Figure, charts: powerLimit } satisfies Visuals;
