import { defineModel } from "../solver/solve-model";
import { radiusForDiameter } from "./common-mistakes";
import { common } from "./common-variables";
import { gear } from "./gear-variables";
import { relation } from "./relation";

export default defineModel({
  id: "hobbing",
  title: "Gear hobbing",
  summary: "Hob and work speeds, the four change-gear ratios, the hob's swivel and the cutting time.",
  variables: {
    cuttingSpeed: common.cuttingSpeed,
    hobDiameter: { symbol: "D_h", name: "Hob diameter", kind: "length" },
    hobSpeed: { symbol: "N_h", name: "Hob speed", kind: "rotation", aliases: ["hob rpm"] },
    motorSpeed: { symbol: "N_m", name: "Motor speed", kind: "rotation" },
    speedConstant: {
      symbol: "C_v",
      name: "Speed constant",
      kind: "number",
      note: "The fixed reduction from motor to hob.",
    },
    speedRatio: { symbol: "i_v", name: "Speed gear ratio", kind: "number" },
    starts: { symbol: "k", name: "Starts on the hob", kind: "count", aliases: ["threads"] },
    teeth: gear.teeth,
    workSpeed: { symbol: "N_w", name: "Work speed", kind: "rotation", aliases: ["blank speed", "table speed"] },
    indexConstant: { symbol: "C_x", name: "Index constant", kind: "number" },
    indexRatio: { symbol: "i_x", name: "Index gear ratio", kind: "number" },
    feed: {
      ...common.feed,
      usual: ["0.1 mm", "8 mm"],
      aliases: ["axial feed"],
      note: "Along the gear's axis, for each turn of the work.",
    },
    feedConstant: {
      symbol: "C_s",
      name: "Feed constant",
      kind: "perMillimetre",
      note: "For a feed in millimetres a turn.",
    },
    feedRatio: { symbol: "i_s", name: "Feed gear ratio", kind: "number" },
    feedRate: common.feedRate,
    helixAngle: { ...gear.helixAngle, atLeast: 0, aliases: ["spiral angle"] },
    normalModule: gear.normalModule,
    differentialConstant: { symbol: "C_y", name: "Differential constant", kind: "length", units: { us: "mm" } },
    differentialRatio: { symbol: "i_y", name: "Differential gear ratio", kind: "number", atLeast: 0 },
    hobLeadAngle: {
      symbol: "γ",
      name: "Lead angle of the hob",
      kind: "angle",
      below: "45 deg",
      aliases: ["hob helix angle", "thread angle"],
    },
    swivelAngle: {
      symbol: "δ",
      name: "Swivel of the hob",
      kind: "angle",
      above: "-45 deg",
      below: "135 deg",
      aliases: ["hob setting angle", "hob tilt"],
      note: "From the plane of the gear.",
    },
    faceWidth: {
      symbol: "b",
      name: "Face width",
      kind: "length",
      note: "Of the whole stack, where several blanks are cut together.",
    },
    allowance: { symbol: "A", name: "Approach and overrun", kind: "length", atLeast: 0 },
    cuttingTime: common.cuttingTime,
  },
  options: {
    hands: {
      type: "choice",
      name: "Hands of hob and gear",
      choices: { same: "The same", opposite: "Opposite" },
      default: "same",
    },
  },
  relations: [
    relation(
      "Hob speed",
      "hobSpeed = cuttingSpeed / (pi * hobDiameter)",
      "The hob's teeth travel one circumference in each revolution.",
    ),
    relation(
      "Speed change gears",
      "speedRatio = speedConstant * hobSpeed / motorSpeed",
      "The change gears supply what the machine's fixed gearing leaves of the ratio between hob and motor.",
    ),
    relation(
      "Work speed",
      "workSpeed = hobSpeed * starts / teeth",
      "Hob and blank turn like a worm and its wheel: each turn of the hob moves the blank on by one tooth for every start.",
    ),
    relation(
      "Index change gears",
      "indexRatio = indexConstant * starts / teeth",
      "The index train must turn the blank one tooth for each start in every turn of the hob. The constant stands for the fixed gearing between them.",
    ),
    relation(
      "Index change gears",
      "indexRatio = indexConstant * workSpeed / hobSpeed",
      "The index train sets the work's speed against the hob's.",
      { cost: 2 },
    ),
    relation(
      "Feed change gears",
      "feedRatio = feedConstant * feed",
      "The feed train is driven from the work table, so its ratio is proportional to the feed for each turn of the work.",
      { units: { feed: "mm/rev" } },
    ),
    relation(
      "Differential change gears",
      "differentialRatio = differentialConstant * sin(helixAngle) / (normalModule * starts)",
      "The blank must gain or lose one whole turn while the hob feeds through one lead of the helix. The number of teeth cancels, since it is in both the lead and the index ratio.",
    ),
    relation(
      "Swivel of the hob",
      "swivelAngle = helixAngle - hobLeadAngle",
      "The hob's thread must lie along the gear's teeth. With the same hand, its own lead angle supplies part of the slant.",
      { when: { hands: "same" } },
    ),
    relation(
      "Swivel of the hob",
      "swivelAngle = helixAngle + hobLeadAngle",
      "The hob's thread must lie along the gear's teeth. With opposite hands, its own lead angle slants the wrong way and must be made up.",
      { when: { hands: "opposite" } },
    ),
    relation(
      "Feed rate",
      "feedRate = feed * workSpeed",
      "The feed is counted for each turn of the work, not of the hob.",
    ),
    relation(
      "Cutting time",
      "cuttingTime = (faceWidth + allowance) / feedRate",
      "All the teeth are finished in one pass of the hob across the face.",
    ),
  ],
  defaults: [
    { equation: "starts = 1", why: "The hob is taken to have a single start." },
    { equation: "allowance = 0", why: "No approach or overrun is given, so the time covers the face width alone." },
  ],
  mistakes: [
    radiusForDiameter(["hobDiameter"]),
    {
      id: "pi-left-out",
      message: "You seem to have divided by the hob's diameter. Divide by its circumference, π times the diameter.",
      instead: { hobSpeed: "cuttingSpeed / hobDiameter" },
    },
    {
      id: "feed-per-hob-turn",
      message: "You seem to have taken the feed for each turn of the hob. It is for each turn of the work.",
      instead: { feedRate: "feed * hobSpeed" },
    },
    {
      id: "starts-left-out",
      message:
        "You seem to have left out the starts. The blank moves one tooth for every start in each turn of the hob.",
      instead: { starts: "1" },
    },
  ],
  typical: {
    cuttingSpeed: "34 m/min",
    hobDiameter: "83 mm",
    motorSpeed: "1440 rpm",
    speedConstant: "9.3",
    starts: "3",
    teeth: "47",
    indexConstant: "23",
    feed: "1.7 mm/rev",
    feedConstant: "0.73",
    helixAngle: "19 deg",
    normalModule: "2.9 mm",
    differentialConstant: "8.3 mm",
    hobLeadAngle: "4.3 deg",
    faceWidth: "53 mm",
    allowance: "21 mm",
  },
  example: {
    given: { cuttingSpeed: "35 m/min", hobDiameter: "70 mm", starts: "1", teeth: "36", indexConstant: "24" },
    find: ["hobSpeed", "workSpeed", "indexRatio"],
  },
});
