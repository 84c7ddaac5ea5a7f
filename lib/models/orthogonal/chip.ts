import type { Relation } from "../../solver/model";
import { relation, SELDOM } from "../relation";

const KEEPS_VOLUME = "The metal keeps its volume, so a chip is as much shorter as it is thicker and wider.";
const SAME_PLANE =
  "The shear plane spans both the uncut layer and the chip, which ties its angle to the two thicknesses.";
const TRIANGLE = "The cutting, chip and shear velocities close a triangle.";
const SLIP = "Shear strain is the slip along the shear plane divided by the thickness of the layer that slips.";
const TILTED =
  "The shear plane crosses the uncut layer at the shear angle, so it is larger than the layer's cross-section.";

/** The geometry and motion of the chip. */
export const chipRelations: readonly Relation[] = [
  relation(
    "Uncut thickness in turning",
    "uncutThickness = feed * sin(approachAngle)",
    "The layer removed is one feed wide along the axis; its thickness is measured square to the edge.",
  ),
  relation(
    "Width of cut in turning",
    "width = depthOfCut / sin(approachAngle)",
    "The width of cut is the length of edge that the depth of cut engages.",
  ),
  relation("Uncut area", "uncutArea = uncutThickness * width", "The layer about to be cut has a rectangular section."),
  relation(
    "Uncut area",
    "uncutArea = feed * depthOfCut",
    "Whatever the approach angle, the section is a parallelogram one feed wide and one depth of cut high.",
  ),
  relation(
    "Cutting speed",
    "cuttingSpeed = pi * diameter * spindleSpeed",
    "Each revolution carries one circumference past the tool.",
  ),
  relation("Feed rate", "feedRate = feed * spindleSpeed", "The tool advances one feed in each revolution."),
  relation(
    "Chip ratio",
    "chipRatio = uncutThickness / chipThickness",
    "The chip ratio compares the layer before the cut with the chip after it.",
  ),
  relation(
    "Chip reduction coefficient",
    "chipReduction = 1 / chipRatio",
    "This is the chip ratio turned over: how many times thicker the chip is than the layer.",
  ),
  relation(
    "Chip reduction coefficient",
    "chipReduction = chipThickness / uncutThickness",
    "This is how many times thicker the chip is than the layer.",
  ),
  relation("Chip width", "chipWidth = sideFlow * width", "Side flow is the factor by which the chip spreads sideways."),
  relation("Chip ratio from lengths", "chipRatio = sideFlow * chipLength / uncutLength", KEEPS_VOLUME),
  relation("Chip cross-section", "chipArea = chipThickness * chipWidth", "The chip has a rectangular section."),
  relation(
    "Chip cross-section",
    "chipArea = sideFlow * uncutArea / chipRatio",
    "The chip's section is the layer's, thickened and spread.",
    SELDOM,
  ),
  relation(
    "Mass of the chip",
    "chipMass = density * chipLength * chipWidth * chipThickness",
    "Weighing a chip of known length gives its mean thickness, which its rough back hides from a micrometer.",
  ),
  relation("Mass of the chip", "chipMass = density * chipLength * chipArea", "Mass is density times volume.", {
    cost: 1.5,
  }),
  relation(
    "Mass of the layer",
    "chipMass = density * uncutLength * uncutArea",
    "The chip weighs what the layer weighed before it was cut.",
  ),
  relation(
    "Shear angle",
    "tan(shearAngle) = chipRatio * cos(rakeAngle) / (1 - chipRatio * sin(rakeAngle))",
    SAME_PLANE,
  ),
  relation("Chip ratio and shear angle", "chipRatio = sin(shearAngle) / cos(shearAngle - rakeAngle)", SAME_PLANE),
  relation(
    "Length of the shear plane",
    "shearLength = uncutThickness / sin(shearAngle)",
    "The shear plane rises through the uncut layer at the shear angle.",
  ),
  relation(
    "Length of the shear plane",
    "shearLength = chipThickness / cos(shearAngle - rakeAngle)",
    "The shear plane also spans the chip.",
    SELDOM,
  ),
  relation("Area of the shear plane", "shearArea = uncutThickness * width / sin(shearAngle)", TILTED),
  relation(
    "Area of the shear plane",
    "shearArea = feed * depthOfCut / sin(shearAngle)",
    `The uncut section is feed times depth of cut. ${TILTED}`,
  ),
  relation("Area of the shear plane", "shearArea = uncutArea / sin(shearAngle)", TILTED),
  relation(
    "Area of the shear plane",
    "shearArea = shearLength * width",
    "The shear plane is a rectangle as wide as the cut.",
  ),
  relation("Shear strain", "shearStrain = cot(shearAngle) + tan(shearAngle - rakeAngle)", SLIP, {
    forms: ["sin(2 * shearAngle - rakeAngle) = 2 * cos(rakeAngle) / shearStrain - sin(rakeAngle)"],
  }),
  relation(
    "Shear strain from velocities",
    "shearStrain = shearVelocity / (cuttingSpeed * sin(shearAngle))",
    "Strain is the speed of slip over the speed at which metal crosses the shear plane.",
    SELDOM,
  ),
  relation(
    "Chip velocity",
    "chipVelocity = chipRatio * cuttingSpeed",
    "As much metal leaves as arrives, so a thicker chip moves more slowly.",
  ),
  relation(
    "Shear velocity",
    "shearVelocity = cuttingSpeed * cos(rakeAngle) / cos(shearAngle - rakeAngle)",
    `${TRIANGLE} The sine rule gives the side along the shear plane.`,
  ),
  relation(
    "Shear velocity",
    "shearVelocity = chipVelocity * cos(rakeAngle) / sin(shearAngle)",
    `${TRIANGLE} The sine rule links the chip's side to the shear plane's.`,
    { cost: 1.5 },
  ),
  relation(
    "Velocity triangle",
    "shearVelocity^2 = cuttingSpeed^2 + chipVelocity^2 - 2 * cuttingSpeed * chipVelocity * sin(rakeAngle)",
    `${TRIANGLE} This is its cosine rule.`,
    SELDOM,
  ),
  relation(
    "Velocity triangle",
    "chipVelocity^2 = cuttingSpeed^2 + shearVelocity^2 - 2 * cuttingSpeed * shearVelocity * cos(shearAngle)",
    `${TRIANGLE} This is its cosine rule.`,
    SELDOM,
  ),
  relation(
    "Shear strain rate",
    "shearStrainRate = shearVelocity / shearZoneThickness",
    "The whole shear velocity builds up across the thin shear zone.",
  ),
];
