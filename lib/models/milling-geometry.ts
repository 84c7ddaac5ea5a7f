import type { Check, Relation } from "../solver/model";
import { relation, SELDOM } from "./relation";

/** A cut in which the cutter meets the work on one side of its axis only, to the extent of the variable `radial`. */
function oneSided(cut: string, radial: string): Relation[] {
  const when = { cut };
  return [
    relation(
      "Approach",
      `approach = sqrt(${radial} * (diameter - ${radial}))`,
      "The cutter first touches the work while its axis is still this far short of it, by Pythagoras' theorem.",
      { when, forms: [`${radial} = (diameter - sqrt(diameter^2 - 4 * approach^2)) / 2`] },
    ),
    relation(
      "Angle of engagement",
      `cos(engagementAngle) = 1 - 2 * ${radial} / diameter`,
      "A tooth cuts along the arc between the finished surface and the uncut one.",
      { when },
    ),
    relation(
      "Approach",
      "approach = diameter / 2 * sin(engagementAngle)",
      "The approach is the length of the arc of contact, seen along the feed.",
      { ...SELDOM, when },
    ),
    relation(
      "Greatest chip thickness",
      "maxChipThickness = feedPerTooth * sin(engagementAngle)",
      "Successive teeth are one feed per tooth apart along the feed. The chip is the radial part of that, greatest at the uncut surface.",
      { when },
    ),
    relation(
      "Greatest chip thickness, for a shallow cut",
      `shallowChipThickness = 2 * feedPerTooth * sqrt(${radial} / diameter)`,
      "Many books use this form, which is close while the cut is small beside the cutter's diameter.",
      { when },
    ),
    relation(
      "Travel until the cutter is clear",
      "travel = length + 2 * approach + allowance",
      "The cutter runs out beyond the work as far as it ran in.",
      { when: { cut, runOut: "clear" } },
    ),
  ];
}

const face = { when: { cut: "face" } };

export const engagementRelations: readonly Relation[] = [
  ...oneSided("peripheral", "depthOfCut"),
  ...oneSided("offset-face", "width"),
  relation(
    "Approach",
    "approach = (diameter - sqrt(diameter^2 - width^2)) / 2",
    "The rim touches the middle of the work first, and must advance this far before it cuts the full width.",
    { ...face, forms: ["diameter = approach + width^2 / (4 * approach)"] },
  ),
  relation(
    "Angle of engagement",
    "sin(engagementAngle / 2) = width / diameter",
    "The width of the work is a chord of the cutter's circle.",
    face,
  ),
  relation(
    "Greatest chip thickness",
    "maxChipThickness = feedPerTooth",
    "On the centre line a tooth's radius lies along the feed, so the chip is a whole feed per tooth thick.",
    face,
  ),
  relation(
    "Travel until the cutter is clear",
    "travel = length + diameter + allowance",
    "The back of the cutter must leave the work, and it is one diameter behind the front.",
    { when: { cut: "face", runOut: "clear" } },
  ),
  relation(
    "Travel",
    "travel = length + approach + allowance",
    "The table covers the length of the work, and the approach that the cutter needs to reach its full cut.",
    { when: { runOut: "cut" } },
  ),
];

export const engagementChecks: readonly Check[] = [
  {
    holds: "depthOfCut <= diameter / 2",
    guards: ["approach", "engagementAngle", "maxChipThickness", "shallowChipThickness"],
    when: { cut: "peripheral" },
    message:
      "In peripheral milling the depth of cut cannot be more than the cutter's radius. For an end mill in a slot, choose face milling.",
  },
  {
    holds: "width <= diameter",
    ...face,
    message: "In face milling the width of cut cannot be more than the cutter's diameter. Take it in several passes.",
  },
  {
    holds: "width <= diameter / 2",
    when: { cut: "offset-face" },
    message:
      "These offset formulas hold up to a width of half the cutter's diameter. For a wider cut, choose face milling and run the cutter clear.",
  },
];
