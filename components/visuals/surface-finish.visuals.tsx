import type { ReactNode } from "react";
import type { Chart, Series } from "@/components/charts/chart";
import { FeedMarks } from "@/components/figures/tools/FeedMarks";
import { readingOf, spread } from "./reading";
import type { Solved, Visuals } from "./visuals";

function Figure(solved: Solved): ReactNode {
  const { values, options } = solved.solution;
  const { feed, peakToValley, sideCuttingEdgeAngle = Number.NaN } = values;
  if (!feed || !peakToValley) return null;
  const sideShare = options.nose === "sharp" ? (peakToValley * Math.tan(sideCuttingEdgeAngle)) / feed : undefined;
  if (sideShare !== undefined && !(sideShare >= 0)) return null;
  const { label } = readingOf(solved);
  const labels = {
    feed: label("feed"),
    peakToValley: label("peakToValley"),
    averageRoughness: label("averageRoughness"),
  };
  return <FeedMarks sideShare={sideShare} steepness={peakToValley / feed} labels={labels} />;
}

function charts(solved: Solved): Chart[] {
  const { values, options } = solved.solution;
  const { feed, noseRadius, averageRoughness } = values;
  if (options.nose === "sharp" || !feed || !noseRadius || !averageRoughness) return [];
  const { axis, curve, point, text } = readingOf(solved);
  const line = (radius: number, style: Series["style"], tone: Series["tone"]): Series => ({
    name: `Nose radius ${text("noseRadius", radius)}`,
    points: curve("feed", "averageRoughness", spread(0.1 * feed, 1.6 * feed, 16), { noseRadius: radius }),
    style,
    tone,
  });
  return [
    {
      title: "Roughness against feed",
      description:
        "Halving the feed quarters the ideal roughness, but doubles the cutting time. Doubling the nose radius halves the roughness, and costs no time.",
      x: axis("feed"),
      y: axis("averageRoughness"),
      series: [
        line(noseRadius, "line", "accent"),
        line(2 * noseRadius, "dashed", "muted"),
        { name: "This cut", points: [point("feed", "averageRoughness")], style: "circle", tone: "cutting" },
      ],
    },
  ];
}

export default { Figure, charts } satisfies Visuals;
