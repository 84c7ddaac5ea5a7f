import { defineModel } from "../solver/solve-model";
import { efficiencyMultiplied, radiusForDiameter } from "./common-mistakes";
import { common } from "./common-variables";
import { drillVariables, noAllowance, pointOption, travelRelations, withoutPoint } from "./drill-point";
import { efficiencyValues, energyOptions, specificEnergyValues } from "./material-options";
import { relation, SELDOM } from "./relation";
import { losslessDrive, powerAtMotor, powerFromRemoval, torqueFromPower } from "./spindle-power";

export default defineModel({
  id: "drilling",
  title: "Drilling",
  summary: "Spindle speed, time for a through or blind hole, removal rate, power and torque.",
  variables: {
    diameter: { symbol: "D", name: "Drill diameter", kind: "length", aliases: ["hole diameter"] },
    cuttingSpeed: { ...common.cuttingSpeed, note: "At the drill's outer corners." },
    spindleSpeed: { ...common.spindleSpeed, aliases: ["rpm", "rotational speed", "drill speed"] },
    feed: { ...common.feed, usual: ["0.005 mm", "1.5 mm"] },
    feedRate: { ...common.feedRate, aliases: ["feed speed", "feed per minute", "penetration rate"] },
    ...drillVariables,
    cuttingTime: { ...common.cuttingTime, note: "For one hole." },
    holes: { symbol: "n_h", name: "Number of holes", kind: "count" },
    totalTime: { symbol: "t_h", name: "Time for all the holes", kind: "time", note: "Drilled one after another." },
    removalRate: { ...common.removalRate, note: "Once the drill is cutting at its full diameter." },
    specificEnergy: common.specificEnergy,
    cuttingPower: common.cuttingPower,
    torque: common.torque,
    efficiency: common.efficiency,
    motorPower: common.motorPower,
    depthOfCut: common.depthOfCut,
    uncutThickness: { symbol: "t", name: "Uncut chip thickness", kind: "length", note: "At each of the two lips." },
  },
  options: {
    hole: {
      type: "choice",
      name: "Hole",
      note: "The depth of a blind hole is measured to the drill's tip.",
      choices: { through: "Through", blind: "Blind" },
      default: "through",
    },
    point: pointOption,
    ...energyOptions,
  },
  relations: [
    relation(
      "Speed of the drill",
      "cuttingSpeed = pi * diameter * spindleSpeed",
      "The outer corners travel one circumference in each revolution.",
    ),
    relation("Feed rate", "feedRate = feed * spindleSpeed", "The drill advances one feed in each revolution."),
    ...travelRelations("diameter", { hole: "through" }),
    relation(
      "Travel into a blind hole",
      "travel = holeDepth + allowance",
      "The depth of a blind hole is measured to the tip, so the cone adds nothing.",
      { when: { hole: "blind" } },
    ),
    relation("Time for all the holes", "totalTime = holes * cuttingTime", "Each hole takes the same time."),
    relation(
      "Removal rate",
      "removalRate = pi * diameter^2 * feedRate / 4",
      "The whole section of the hole advances at the feed rate.",
    ),
    relation(
      "Removal rate",
      "removalRate = diameter * feed * cuttingSpeed / 4",
      "This is the hole's section times the feed rate, with the spindle speed written as V / (π D).",
      SELDOM,
    ),
    powerFromRemoval,
    torqueFromPower,
    relation(
      "Torque",
      "torque = specificEnergy * feed * diameter^2 / 8",
      "The work of one revolution, 2π M, removes a disc one feed thick. The speed does not enter.",
      { cost: 4.5 },
    ),
    powerAtMotor,
    relation("Depth of cut", "depthOfCut = diameter / 2", "In solid metal, each lip cuts from the axis to the wall."),
    relation(
      "Uncut chip thickness",
      "uncutThickness = feed / 2 * sin(pointAngle / 2)",
      "Two lips share the feed, and the thickness is measured square to the sloping lip.",
    ),
  ],
  defaults: [noAllowance, losslessDrive],
  fallback: withoutPoint,
  tableValues: (options, system) => [...specificEnergyValues(options, system), ...efficiencyValues(options)],
  mistakes: [
    radiusForDiameter(["diameter"], ["pointAllowance"]),
    efficiencyMultiplied,
    {
      id: "point-left-out",
      message:
        "It looks as if the drill's point was left out. A through hole is not finished until the whole cone is out of the far side.",
      instead: { travel: "holeDepth" },
    },
    {
      id: "full-point-angle",
      message: "It looks as if the whole point angle was used. The right-angled triangle holds only half of it.",
      instead: { pointAllowance: "diameter / (2 * abs(tan(pointAngle)))" },
    },
    {
      id: "area-without-quarter",
      message: "It looks as if the hole's section was taken as π D². With the diameter it is π D² / 4.",
      instead: { removalRate: "4 * removalRate" },
    },
  ],
  typical: {
    diameter: "14 mm",
    cuttingSpeed: "27 m/min",
    feed: "0.21 mm/rev",
    holeDepth: "43 mm",
    pointAngle: "116 deg",
    allowance: "3 mm",
    holes: "7",
    specificEnergy: "2.3 J/mm^3",
    efficiency: "0.77",
  },
  example: {
    given: {
      diameter: "16 mm",
      cuttingSpeed: "24 m/min",
      feed: "0.2 mm/rev",
      holeDepth: "30 mm",
      pointAngle: "118 deg",
    },
    find: ["spindleSpeed", "cuttingTime", "removalRate"],
  },
});
