import type { ReactNode } from "react";
import { DrillsInWork } from "@/components/figures/machines/DrillsInWork";
import { readingOf } from "./reading";
import type { FigureProps, Visuals } from "./visuals";

function Figure(solved: FigureProps): ReactNode {
  const { values, options } = solved.solution;
  const { diameter, holeDepth, pointAngle } = values;
  if (!diameter || !holeDepth || !pointAngle) return null;
  const { label, text } = readingOf(solved);
  const isBlind = options.hole === "blind";
  return (
    <DrillsInWork
      drills={[{ diameter, label: label("diameter") }]}
      depth={holeDepth}
      pointAngle={pointAngle}
      isBlind={isBlind}
      labels={{ depth: label("holeDepth"), cone: label("pointAllowance"), angle: `Point angle ${label("pointAngle")}` }}
      description={`A drill of diameter ${text("diameter")} at the end of a ${isBlind ? "blind" : "through"} hole ${text("holeDepth")} deep. Its cone is ${text("pointAllowance")} high.`}
    />
  );
}

export default { Figure } satisfies Visuals;
