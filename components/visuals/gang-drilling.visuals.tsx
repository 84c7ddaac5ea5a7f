import type { ReactNode } from "react";
import { DrillsInWork } from "@/components/figures/machines/DrillsInWork";
import { readingOf } from "./reading";
import type { FigureProps, Visuals } from "./visuals";

function Figure(solved: FigureProps): ReactNode {
  const { diameter1, diameter2, holeDepth, pointAngle } = solved.solution.values;
  if (!diameter1 || !diameter2 || !holeDepth || !pointAngle) return null;
  const { label, text } = readingOf(solved);
  return (
    <DrillsInWork
      drills={[
        { diameter: diameter1, label: label("diameter1") },
        { diameter: diameter2, label: label("diameter2") },
      ]}
      depth={holeDepth}
      pointAngle={pointAngle}
      labels={{ depth: label("holeDepth"), cone: label("pointAllowance"), angle: `Point angle ${label("pointAngle")}` }}
      description={`Drills of diameter ${text("diameter1")} and ${text("diameter2")}, tips level, as the larger one's cone clears a plate ${text("holeDepth")} thick.`}
    />
  );
}

export default { Figure } satisfies Visuals;
