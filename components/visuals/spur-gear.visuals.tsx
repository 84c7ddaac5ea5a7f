import type { ReactNode } from "react";
import { GearPair } from "@/components/figures/gears/GearPair";
import { STANDARD_FORM } from "@/components/figures/gears/spur-teeth";
import { ToothMeasures } from "@/components/figures/gears/ToothMeasures";
import { degrees } from "@/components/figures/kit";
import { readingOf } from "./reading";
import type { Solved, Visuals } from "./visuals";

const [FEWEST_TEETH, MOST_TEETH] = [8, 400];

/** The count as a whole number, where it is one that can be drawn. */
function drawable(teeth = 0): number | undefined {
  const whole = Math.round(teeth);
  return Math.abs(teeth - whole) < 1e-6 && whole >= FEWEST_TEETH && whole <= MOST_TEETH ? whole : undefined;
}

function Figure(solved: Solved): ReactNode {
  const { values } = solved.solution;
  const { label } = readingOf(solved, 4);
  const [teeth, mateTeeth] = [drawable(values.teeth), drawable(values.mateTeeth)];
  if (!teeth) return null;
  if (mateTeeth) {
    const labels = {
      driver: `${label("teeth")}\n${label("driverSpeed")}`,
      driven: `${label("mateTeeth")}\n${label("drivenSpeed")}`,
      centres: label("centreDistance"),
    };
    return <GearPair teeth={[teeth, mateTeeth]} labels={labels} />;
  }
  const form = {
    pressureAngle: values.pressureAngle === undefined ? STANDARD_FORM.pressureAngle : degrees(values.pressureAngle),
    dedendum: values.clearanceFactor === undefined ? STANDARD_FORM.dedendum : 1 + values.clearanceFactor,
  };
  if (form.dedendum > 1.6) return null;
  const labels = {
    tip: label("blankDiameter"),
    pitch: label("pitchDiameter"),
    root: label("rootDiameter"),
    circularPitch: label("circularPitch"),
    depth: label("wholeDepth"),
  };
  const description = `Three of the gear's ${teeth} teeth to scale, with the addendum, pitch and root circles.`;
  return <ToothMeasures teeth={teeth} form={form} labels={labels} description={description} />;
}

export default { Figure } satisfies Visuals;
