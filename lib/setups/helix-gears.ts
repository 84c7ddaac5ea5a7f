import type { OptionValues } from "../solver/options";
import type { Step, Values } from "../solver/solver";
import { shown, type Variable } from "../solver/variable";
import { formatNumber } from "../units/format";
import type { UnitSystem } from "../units/kinds";
import { findTrains, type RatedTrain, trainText } from "./gear-train";
import { clearanceSteps, scalingStep, trainSource } from "./train-steps";
import { working } from "./working";

/** The best train from the table screw to the dividing head, once the ratio is known. */
export function helixTrain({ gearRatio }: Values, { gears }: OptionValues): RatedTrain | undefined {
  return gearRatio === undefined ? undefined : findTrains(gearRatio, gears as readonly number[])[0];
}

/** Choosing the wheels, and the helix that they really cut. */
export function helixTrainSteps(train: RatedTrain, values: Values, leadVariable: Variable, system: UnitSystem): Step[] {
  const { lead, machineLead, helixAngle } = values;
  const chosen = {
    ...scalingStep(train),
    remark: `Mount ${trainText(train)}, driver over driven, with the first driver on the table screw.`,
  };
  const steps = [chosen, ...clearanceSteps(train)];
  if (train.error === 0 || lead === undefined || machineLead === undefined) return steps;
  const [unit, size] = system === "si" ? ["mm", 0.001] : ["in", 0.0254];
  const leadCut = lead / (1 + train.error);
  const angleCut = helixAngle && (Math.atan(Math.tan(helixAngle) * (1 + train.error)) * 180) / Math.PI;
  const sentences = [
    `That is ${formatNumber(100 * Math.abs(leadCut / lead - 1), 2)} % ${leadCut > lead ? "more" : "less"} than the ${shown(leadVariable, lead, system, 5)} wanted.`,
    angleCut && `The helix angle cut is ${formatNumber(angleCut, 5)}°.`,
  ];
  const line = `'lead cut' = ${formatNumber(machineLead / size, 6)} / (${trainSource(train)}) = ${formatNumber(leadCut / size, 5)}${unit}`;
  return [
    ...steps,
    working("Check the lead", "The lead that these wheels cut is the machine's lead divided by their ratio.", [line], {
      remark: sentences.filter(Boolean).join(" "),
    }),
  ];
}
