import type { ReactNode } from "react";
import { Cantilever } from "@/components/figures/cutting/Cantilever";
import { readingOf } from "./reading";
import type { Solved, Visuals } from "./visuals";

function Figure(solved: Solved): ReactNode {
  const { overhang, shankHeight, gaugeOffset = 0 } = solved.solution.values;
  if (!overhang || !shankHeight) return null;
  const { label } = readingOf(solved);
  const labels = {
    force: label("force"),
    overhang: label("overhang"),
    shankHeight: label("shankHeight"),
    deflection: label("deflection"),
    strain: label("strain"),
  };
  return <Cantilever overhang={overhang} shankHeight={shankHeight} gaugeOffset={gaugeOffset} labels={labels} />;
}

export default { Figure } satisfies Visuals;
