import type { ReactNode } from "react";
import type { Chart, ChartPoint } from "@/components/charts/chart";
import { FacedEnd } from "@/components/figures/turning/FacedEnd";
import { readingOf, spread } from "./reading";
import type { FigureProps, Solved, Visuals } from "./visuals";

/** At constant surface speed the curve has no end, so it is cut off at this many times the speed at the rim. */
const MOST_SPEED_UP = 8;

function Figure(solved: FigureProps): ReactNode {
  const { values, options } = solved.solution;
  if (!values.diameter || values.innerDiameter === undefined) return null;
  const { label } = readingOf(solved);
  return (
    <FacedEnd
      ratio={values.innerDiameter / values.diameter}
      labels={{
        outer: label("diameter"),
        inner: label("innerDiameter"),
        feed: label("feed"),
        speed: label(options.speed === "constant-surface" ? "cuttingSpeed" : "spindleSpeed"),
      }}
    />
  );
}

function charts(solved: Solved): Chart[] {
  const { diameter, innerDiameter, cuttingSpeed, spindleSpeed } = solved.solution.values;
  if (!diameter || innerDiameter === undefined || !cuttingSpeed || !spindleSpeed) return [];
  const { axis, point, text } = readingOf(solved);
  const x = { label: axis("diameter").label.replace("Outer diameter", "Diameter at the tool") };
  const along = (name: string, from: number, valueAt: (at: number) => number): ChartPoint[] =>
    spread(from, diameter, 40).map((at) => point("diameter", name, { diameter: at, [name]: valueAt(at) }));
  if (solved.solution.options.speed === "constant-rpm") {
    const speedAt = (at: number): number => (cuttingSpeed * at) / diameter;
    const end = innerDiameter ? `${text("cuttingSpeed", speedAt(innerDiameter))} at the bore` : "nothing at the centre";
    return [
      {
        title: "Cutting speed across the face",
        description: `At a steady ${text("spindleSpeed")} the cutting speed falls from ${text("cuttingSpeed")} at the rim to ${end}.`,
        x,
        y: axis("cuttingSpeed"),
        series: [{ name: "Cutting speed", points: along("cuttingSpeed", innerDiameter, speedAt), tone: "accent" }],
      },
    ];
  }
  const smallest = Math.max(innerDiameter, diameter / MOST_SPEED_UP);
  const rotationAt = (at: number): number => (spindleSpeed * diameter) / at;
  const end = innerDiameter
    ? `to ${text("spindleSpeed", rotationAt(innerDiameter))} at the bore`
    : "without limit towards the centre";
  return [
    {
      title: "Spindle speed across the face",
      description: `To hold ${text("cuttingSpeed")}, the spindle speed must rise from ${text("spindleSpeed")} at the rim ${end}.`,
      x,
      y: axis("spindleSpeed"),
      series: [{ name: "Spindle speed", points: along("spindleSpeed", smallest, rotationAt), tone: "accent" }],
    },
  ];
}

export default { Figure, charts } satisfies Visuals;
