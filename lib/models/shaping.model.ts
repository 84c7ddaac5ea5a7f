import { defineModel } from "../solver/solve-model";
import type { Variable } from "../solver/variable";
import { efficiencyMultiplied } from "./common-mistakes";
import { common } from "./common-variables";
import { efficiencyValues, energyOptions, specificEnergyValues } from "./material-options";
import { quickReturnChecks, quickReturnRelations } from "./quick-return";
import { relation, SELDOM } from "./relation";
import { losslessDrive, powerAtMotor } from "./spindle-power";

const strokeTime = (symbol: string, name: string): Variable => ({
  symbol,
  name,
  kind: "time",
  units: { si: "s", us: "s" },
});

export default defineModel({
  id: "shaping",
  title: "Shaping and quick return",
  summary: "The quick-return linkage, mean cutting speed, strokes a minute, time and power of a shaper or planer.",
  variables: {
    strokeLength: { symbol: "L", name: "Stroke length", kind: "length" },
    strokeRate: {
      symbol: "N",
      name: "Stroke rate",
      kind: "strokeRate",
      aliases: ["double strokes per minute", "crank speed", "bull gear speed"],
      note: "A cut and its return count as one stroke.",
    },
    returnRatio: {
      symbol: "m",
      name: "Return ratio",
      kind: "number",
      atMost: 1,
      note: "Return time over cutting time, such as 2:3.",
    },
    quickReturnRatio: {
      symbol: "q",
      name: "Quick-return ratio",
      kind: "number",
      atLeast: 1,
      aliases: ["time ratio", "return speed over cutting speed"],
      note: "Cutting time over return time, such as 3:2.",
    },
    cuttingAngle: {
      symbol: "θ_c",
      name: "Crank angle of the cut",
      kind: "angle",
      atLeast: "180 deg",
      below: "360 deg",
    },
    returnAngle: { symbol: "θ_r", name: "Crank angle of the return", kind: "angle", atMost: "180 deg" },
    cuttingSpeed: {
      ...common.cuttingSpeed,
      aliases: ["mean cutting speed"],
      note: "The mean over the cutting stroke.",
    },
    returnSpeed: { symbol: "V_r", name: "Return speed", kind: "speed", note: "The mean over the return stroke." },
    feed: { symbol: "f", name: "Feed", kind: "feedPerStroke", aliases: ["feed per double stroke", "cross feed"] },
    width: { symbol: "w", name: "Width to be shaped", kind: "length", note: "With any clearance at the sides." },
    cuttingTime: { ...common.cuttingTime, note: "For one pass over the width, returns included." },
    crankRadius: { symbol: "r", name: "Crank radius", kind: "length", aliases: ["crank length", "driving crank"] },
    centreDistance: {
      symbol: "c",
      name: "Centre distance",
      kind: "length",
      aliases: ["fixed link", "distance between fixed centres"],
      note: "From the crank's axis to the lever's pivot.",
    },
    leverLength: {
      symbol: "l",
      name: "Lever length",
      kind: "length",
      aliases: ["slotted link", "rocker arm", "slotted bar"],
      note: "From its pivot to the pin that drives the ram.",
    },
    depthOfCut: common.depthOfCut,
    specificEnergy: common.specificEnergy,
    cuttingPower: { ...common.cuttingPower, note: "During the cutting stroke, at its mean speed." },
    cuttingForce: common.cuttingForce,
    removalRate: { ...common.removalRate, note: "While the tool is cutting." },
    meanRemovalRate: { symbol: "Q_m", name: "Removal rate over the whole cycle", kind: "removalRate" },
    workLength: { symbol: "L_w", name: "Work length", kind: "length" },
    allowance: {
      symbol: "L_a",
      name: "Approach and overrun",
      kind: "length",
      atLeast: 0,
      aliases: ["clearance", "overtravel"],
      note: "At both ends of the stroke together.",
    },
    strokes: { symbol: "n_s", name: "Number of strokes", kind: "number" },
    forwardTime: strokeTime("t_f", "Time of one cutting stroke"),
    returnTime: strokeTime("t_r", "Time of one return stroke"),
    midCutSpeed: {
      symbol: "V_1",
      name: "Speed in the middle of the cut",
      kind: "speed",
      aliases: ["maximum cutting speed"],
    },
    midReturnSpeed: {
      symbol: "V_2",
      name: "Speed in the middle of the return",
      kind: "speed",
      aliases: ["maximum return speed"],
    },
    efficiency: common.efficiency,
    motorPower: common.motorPower,
  },
  options: {
    mechanism: {
      type: "choice",
      name: "Mechanism",
      choices: { "slotted-lever": "Crank and slotted lever", whitworth: "Whitworth" },
      default: "slotted-lever",
    },
    ...energyOptions,
  },
  relations: [
    ...quickReturnRelations,
    relation(
      "Stroke length",
      "strokeLength = workLength + allowance",
      "The tool must clear the work at both ends of its stroke.",
    ),
    relation(
      "Mean cutting speed",
      "cuttingSpeed = strokeLength * strokeRate * (1 + returnRatio)",
      "A cycle lasts 1 / N, and the tool covers the stroke in the share 1 / (1 + m) of it.",
    ),
    relation(
      "Mean return speed",
      "returnSpeed = cuttingSpeed / returnRatio",
      "The return covers the same stroke in less time.",
    ),
    relation(
      "Time of one cutting stroke",
      "forwardTime = strokeLength / cuttingSpeed",
      "The ram covers the stroke at the mean cutting speed.",
      { cost: 1.2 },
    ),
    relation(
      "Time of one cutting stroke",
      "forwardTime = 1 / (strokeRate * (1 + returnRatio))",
      "The cut takes the share 1 / (1 + m) of each cycle.",
      { cost: 1.5 },
    ),
    relation(
      "Time of one return stroke",
      "returnTime = returnRatio * forwardTime",
      "The return ratio compares the two times.",
    ),
    relation("Stroke rate", "strokeRate = 1 / (forwardTime + returnTime)", "One cycle is a cut and a return.", SELDOM),
    relation("Number of strokes", "strokes = width / feed", "The table moves over by one feed after each cut."),
    relation(
      "Cutting time",
      "cuttingTime = strokes / strokeRate",
      "The stroke rate counts a cut and its return as one.",
    ),
    relation(
      "Cutting force",
      "cuttingForce = specificEnergy * feed * depthOfCut",
      "Energy per volume is also force per area, and the section of the cut is feed times depth.",
    ),
    relation(
      "Cutting power",
      "cuttingPower = cuttingForce * cuttingSpeed",
      "Power is force times speed while the tool cuts. The return takes almost none.",
    ),
    relation(
      "Removal rate while cutting",
      "removalRate = cuttingSpeed * feed * depthOfCut",
      "The section of the cut sweeps through the work at the cutting speed.",
    ),
    relation(
      "Cutting power",
      "cuttingPower = specificEnergy * removalRate",
      "Each unit of volume removed takes the specific energy.",
      { cost: 1.2 },
    ),
    relation(
      "Removal rate over the whole cycle",
      "meanRemovalRate = feed * depthOfCut * workLength * strokeRate",
      "Each cycle takes off one strip as long as the work.",
    ),
    powerAtMotor,
  ],
  defaults: [
    { equation: "allowance = 0", why: "No approach or overrun is given, so the stroke is as long as the work." },
    losslessDrive,
  ],
  checks: quickReturnChecks,
  tableValues: (options, system) => [...specificEnergyValues(options, system), ...efficiencyValues(options)],
  mistakes: [
    efficiencyMultiplied,
    {
      id: "ratio-upside-down",
      message:
        "It looks as if the time ratio is upside down. In V = L N (1 + m), m is return time over cutting time, which is less than 1.",
      instead: { cuttingSpeed: "strokeLength * strokeRate * (1 + quickReturnRatio)" },
    },
    {
      id: "equal-strokes",
      message:
        "It looks as if the cut and the return were given equal times. The cut takes more than half of each cycle.",
      instead: { cuttingSpeed: "2 * strokeLength * strokeRate" },
    },
    {
      id: "half-return-angle",
      message: "It looks as if the angle from the triangle was not doubled. It is only half of the return angle.",
      instead: { returnAngle: "returnAngle / 2" },
    },
  ],
  typical: {
    returnAngle: "134 deg",
    centreDistance: "270 mm",
    leverLength: "640 mm",
    strokeRate: "23 strokes/min",
    allowance: "37 mm",
    feed: "0.47 mm/stroke",
    width: "130 mm",
    depthOfCut: "2.9 mm",
    specificEnergy: "2.3 J/mm^3",
    efficiency: "0.77",
  },
  example: {
    given: { crankRadius: "100 mm", centreDistance: "300 mm", leverLength: "600 mm", strokeRate: "25 strokes/min" },
    find: ["quickReturnRatio", "strokeLength", "cuttingSpeed"],
  },
});
