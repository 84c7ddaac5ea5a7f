import type { Relation } from "../solver/model";
import { defineModel } from "../solver/solve-model";
import { radiusForDiameter } from "./common-mistakes";
import { common } from "./common-variables";
import { drillVariables, noAllowance, pointOption, travelRelations, withoutPoint } from "./drill-point";
import { energyOptions, specificEnergyValues } from "./material-options";
import { relation, SELDOM } from "./relation";
import { powerFromRemoval } from "./spindle-power";

const drillRelations = (drill: 1 | 2): Relation[] => [
  relation(
    `Speed of drill ${drill}`,
    `cuttingSpeed = pi * diameter${drill} * spindleSpeed${drill}`,
    "Each spindle is set so that its own drill runs at the cutting speed.",
  ),
  relation(
    `Feed rate and the feed of drill ${drill}`,
    `feedRate = feed${drill} * spindleSpeed${drill}`,
    "Both drills descend at one feed rate, so the slower spindle takes more in each revolution.",
  ),
];

export default defineModel({
  id: "gang-drilling",
  title: "Drilling two holes at once",
  summary: "Two drills on one head: the shared feed rate, each drill's speed and feed, and the time.",
  variables: {
    diameter1: { symbol: "D_1", name: "Diameter of drill 1", kind: "length" },
    diameter2: { symbol: "D_2", name: "Diameter of drill 2", kind: "length" },
    cuttingSpeed: { ...common.cuttingSpeed, note: "The same for both drills." },
    spindleSpeed1: { symbol: "N_1", name: "Spindle speed of drill 1", kind: "rotation" },
    spindleSpeed2: { symbol: "N_2", name: "Spindle speed of drill 2", kind: "rotation" },
    feed1: { symbol: "f_1", name: "Feed of drill 1", kind: "feed", usual: ["0.005 mm", "1.5 mm"] },
    feed2: { symbol: "f_2", name: "Feed of drill 2", kind: "feed", usual: ["0.005 mm", "1.5 mm"] },
    feedRate: { ...common.feedRate, aliases: ["feed speed", "feed per minute", "penetration rate"] },
    removalRate: { ...common.removalRate, note: "Of both drills together." },
    ...drillVariables,
    cuttingTime: common.cuttingTime,
    specificEnergy: common.specificEnergy,
    cuttingPower: { ...common.cuttingPower, note: "Of both drills together." },
    largerDiameter: { symbol: "D", name: "Larger diameter", kind: "length", auxiliary: true },
  },
  options: { point: pointOption, ...energyOptions },
  relations: [
    ...drillRelations(1),
    ...drillRelations(2),
    relation(
      "Feeds of the two drills",
      "feed2 = feed1 * diameter2 / diameter1",
      "With one cutting speed and one feed rate, the feed is in proportion to the diameter.",
      SELDOM,
    ),
    relation(
      "Removal rate of both drills",
      "removalRate = pi * (diameter1^2 + diameter2^2) * feedRate / 4",
      "The sections of both holes advance at the same feed rate.",
    ),
    relation(
      "The drill that finishes last",
      "largerDiameter = max(diameter1, diameter2)",
      "The tips start level, so the larger drill, with its taller cone, is the last to break through.",
    ),
    ...travelRelations("largerDiameter"),
    powerFromRemoval,
  ],
  defaults: [{ ...noAllowance, firmUnless: [] }],
  fallback: withoutPoint,
  tableValues: specificEnergyValues,
  mistakes: [
    radiusForDiameter(["diameter1", "diameter2"], ["largerDiameter"]),
    {
      id: "point-left-out",
      message: "It looks as if the drills' points were left out. The larger cone must come right out of the far side.",
      instead: { travel: "holeDepth" },
    },
    {
      id: "smaller-cone",
      message: "It looks as if the smaller drill's cone was used. The larger drill breaks through last.",
      instead: { largerDiameter: "min(diameter1, diameter2)" },
    },
  ],
  typical: {
    diameter1: "9 mm",
    diameter2: "17 mm",
    cuttingSpeed: "27 m/min",
    feedRate: "95 mm/min",
    holeDepth: "31 mm",
    pointAngle: "116 deg",
    allowance: "3 mm",
    specificEnergy: "2.3 J/mm^3",
  },
  example: {
    given: {
      diameter1: "10 mm",
      diameter2: "16 mm",
      cuttingSpeed: "30 m/min",
      feed1: "0.12 mm/rev",
      holeDepth: "25 mm",
      pointAngle: "118 deg",
    },
    find: ["feedRate", "feed2", "cuttingTime"],
  },
});
