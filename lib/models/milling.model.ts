import { defineModel } from "../solver/solve-model";
import { efficiencyMultiplied, radiusForDiameter } from "./common-mistakes";
import { common } from "./common-variables";
import { efficiencyValues, energyOptions, specificEnergyValues } from "./material-options";
import { engagementChecks, engagementRelations } from "./milling-geometry";
import { relation } from "./relation";
import { losslessDrive, powerAtMotor, powerFromRemoval, torqueFromPower } from "./spindle-power";

export default defineModel({
  id: "milling",
  title: "Milling",
  summary: "Table feed, approach and time, chip thickness, removal rate, power and torque, in slab or face milling.",
  variables: {
    diameter: { symbol: "D", name: "Cutter diameter", kind: "length" },
    teeth: { symbol: "z", name: "Number of teeth", kind: "count", aliases: ["flutes", "inserts"] },
    cuttingSpeed: common.cuttingSpeed,
    spindleSpeed: { ...common.spindleSpeed, aliases: ["rpm", "rotational speed", "cutter speed"] },
    feedPerTooth: {
      symbol: "f_z",
      name: "Feed per tooth",
      kind: "feedPerTooth",
      aliases: ["chip load"],
      usual: ["0.005 mm", "1.5 mm"],
    },
    feed: { symbol: "f", name: "Feed per revolution", kind: "feed" },
    feedRate: { ...common.feedRate, aliases: ["table feed", "table speed", "feed speed", "feed per minute"] },
    depthOfCut: {
      ...common.depthOfCut,
      note: "Along the radius in peripheral milling, along the axis in face milling.",
    },
    width: { ...common.width, aliases: ["work width"] },
    length: { symbol: "L", name: "Work length", kind: "length", aliases: ["length of cut"] },
    approach: {
      symbol: "A",
      name: "Approach",
      kind: "length",
      atLeast: 0,
      aliases: ["compulsory approach", "lead-in"],
      note: "The feed from first contact to the full cut. A stated safety distance belongs with the overrun.",
    },
    allowance: {
      symbol: "L_a",
      name: "Overrun",
      kind: "length",
      atLeast: 0,
      aliases: ["overtravel", "clearance"],
      note: "Any further distance covered at the feed rate, at both ends together.",
    },
    travel: { symbol: "L_t", name: "Travel", kind: "length", aliases: ["table travel"] },
    maxChipThickness: {
      symbol: "t_max",
      name: "Greatest chip thickness",
      kind: "length",
      aliases: ["maximum uncut chip thickness", "undeformed chip thickness", "chip depth of cut"],
    },
    shallowChipThickness: {
      symbol: "t_s",
      name: "Greatest chip thickness, shallow-cut form",
      kind: "length",
      note: "The approximation that many books use. It does not apply to a centred face mill.",
    },
    engagementAngle: {
      symbol: "θ",
      name: "Angle of engagement",
      kind: "angle",
      atMost: "180 deg",
      aliases: ["contact angle", "immersion angle"],
    },
    teethInCut: { symbol: "z_c", name: "Mean number of teeth in the cut", kind: "number" },
    cuttingTime: common.cuttingTime,
    removalRate: { ...common.removalRate, note: "Once the cutter has reached its full cut." },
    specificEnergy: common.specificEnergy,
    cuttingPower: common.cuttingPower,
    torque: common.torque,
    cuttingForce: { ...common.cuttingForce, note: "The mean tangential force on all the teeth together." },
    efficiency: common.efficiency,
    motorPower: common.motorPower,
  },
  options: {
    cut: {
      type: "choice",
      name: "Cut",
      choices: { peripheral: "Peripheral (slab)", face: "Face, centred", "offset-face": "Face, along one edge" },
      default: "peripheral",
    },
    runOut: {
      type: "choice",
      name: "Feed until",
      note: "A finishing pass runs clear, so that the whole surface is marked alike.",
      choices: { cut: "The cut is complete", clear: "The cutter is clear" },
      default: "cut",
    },
    ...energyOptions,
  },
  relations: [
    relation(
      "Speed of the cutter",
      "cuttingSpeed = pi * diameter * spindleSpeed",
      "Each tooth travels one circumference in a revolution.",
    ),
    relation(
      "Feed rate",
      "feedRate = feedPerTooth * teeth * spindleSpeed",
      "The table advances one feed per tooth for each tooth that passes.",
    ),
    relation("Feed per revolution", "feed = feedPerTooth * teeth", "Every tooth cuts once in a revolution."),
    relation("Feed rate", "feedRate = feed * spindleSpeed", "The table advances one feed in each revolution."),
    ...engagementRelations,
    relation(
      "Teeth in the cut",
      "teethInCut = teeth * engagementAngle / 360deg",
      "On average, the arc of contact holds its share of the teeth.",
    ),
    relation("Cutting time", "cuttingTime = travel / feedRate", "The table covers its travel at the feed rate."),
    relation(
      "Removal rate",
      "removalRate = width * depthOfCut * feedRate",
      "The section of the cut advances at the feed rate of the table, not at the cutting speed.",
    ),
    powerFromRemoval,
    torqueFromPower,
    relation(
      "Mean cutting force",
      "cuttingForce = cuttingPower / cuttingSpeed",
      "Power is force times speed. The force on one tooth rises and falls about its share of this mean.",
    ),
    relation("Torque and force", "torque = cuttingForce * diameter / 2", "The force acts at the cutter's radius.", {
      cost: 1.2,
    }),
    powerAtMotor,
  ],
  defaults: [{ equation: "allowance = 0", why: "No overrun is given, so none is added." }, losslessDrive],
  checks: engagementChecks,
  tableValues: (options, system) => [...specificEnergyValues(options, system), ...efficiencyValues(options)],
  mistakes: [
    radiusForDiameter(["diameter"]),
    efficiencyMultiplied,
    {
      id: "teeth-left-out",
      message: "It looks as if the feed per tooth was used as a feed per revolution. Multiply by the number of teeth.",
      instead: { feedRate: "feedPerTooth * spindleSpeed" },
    },
    {
      id: "approach-left-out",
      message: "It looks as if the approach was left out. The table must travel further than the length of the work.",
      instead: { travel: "length" },
    },
  ],
  typical: {
    diameter: "110 mm",
    teeth: "9",
    cuttingSpeed: "47 m/min",
    feedPerTooth: "0.17 mm/tooth",
    depthOfCut: "4.3 mm",
    width: "31 mm",
    length: "290 mm",
    allowance: "7 mm",
    specificEnergy: "2.3 J/mm^3",
    efficiency: "0.77",
  },
  example: {
    given: {
      diameter: "80 mm",
      teeth: "8",
      cuttingSpeed: "30 m/min",
      feedPerTooth: "0.1 mm/tooth",
      depthOfCut: "5 mm",
      width: "60 mm",
      length: "200 mm",
    },
    find: ["feedRate", "cuttingTime", "removalRate"],
  },
});
