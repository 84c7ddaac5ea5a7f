import { defineModel } from "../solver/solve-model";
import { radiusForDiameter } from "./common-mistakes";
import { common } from "./common-variables";
import { relation } from "./relation";
import { powerFromRemoval } from "./spindle-power";

const surface = { when: { operation: "surface" } };
const cylindrical = { when: { operation: "cylindrical" } };

export default defineModel({
  id: "grinding",
  title: "Grinding",
  summary: "Wheel speed, traverse time, centreless through-feed, removal rate, power and force.",
  variables: {
    wheelDiameter: { symbol: "D", name: "Wheel diameter", kind: "length" },
    wheelSpeed: { symbol: "N_s", name: "Wheel speed", kind: "rotation", aliases: ["wheel rpm"] },
    cuttingSpeed: {
      ...common.cuttingSpeed,
      aliases: ["rim speed", "wheel surface speed", "peripheral speed"],
      usual: ["5 m/s", "150 m/s"],
      units: { si: "m/s" },
    },
    length: { symbol: "L", name: "Length of traverse", kind: "length", aliases: ["work length", "table travel"] },
    stock: {
      symbol: "h",
      name: "Stock",
      kind: "length",
      aliases: ["grinding allowance"],
      note: "On the radius, for round work.",
    },
    passes: { symbol: "n_p", name: "Number of passes", kind: "count", aliases: ["cuts", "strokes"] },
    feed: {
      symbol: "f",
      name: "Traverse feed",
      kind: "feed",
      aliases: ["longitudinal feed"],
      note: "For each revolution of the work.",
    },
    spindleSpeed: { symbol: "N", name: "Work speed", kind: "rotation", aliases: ["work rpm", "headstock speed"] },
    feedRate: { symbol: "V_f", name: "Traverse rate", kind: "feedRate", aliases: ["feed rate"] },
    finishFactor: {
      symbol: "K",
      name: "Finish factor",
      kind: "number",
      atLeast: 1,
      usual: [1, 2],
      aliases: ["accuracy coefficient", "spark-out factor"],
      note: "1 to 1.2 for roughing, 1.3 to 1.5 for finishing.",
    },
    cuttingTime: { ...common.cuttingTime, aliases: ["grinding time", "machining time"] },
    regulatingDiameter: {
      symbol: "D_r",
      name: "Regulating wheel diameter",
      kind: "length",
      aliases: ["control wheel"],
    },
    regulatingSpeed: { symbol: "N_r", name: "Regulating wheel speed", kind: "rotation" },
    inclination: {
      symbol: "α",
      name: "Inclination of the regulating wheel",
      kind: "angle",
      below: "90 deg",
      usual: ["0.25 deg", "10 deg"],
      aliases: ["tilt angle"],
    },
    throughFeed: { symbol: "V_a", name: "Through-feed rate", kind: "feedRate", aliases: ["axial feed"] },
    depthOfCut: { ...common.depthOfCut, aliases: ["infeed", "downfeed"], note: "In one pass." },
    width: { ...common.width, aliases: ["cross feed"], note: "The cross feed, or the width of a plunge cut." },
    tableSpeed: {
      symbol: "V_t",
      name: "Table speed",
      kind: "speed",
      aliases: ["work velocity"],
      note: "In surface grinding, the speed of the work under the wheel.",
    },
    workDiameter: { symbol: "D_w", name: "Work diameter", kind: "length" },
    workSurfaceSpeed: { symbol: "V_w", name: "Surface speed of round work", kind: "speed" },
    contactLength: {
      symbol: "l_c",
      name: "Length of contact on flat work",
      kind: "length",
      aliases: ["undeformed chip length"],
    },
    roundContactLength: { symbol: "l_r", name: "Length of contact on a shaft", kind: "length" },
    removalRate: common.removalRate,
    specificEnergy: common.specificEnergy,
    cuttingPower: common.cuttingPower,
    cuttingForce: common.cuttingForce,
    torque: { ...common.torque, note: "On the wheel." },
  },
  options: {
    operation: {
      type: "choice",
      name: "Operation",
      note: "It matters only for the removal rate.",
      choices: { surface: "Surface", cylindrical: "External cylindrical" },
      default: "surface",
    },
  },
  relations: [
    relation(
      "Speed of the rim",
      "cuttingSpeed = pi * wheelDiameter * wheelSpeed",
      "Each grain travels one circumference of the wheel in a revolution.",
    ),
    relation(
      "Traverse rate",
      "feedRate = feed * spindleSpeed",
      "The table moves one feed for each revolution of the work, not of the wheel.",
    ),
    relation(
      "Grinding time",
      "cuttingTime = length * passes * finishFactor / feedRate",
      "Each pass covers the length at the traverse rate. The finish factor allows for the extra passes of sparking out.",
    ),
    relation(
      "Number of passes",
      "passes = ceil(stock / depthOfCut)",
      "Each pass removes one depth of cut, and a part of a pass counts as a whole one.",
    ),
    relation(
      "Through-feed rate",
      "throughFeed = pi * regulatingDiameter * regulatingSpeed * sin(inclination)",
      "The work follows the regulating wheel without slip, and the tilt turns this part of the rim's speed along the axis.",
    ),
    relation(
      "Surface speed of the work",
      "workSurfaceSpeed = pi * workDiameter * spindleSpeed",
      "One circumference of the work passes the wheel in each revolution.",
    ),
    relation(
      "Removal rate",
      "removalRate = depthOfCut * width * tableSpeed",
      "The section of the cut advances at the speed of the table, not of the wheel.",
      surface,
    ),
    relation(
      "Removal rate",
      "removalRate = pi * workDiameter * depthOfCut * feedRate",
      "A thin ring, one circumference round and one depth thick, advances at the traverse rate.",
      cylindrical,
    ),
    relation(
      "Length of contact",
      "contactLength = sqrt(wheelDiameter * depthOfCut)",
      "This is the chord of the arc along which a grain cuts. At so small a depth the arc is no longer.",
    ),
    relation(
      "Length of contact",
      "roundContactLength = sqrt(depthOfCut / (1 / wheelDiameter + 1 / workDiameter))",
      "Round work curves away from the wheel, so the two curvatures add and the contact is shorter.",
    ),
    powerFromRemoval,
    relation(
      "Cutting force",
      "cuttingForce = cuttingPower / cuttingSpeed",
      "Power is the tangential force times the speed of the rim.",
    ),
    relation("Torque and force", "torque = cuttingForce * wheelDiameter / 2", "The force acts at the wheel's radius."),
    relation(
      "Torque",
      "torque = cuttingPower / (2 * pi * wheelSpeed)",
      "Power is torque times angular speed, and each revolution is 2π radians.",
    ),
  ],
  defaults: [
    { equation: "finishFactor = 1", why: "No finish factor is given, so no time is added for sparking out." },
    { equation: "passes = 1", why: "No number of passes is given, so the time is for one." },
    {
      equation: "feedRate = throughFeed",
      why: "In centreless grinding the work passes the wheel at the through-feed rate.",
    },
    { equation: "feedRate = tableSpeed", why: "Each pass is taken as one stroke of the table." },
  ],
  fallback: {
    without: "tableSpeed",
    options: { operation: "cylindrical" },
    why: "The givens describe round work, so this is taken as external cylindrical grinding.",
  },
  mistakes: [
    radiusForDiameter(["wheelDiameter", "regulatingDiameter", "workDiameter"]),
    {
      id: "feed-per-wheel-turn",
      message:
        "It looks as if the wheel's speed was used for the traverse. The feed is for each revolution of the work.",
      instead: { feedRate: "feed * wheelSpeed" },
    },
    {
      id: "cosine-of-tilt",
      message: "It looks as if the cosine of the tilt was used. That part turns the work; the sine drives it along.",
      instead: { throughFeed: "throughFeed / tan(inclination)" },
    },
  ],
  typical: {
    wheelDiameter: "310 mm",
    wheelSpeed: "1830 rpm",
    length: "270 mm",
    stock: "0.17 mm",
    feed: "13 mm/rev",
    spindleSpeed: "140 rpm",
    finishFactor: "1.37",
    regulatingDiameter: "230 mm",
    regulatingSpeed: "37 rpm",
    inclination: "2.7 deg",
    depthOfCut: "0.023 mm",
    width: "11 mm",
    tableSpeed: "14 m/min",
    workDiameter: "47 mm",
    specificEnergy: "41 J/mm^3",
  },
  example: {
    given: {
      wheelDiameter: "250 mm",
      wheelSpeed: "2300 rpm",
      depthOfCut: "0.02 mm",
      width: "10 mm",
      tableSpeed: "12 m/min",
      specificEnergy: "40 J/mm^3",
    },
    find: ["cuttingSpeed", "cuttingPower", "cuttingForce"],
  },
});
