import type { ReactNode } from "react";
import type { Chart, ChartPoint } from "@/components/charts/chart";
import { type Lever, ramSlope } from "@/components/figures/machines/lever-motion";
import { SlottedLever, WIDEST_SWING } from "@/components/figures/machines/SlottedLever";
import { Whitworth } from "@/components/figures/machines/Whitworth";
import type { Values } from "@/lib/solver/solver";
import { readingOf, spread } from "./reading";
import type { FigureProps, Solved, Visuals } from "./visuals";

/** The return angle fixes the linkage's proportions, all but the lever's reach beyond the crank. */
function proportions({ centreDistance, leverLength }: Values, returnAngle: number): Lever {
  const crankRadius = Math.cos(returnAngle / 2);
  const reach = centreDistance && leverLength ? leverLength / centreDistance : 1.3 * (1 + crankRadius);
  return { crankRadius, centreDistance: 1, leverLength: reach };
}

function Figure(solved: FigureProps): ReactNode {
  const { values, options } = solved.solution;
  if (!values.returnAngle) return null;
  const lever = proportions(values, values.returnAngle);
  if (lever.crankRadius < 0.08 || lever.crankRadius > WIDEST_SWING) return null;
  const { label, text } = readingOf(solved);
  const known = (...names: string[]): string =>
    names.flatMap((name) => (values[name] === undefined ? [] : [label(name)])).join("\n");
  const angles = known("cuttingAngle", "returnAngle", "quickReturnRatio");
  if (options.mechanism === "whitworth")
    return (
      <Whitworth offset={lever.crankRadius} values={`${known("crankRadius", "centreDistance")}\n${angles}`.trim()} />
    );
  return (
    <SlottedLever
      lever={lever}
      labels={{ stroke: label("strokeLength"), lengths: known("crankRadius", "centreDistance", "leverLength"), angles }}
      description={`A slotted lever at the ends of its swing, tangent to the crank circle. The cut takes ${text("cuttingAngle")} of the crank's turn and the return ${text("returnAngle")}.`}
    />
  );
}

function ramSpeed(solved: Solved): Chart[] {
  const { values, options } = solved.solution;
  const { returnAngle, cuttingAngle, leverLength, strokeRate, cuttingSpeed, returnSpeed } = values;
  if (options.mechanism === "whitworth" || !returnAngle || !cuttingAngle) return [];
  if (!leverLength || !strokeRate || !cuttingSpeed || !returnSpeed) return [];
  const { axis, point, text } = readingOf(solved);
  const lever = { crankRadius: Math.cos(returnAngle / 2), centreDistance: 1, leverLength };
  const at = (angle: number, speed: number): ChartPoint =>
    point("cuttingAngle", "cuttingSpeed", { cuttingAngle: angle, cuttingSpeed: speed });
  const speedAt = (angle: number): number => 2 * Math.PI * strokeRate * ramSlope(lever, angle - cuttingAngle / 2);
  const means = [
    at(0, cuttingSpeed),
    at(cuttingAngle, cuttingSpeed),
    at(cuttingAngle, -returnSpeed),
    at(2 * Math.PI, -returnSpeed),
  ];
  return [
    {
      title: "Speed of the ram through one cycle",
      description: `Driven by a slotted lever, the ram cuts at a mean of ${text("cuttingSpeed")} and reaches ${text("cuttingSpeed", speedAt(cuttingAngle / 2))} in mid-stroke. The return, below the axis, averages ${text("returnSpeed")}.`,
      x: { label: "Crank angle from the start of the cut (°)", domain: [0, 360] },
      y: { label: axis("cuttingSpeed").label.replace("Cutting", "Ram") },
      series: [
        { name: "Ram", points: spread(0, 2 * Math.PI, 91).map((angle) => at(angle, speedAt(angle))), tone: "accent" },
        { name: "Mean of each stroke", points: means, style: "dashed", tone: "muted" },
      ],
    },
  ];
}

export default { Figure, charts: ramSpeed } satisfies Visuals;
