import type { Relation } from "../../solver/model";
import { relation, SELDOM } from "../relation";

const BOTH_SIDES = "The tool takes its depth off the radius, so the diameter falls by twice as much.";
const MIDDLE = "The middle of the cut lies halfway between the old surface and the new.";
const TRAVEL = "The tool must cover the length and the allowance, and it advances one feed in each revolution.";
const IN_PROPORTION = "At one spindle speed, surface speed is in proportion to diameter.";

/** Diameters, speeds and time: all that holds whichever diameter the power is based on. */
export const motionRelations: readonly Relation[] = [
  relation("Depth of cut", "depthOfCut = (initialDiameter - finalDiameter) / 2", BOTH_SIDES),
  relation("Mean diameter", "meanDiameter = (initialDiameter + finalDiameter) / 2", MIDDLE),
  relation("Mean diameter", "meanDiameter = initialDiameter - depthOfCut", MIDDLE),
  relation("Mean diameter", "meanDiameter = finalDiameter + depthOfCut", MIDDLE),
  relation(
    "Cutting speed",
    "cuttingSpeed = pi * initialDiameter * spindleSpeed",
    "One circumference of the bar passes the tool in each revolution.",
  ),
  relation(
    "Speed at the final diameter",
    "finalCuttingSpeed = pi * finalDiameter * spindleSpeed",
    "The tip of the tool works on the smaller, machined circumference.",
  ),
  relation(
    "Mean cutting speed",
    "meanCuttingSpeed = pi * meanDiameter * spindleSpeed",
    "The middle of the edge works on the mean circumference.",
  ),
  relation(
    "Mean cutting speed",
    "meanCuttingSpeed = (cuttingSpeed + finalCuttingSpeed) / 2",
    "Speed falls evenly along the edge, from the old surface to the new.",
  ),
  relation(
    "Speeds and diameters",
    "finalCuttingSpeed = cuttingSpeed * finalDiameter / initialDiameter",
    IN_PROPORTION,
    SELDOM,
  ),
  relation(
    "Speeds and diameters",
    "meanCuttingSpeed = cuttingSpeed * meanDiameter / initialDiameter",
    IN_PROPORTION,
    SELDOM,
  ),
  relation(
    "Fall in speed across the cut",
    "cuttingSpeed - finalCuttingSpeed = 2 * pi * depthOfCut * spindleSpeed",
    "The two surfaces differ in radius by the depth of cut.",
    SELDOM,
  ),
  relation("Feed rate", "feedRate = feed * spindleSpeed", "The tool advances one feed in each revolution."),
  relation("Cutting time", "cuttingTime = (length + allowance) / (feed * spindleSpeed)", TRAVEL, { cost: 1.1 }),
  relation(
    "Cutting time",
    "cuttingTime = (length + allowance) / feedRate",
    "The tool covers the length and the allowance at the feed rate.",
  ),
];
