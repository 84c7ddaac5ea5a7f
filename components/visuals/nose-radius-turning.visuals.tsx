import type { ReactNode } from "react";
import type { Chart, ChartPoint } from "@/components/charts/chart";
import { NoseChip } from "@/components/figures/cutting/NoseChip";
import { type Axis, contactOf, loadsOf, type NoseShape, noseCutOf, thicknessAt } from "@/lib/models/oblique/nose";
import { readingOf, spread } from "./reading";
import type { Solved, Visuals } from "./visuals";

const LOADS = [
  ["x", "Tangential, x", "line", "cutting"],
  ["z", "Along the axis, z", "dashed", "thrust"],
  ["y", "Along the radius, y", "dotted", "normal"],
] as const;

function shapeOf({ solution }: Solved): NoseShape | undefined {
  const { noseRadius, feed, depthOfCut } = solution.values;
  return noseRadius && feed && depthOfCut ? { noseRadius, feed, depthOfCut } : undefined;
}

function Figure(solved: Solved): ReactNode {
  const shape = shapeOf(solved);
  if (!shape) return null;
  const { label } = readingOf(solved);
  const labels = {
    noseRadius: label("noseRadius"),
    feed: label("feed"),
    depthOfCut: label("depthOfCut"),
    contactAngle: label("contactAngle"),
  };
  return <NoseChip shape={shape} labels={labels} />;
}

function charts(solved: Solved): Chart[] {
  const shape = shapeOf(solved);
  if (!shape) return [];
  const { values } = solved.solution;
  const { axis, point, text } = readingOf(solved);
  /** In the units of the variable `like`. */
  const along = (like: string, valueAt: (angle: number) => number): ChartPoint[] =>
    spread(...contactOf(shape), 49).map((angle) =>
      point("contactAngle", like, { contactAngle: angle, [like]: valueAt(angle) }),
    );
  const named = (name: string, like: string): { label: string } => ({
    label: axis(like).label.replace(/^[^(]*/, `${name} `),
  });
  const x = named("Angle round the nose", "contactAngle");
  const loadAt = loadsOf(noseCutOf((name) => values[name] ?? Number.NaN));
  const load = (direction: Axis): ChartPoint[] => along("feedEdgeCoefficient", (angle) => loadAt(angle)[direction]);
  const series = LOADS.map(([direction, name, style, tone]) => ({ name, style, tone, points: load(direction) })).filter(
    ({ points }) => points.flat().every(Number.isFinite),
  );
  const thickness: Chart = {
    title: "Uncut thickness round the nose",
    description: `The chip is never thicker than the feed, and runs out at ${text("contactAngle")}, just past the tip.`,
    x,
    y: named("Uncut thickness", "noseRadius"),
    series: [{ name: "Uncut thickness", points: along("noseRadius", (angle) => thicknessAt(shape, angle)) }],
  };
  const loads: Chart = {
    title: "Load round the nose",
    description:
      "The force on each unit length of edge. The area under a curve, with the angle in radians, times the nose radius is the force on the nose. Below zero, the radial load pushes the tool away from the work.",
    x,
    y: named("Load", "feedEdgeCoefficient"),
    series,
  };
  return series.length ? [thickness, loads] : [thickness];
}

export default { Figure, charts } satisfies Visuals;
