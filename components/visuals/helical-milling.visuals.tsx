import type { ReactNode } from "react";
import { UnrolledHelix } from "@/components/figures/gears/UnrolledHelix";
import { GearTrain } from "@/components/figures/turning/GearTrain";
import { helixTrain } from "@/lib/setups/helix-gears";
import { readingOf } from "./reading";
import type { Solved, Visuals } from "./visuals";

function Figure(solved: Solved): ReactNode {
  const { values, options, answers } = solved.solution;
  const { label } = readingOf(solved, 4);
  const labels = { angle: label("helixAngle"), lead: label("lead"), diameter: label("diameter") };
  const train = answers.some(({ variable }) => variable === "gearRatio") ? helixTrain(values, options) : undefined;
  if (!values.helixAngle && !train) return null;
  return (
    <div>
      {values.helixAngle && <UnrolledHelix helixAngle={values.helixAngle} labels={labels} />}
      {train && <GearTrain train={train} from="table screw" to="dividing head" />}
    </div>
  );
}

export default { Figure } satisfies Visuals;
