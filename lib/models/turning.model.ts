import { defineModel } from "../solver/solve-model";
import { radiusForDiameter } from "./common-mistakes";
import { common } from "./common-variables";
import { BAR_SHRINKS, lathe, NO_ALLOWANCE } from "./lathe-variables";
import {
  adviseOnSpeed,
  efficiencyValues,
  specificEnergyValues,
  turningOptions,
  turningValues,
} from "./material-options";
import { motionRelations } from "./turning/motion";
import { powerRelations } from "./turning/power";

export default defineModel({
  id: "turning",
  title: "Turning: one pass",
  summary: "Speed, time, removal rate, force, torque and power, and the feed or depth that stalls the motor.",
  variables: {
    initialDiameter: lathe.initialDiameter,
    finalDiameter: lathe.finalDiameter,
    depthOfCut: common.depthOfCut,
    meanDiameter: { symbol: "D_m", name: "Mean diameter", kind: "length", aliases: ["average diameter"] },
    length: lathe.length,
    allowance: lathe.allowance,
    spindleSpeed: common.spindleSpeed,
    feed: common.feed,
    feedRate: common.feedRate,
    cuttingSpeed: { ...common.cuttingSpeed, note: "At the initial diameter, where it is greatest." },
    finalCuttingSpeed: { symbol: "V_min", name: "Speed at the final diameter", kind: "speed" },
    meanCuttingSpeed: { symbol: "V_m", name: "Mean cutting speed", kind: "speed", aliases: ["average cutting speed"] },
    removalRate: common.removalRate,
    cuttingTime: common.cuttingTime,
    cuttingForce: common.cuttingForce,
    torque: common.torque,
    cuttingPower: common.cuttingPower,
    specificEnergy: { ...common.specificEnergy, note: "At the cut, without the drive's losses." },
    efficiency: common.efficiency,
    wearFactor: {
      symbol: "k_w",
      name: "Wear factor",
      kind: "number",
      usual: [0.8, 2],
      aliases: ["correction factor", "dull tool factor"],
      note: "How many times the power of a sharp tool a dull one takes: about 1.25.",
    },
    motorPower: common.motorPower,
  },
  options: {
    basis: {
      type: "choice",
      name: "Rate, torque and power at",
      note: "The outer diameter gives the light-cut form, speed × feed × depth.",
      choices: { mean: "The mean diameter", outer: "The outer diameter" },
      default: "mean",
    },
    ...turningOptions,
  },
  relations: [...motionRelations, ...powerRelations],
  defaults: [
    NO_ALLOWANCE,
    { equation: "wearFactor = 1", why: "No wear factor is stated, so the tool is taken to be sharp." },
    { equation: "efficiency = 1", why: "No efficiency is stated, so the drive's losses are left out." },
  ],
  fallback: {
    without: "meanDiameter",
    options: { basis: "outer" },
    firstUnless: ["depthOfCut", "finalDiameter", "meanDiameter", "meanCuttingSpeed", "finalCuttingSpeed"],
    why: "The givens do not fix the mean diameter, so the cut is taken to be light: all of it is at the outer diameter and its speed.",
  },
  tableValues: (options, system) => [
    ...specificEnergyValues(options, system),
    ...efficiencyValues(options),
    ...turningValues(options, system, "depthOfCut"),
  ],
  advise: adviseOnSpeed,
  checks: [
    BAR_SHRINKS,
    { holds: "2 * depthOfCut < initialDiameter", message: "The depth of cut must be less than the bar's radius." },
  ],
  mistakes: [
    radiusForDiameter(["initialDiameter", "finalDiameter", "meanDiameter"], ["depthOfCut"]),
    {
      id: "depth-on-diameter",
      message: "You seem to have taken the whole change in diameter as the depth of cut. The depth is half of it.",
      instead: { depthOfCut: "2 * depthOfCut" },
    },
    {
      id: "outer-for-mean",
      message:
        "You seem to have used the initial diameter. The ring of metal removed is measured at its mean diameter.",
      instead: { meanDiameter: "initialDiameter" },
    },
    {
      id: "torque-at-diameter",
      message: "You seem to have multiplied the force by the diameter. Its lever arm is the radius.",
      instead: { torque: "2 * torque" },
    },
    {
      id: "efficiency-inverted",
      message:
        "You seem to have applied the efficiency the wrong way round. The motor must give more than the cut takes.",
      instead: { efficiency: "1 / efficiency" },
    },
    {
      id: "allowance-left-out",
      message: "You seem to have left out the allowance. The tool is also feeding during its approach and overtravel.",
      instead: { allowance: "0" },
    },
  ],
  typical: {
    initialDiameter: "73 mm",
    depthOfCut: "2.3 mm",
    length: "210 mm",
    allowance: "7 mm",
    spindleSpeed: "470 rpm",
    feed: "0.27 mm/rev",
    specificEnergy: "2.9 J/mm^3",
    efficiency: "0.77",
    wearFactor: "1.3",
  },
  example: {
    given: {
      initialDiameter: "60 mm",
      finalDiameter: "55 mm",
      length: "200 mm",
      spindleSpeed: "500 rpm",
      feed: "0.3 mm/rev",
      specificEnergy: "2.8 J/mm^3",
    },
    find: ["cuttingSpeed", "cuttingTime", "removalRate", "cuttingPower"],
  },
});
