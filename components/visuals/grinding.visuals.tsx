import type { ReactNode } from "react";
import { Centreless } from "@/components/figures/machines/Centreless";
import { SurfacePass, TraversePass } from "@/components/figures/machines/GrindingPass";
import { readingOf } from "./reading";
import type { FigureProps, Visuals } from "./visuals";

function Figure(solved: FigureProps): ReactNode {
  const { inclination, feed, tableSpeed } = solved.solution.values;
  const { label } = readingOf(solved);
  const wheel = `${label("wheelDiameter")}\n${label("cuttingSpeed")}`;
  if (inclination) return <Centreless tilt={label("inclination")} feed={label("throughFeed")} />;
  if (feed)
    return (
      <TraversePass labels={{ wheel, work: label("spindleSpeed"), feed: label("feed"), length: label("length") }} />
    );
  if (tableSpeed) return <SurfacePass labels={{ wheel, depth: label("depthOfCut"), table: label("tableSpeed") }} />;
  return null;
}

export default { Figure } satisfies Visuals;
