import type { ReactNode } from "react";
import { HobbingTrains } from "@/components/figures/gears/HobbingTrains";
import { HobSwivel } from "@/components/figures/gears/HobSwivel";
import { degrees } from "@/components/figures/kit";
import { readingOf } from "./reading";
import type { Solved, Visuals } from "./visuals";

const STEEPEST = 50;
const IN_TRAINS = ["hobSpeed", "workSpeed", "speedRatio", "indexRatio", "feedRatio", "differentialRatio"];

function Figure(solved: Solved): ReactNode {
  const { values } = solved.solution;
  const { label } = readingOf(solved);
  const helix = degrees(values.helixAngle ?? Number.NaN);
  const swivel = degrees(values.swivelAngle ?? Number.NaN);
  const hasSwivel = helix <= STEEPEST && Math.abs(swivel) <= STEEPEST;
  const hasTrains = IN_TRAINS.some((name) => values[name] !== undefined);
  if (!hasSwivel && !hasTrains) return null;
  const labels = { helix: label("helixAngle"), swivel: label("swivelAngle") };
  return (
    <div>
      {hasTrains && <HobbingTrains label={label} />}
      {hasSwivel && <HobSwivel helixAngle={helix} swivelAngle={swivel} labels={labels} />}
    </div>
  );
}

export default { Figure } satisfies Visuals;
