import type { ReactNode } from "react";
import type { Chart, ChartPoint } from "@/components/charts/chart";
import { CentredCut, OneSidedCut } from "@/components/figures/machines/MillingCut";
import { readingOf, spread } from "./reading";
import type { FigureProps, Solved, Visuals } from "./visuals";

function Figure(solved: FigureProps): ReactNode {
  const { values, options } = solved.solution;
  const across = options.cut === "peripheral" ? "depthOfCut" : "width";
  const { diameter, teeth, [across]: extent } = values;
  if (!diameter || !extent) return null;
  const { label, text } = readingOf(solved);
  const Cut = options.cut === "face" ? CentredCut : OneSidedCut;
  return (
    <Cut
      share={Math.min(extent / diameter, 1)}
      teeth={teeth}
      labels={{ diameter: label("diameter"), cut: label(across), approach: label("approach"), feed: label("feedRate") }}
      description={`A cutter of diameter ${text("diameter")} entering a cut ${text(across)} ${across === "width" ? "wide" : "deep"}. It needs an approach of ${text("approach")}.`}
    />
  );
}

function chipAlongTheArc(solved: Solved): Chart[] {
  const { feedPerTooth, engagementAngle } = solved.solution.values;
  if (!feedPerTooth || !engagementAngle) return [];
  const { axis, point, text } = readingOf(solved);
  const isCentred = solved.solution.options.cut === "face";
  const entry = isCentred ? (Math.PI - engagementAngle) / 2 : 0;
  const chip = spread(0, engagementAngle).map((turned) =>
    point("engagementAngle", "maxChipThickness", {
      engagementAngle: turned,
      maxChipThickness: feedPerTooth * Math.sin(entry + turned),
    }),
  );
  const outOfTheCut = (turned: number): ChartPoint =>
    point("engagementAngle", "maxChipThickness", { engagementAngle: turned, maxChipThickness: 0 });
  const course = isCentred
    ? "is thickest on the centre line"
    : "thickens from nothing in up milling; for down milling, read from right to left. It is thickest at the uncut surface";
  return [
    {
      title: "The chip that one tooth takes",
      description: `Over an arc of ${text("engagementAngle")} the chip ${course}, at ${text("maxChipThickness")}.`,
      x: { label: axis("engagementAngle").label.replace("Angle of engagement", "Angle turned in the cut") },
      y: { label: axis("maxChipThickness").label.replace("Greatest", "Uncut") },
      series: [
        {
          name: "Uncut chip thickness",
          points: [outOfTheCut(0), ...chip, outOfTheCut(engagementAngle)],
          tone: "accent",
        },
      ],
    },
  ];
}

export default { Figure, charts: chipAlongTheArc } satisfies Visuals;
