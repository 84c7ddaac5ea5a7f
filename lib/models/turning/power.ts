import type { Relation } from "../../solver/model";
import { relation } from "../relation";

const MEAN = { when: { basis: "mean" } };
const OUTER = { when: { basis: "outer" } };

const RING =
  "Each revolution removes a ring whose section is the depth times the feed, and whose length is the mean circumference.";
const LIGHT_CUT =
  "For a light cut, the section of depth times feed sweeps through the work at the outer surface's speed.";
const ANNULUS = "The ring between the two diameters, seen from the end, is pushed along the bar at the feed rate.";

const atMeanDiameter: readonly Relation[] = [
  relation("Removal rate", "removalRate = pi * meanDiameter * depthOfCut * feed * spindleSpeed", RING, MEAN),
  relation("Removal rate", "removalRate = pi * meanDiameter * depthOfCut * feedRate", ANNULUS, { ...MEAN, cost: 1.2 }),
  relation(
    "Removal rate",
    "removalRate = meanCuttingSpeed * feed * depthOfCut",
    "The section of the cut, depth times feed, sweeps through the work at the mean speed.",
    MEAN,
  ),
  relation("Removal rate", "removalRate = pi * (initialDiameter^2 - finalDiameter^2) * feedRate / 4", ANNULUS, {
    ...MEAN,
    cost: 2.5,
  }),
  relation(
    "Torque",
    "torque = cuttingForce * meanDiameter / 2",
    "The cutting force acts at the middle of the cut, so its lever arm is the mean radius.",
    MEAN,
  ),
  relation(
    "Cutting power",
    "cuttingPower = cuttingForce * meanCuttingSpeed",
    "Power is force times the speed at which it acts, that of the middle of the cut.",
    MEAN,
  ),
  relation(
    "Torque",
    "torque = specificEnergy * feed * (initialDiameter^2 - finalDiameter^2) / 8",
    "The work of one revolution, 2π times the torque, removes a ring one feed long.",
    { ...MEAN, cost: 5 },
  ),
];

const atOuterDiameter: readonly Relation[] = [
  relation("Removal rate", "removalRate = cuttingSpeed * feed * depthOfCut", LIGHT_CUT, OUTER),
  relation(
    "Removal rate",
    "removalRate = pi * initialDiameter * depthOfCut * feedRate",
    "For a light cut, a ring of the outer circumference times the depth is pushed along the bar at the feed rate.",
    { ...OUTER, cost: 1.2 },
  ),
  relation(
    "Torque",
    "torque = cuttingForce * initialDiameter / 2",
    "For a light cut, the lever arm of the cutting force is the bar's radius.",
    OUTER,
  ),
  relation(
    "Cutting power",
    "cuttingPower = cuttingForce * cuttingSpeed",
    "Power is force times speed. The feed motion is so slow that its share is left out.",
    OUTER,
  ),
];

export const powerRelations: readonly Relation[] = [
  ...atMeanDiameter,
  ...atOuterDiameter,
  relation(
    "Power from the specific energy",
    "cuttingPower = specificEnergy * removalRate",
    "Each unit of volume takes the specific energy to remove.",
  ),
  relation(
    "Power and torque",
    "cuttingPower = 2 * pi * spindleSpeed * torque",
    "Power is torque times angular speed, and a revolution is 2π radians.",
  ),
  relation(
    "Cutting force",
    "cuttingForce = specificEnergy * feed * depthOfCut",
    "Energy per volume is also force per area, and the area of the cut is the feed times the depth.",
    { cost: 1.4 },
  ),
  relation(
    "Motor power",
    "motorPower = cuttingPower * wearFactor / efficiency",
    "The motor must supply the cut, the extra that a worn tool takes, and the losses in the drive.",
  ),
];
