import type { Check, Relation } from "../solver/model";
import { relation, SELDOM } from "./relation";

const STEADY = "The crank turns steadily, so times are in proportion to its angles.";
const lever = { when: { mechanism: "slotted-lever" } };
const whitworth = { when: { mechanism: "whitworth" } };

export const quickReturnRelations: readonly Relation[] = [
  relation(
    "The two crank angles",
    "cuttingAngle + returnAngle = 360deg",
    "One turn of the crank makes one cutting stroke and one return.",
  ),
  relation("Quick-return ratio", "quickReturnRatio = cuttingAngle / returnAngle", STEADY),
  relation("Return ratio", "returnRatio = returnAngle / cuttingAngle", STEADY),
  relation("The two ratios", "returnRatio = 1 / quickReturnRatio", "Each ratio is the other upside down."),
  relation(
    "Crank angle of the return",
    "returnAngle = 360deg / (1 + quickReturnRatio)",
    "The turn is shared between the two strokes in the ratio of their times.",
    { cost: 2.5 },
  ),
  relation(
    "Ends of the stroke",
    "cos(returnAngle / 2) = crankRadius / centreDistance",
    "The ram reverses when the lever is tangent to the crank circle, so that crank and lever make a right angle.",
    lever,
  ),
  relation(
    "Stroke of the lever",
    "strokeLength = 2 * leverLength * crankRadius / centreDistance",
    "The sine of the lever's swing to each side is the crank radius over the centre distance.",
    lever,
  ),
  // Written for the lever, so that it stays silent where cut and return take equal times.
  relation(
    "Stroke of the lever",
    "leverLength = strokeLength / (2 * cos(returnAngle / 2))",
    "The lever swings to each side by 90° less half the return angle.",
    { ...SELDOM, ...lever },
  ),
  relation(
    "Speed in the middle of the cut",
    "midCutSpeed = 2 * pi * strokeRate * crankRadius * leverLength / (centreDistance + crankRadius)",
    "With the lever upright and the pin at the top, the pin's speed is magnified by the ratio of their distances from the pivot.",
    lever,
  ),
  relation(
    "Speed in the middle of the return",
    "midReturnSpeed = 2 * pi * strokeRate * crankRadius * leverLength / (centreDistance - crankRadius)",
    "With the pin at the bottom it is much nearer the pivot, so the same pin speed swings the lever faster.",
    lever,
  ),
  relation(
    "Ends of the stroke",
    "cos(returnAngle / 2) = centreDistance / crankRadius",
    "The ram reverses when the slotted bar lies along the line of the stroke, square to the line of centres.",
    whitworth,
  ),
  relation(
    "Stroke of the slotted bar",
    "strokeLength = 2 * leverLength",
    "The bar turns right round, so the pin that drives the ram moves through a diameter of its circle.",
    whitworth,
  ),
];

export const quickReturnChecks: readonly Check[] = [
  {
    holds: "crankRadius < centreDistance",
    ...lever,
    message:
      "A slotted lever rocks only if the crank radius is less than the centre distance. With a longer crank, choose the Whitworth mechanism.",
  },
  {
    holds: "crankRadius > centreDistance",
    ...whitworth,
    message: "In the Whitworth mechanism the crank radius must be more than the centre distance.",
  },
  {
    holds: "leverLength >= centreDistance + crankRadius",
    ...lever,
    advisory: true,
    message: "This lever is too short to reach the crank pin at the top of its circle.",
  },
];
