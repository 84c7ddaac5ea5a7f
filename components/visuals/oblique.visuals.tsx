import type { ReactNode } from "react";
import type { Chart } from "@/components/charts/chart";
import { ToolViews } from "@/components/figures/cutting/ToolViews";
import { radians } from "@/components/figures/kit";
import { readingOf, spread } from "./reading";
import type { Solved, Visuals } from "./visuals";

const inclinations = (own: number): number[] => spread(Math.min(0, own), Math.max(radians(50), own), 21);

function Figure({ solution: { values, given } }: Solved): ReactNode {
  const { backRake, sideRake, inclinationAngle, orthogonalRake, sideCuttingEdgeAngle } = values;
  if (backRake === undefined || sideRake === undefined || sideCuttingEdgeAngle === undefined) return null;
  if (inclinationAngle === undefined || orthogonalRake === undefined) return null;
  if (sideCuttingEdgeAngle < radians(-30) || sideCuttingEdgeAngle > radians(80)) return null;
  // Show the planes that the reader was not given.
  return (
    <ToolViews
      tool={{ backRake, sideRake, inclinationAngle, orthogonalRake, sideCuttingEdgeAngle }}
      system={given.inclinationAngle ? "ASA" : "ORS"}
    />
  );
}

function coefficientChart(solved: Solved): Chart[] {
  const { values } = solved.solution;
  const held = ["normalRake", "shearStress", "normalShearAngle", "normalFrictionAngle"];
  if (values.inclinationAngle === undefined || held.some((name) => values[name] === undefined)) return [];
  const { axis, curve, point } = readingOf(solved);
  const samples = inclinations(values.inclinationAngle);
  const lines = [
    ["Tangential", "tangentialCoefficient", "line", "cutting"],
    ["Feed", "feedCoefficient", "dashed", "thrust"],
    ["Radial", "radialCoefficient", "dotted", "normal"],
  ] as const;
  const own = lines.map(([, name]) => point("inclinationAngle", name)).filter((each) => each.every(Number.isFinite));
  return [
    {
      title: "Force coefficients against inclination",
      description:
        "With the normal rake, shear and friction angles held, and the chip flowing by Stabler's rule. Inclining the edge acts chiefly on the radial coefficient, which is zero in orthogonal cutting.",
      x: axis("inclinationAngle"),
      y: { label: axis("tangentialCoefficient").label.replace("Tangential c", "C") },
      series: [
        ...lines.map(([name, variable, style, tone]) => ({
          name,
          style,
          tone,
          points: curve("inclinationAngle", variable, samples, held),
        })),
        ...(own.length ? [{ name: "This cut", points: own, style: "circle", tone: "resultant" } as const] : []),
      ],
    },
  ];
}

function rakeChart(solved: Solved): Chart[] {
  const { inclinationAngle, effectiveRake } = solved.solution.values;
  if (inclinationAngle === undefined || effectiveRake === undefined) return [];
  const { axis, curve, point, text } = readingOf(solved);
  return [
    {
      title: "Effective rake against inclination",
      description: `By Stabler's rule. The wedge keeps its normal rake of ${text("normalRake")}, yet the chip meets a keener tool the more the edge is inclined.`,
      x: axis("inclinationAngle"),
      y: axis("effectiveRake"),
      series: [
        {
          name: "Effective rake",
          points: curve("inclinationAngle", "effectiveRake", inclinations(inclinationAngle), ["normalRake"]),
        },
        { name: "This cut", points: [point("inclinationAngle", "effectiveRake")], style: "circle", tone: "resultant" },
      ],
    },
  ];
}

function charts(solved: Solved): Chart[] {
  const coefficients = coefficientChart(solved);
  return coefficients.length ? coefficients : rakeChart(solved);
}

export default { Figure, charts } satisfies Visuals;
