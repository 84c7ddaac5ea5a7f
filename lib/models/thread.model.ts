import { defineModel } from "../solver/solve-model";
import { common } from "./common-variables";
import { lathe, WHOLE_PASSES } from "./lathe-variables";
import { relation, SELDOM } from "./relation";

export default defineModel({
  id: "thread",
  title: "Thread dimensions and passes",
  summary: "Depth, minor and pitch diameters of an ISO metric external thread, and passes of equal chip area.",
  variables: {
    pitch: { symbol: "p", name: "Pitch", kind: "pitch", aliases: ["lead", "threads per inch"] },
    majorDiameter: {
      symbol: "D",
      name: "Major diameter",
      kind: "length",
      aliases: ["nominal diameter", "outside diameter", "crest diameter"],
    },
    threadDepth: {
      symbol: "h",
      name: "Thread depth",
      kind: "length",
      aliases: ["thread height"],
      note: "On the radius.",
    },
    minorDiameter: {
      symbol: "D_r",
      name: "Minor diameter",
      kind: "length",
      aliases: ["root diameter", "core diameter"],
    },
    pitchDiameter: { symbol: "D_p", name: "Pitch diameter", kind: "length", aliases: ["effective diameter"] },
    leadAngle: { symbol: "γ", name: "Lead angle", kind: "angle", below: "90 deg", aliases: ["helix angle"] },
    passes: lathe.passes,
    maxFirstDepth: { symbol: "d_max", name: "Greatest depth of the first pass", kind: "length" },
    firstDepth: {
      symbol: "d_1",
      name: "Depth of the first pass",
      kind: "length",
      aliases: ["first cut", "first infeed"],
    },
    lastDepth: { symbol: "d_n", name: "Infeed for the last pass", kind: "length" },
    length: {
      ...lathe.length,
      name: "Travel in a pass",
      aliases: ["thread length"],
      note: "With the run-in and run-out.",
    },
    spindleSpeed: common.spindleSpeed,
    cuttingSpeed: { ...common.cuttingSpeed, note: "At the major diameter." },
    feedRate: common.feedRate,
    cuttingTime: { ...common.cuttingTime, note: "For all the passes, without the returns." },
  },
  relations: [
    relation(
      "Thread depth",
      "threadDepth = 0.6134 * pitch",
      "A sharp 60° vee is 0.866 pitches deep. An ISO external thread loses an eighth of that at the crest and a sixth at the rounded root.",
    ),
    relation(
      "Minor diameter",
      "minorDiameter = majorDiameter - 2 * threadDepth",
      "The groove is cut on both sides of the axis.",
    ),
    relation(
      "Pitch diameter",
      "pitchDiameter = majorDiameter - 0.6495 * pitch",
      "Ridge and groove are equally wide halfway down the sharp vee, three eighths of its depth below the crest on each side.",
    ),
    relation(
      "Pitch and minor diameters",
      "pitchDiameter - minorDiameter = 0.5773 * pitch",
      "The minor diameter lies 1.2268 pitches below the major, and the pitch diameter 0.6495.",
      SELDOM,
    ),
    relation(
      "Infeed for the last pass",
      "lastDepth = threadDepth * (1 - sqrt(1 - 1 / passes))",
      "The pass before the last has cleared all but one share of the groove's area, and depth goes as the square root of area.",
      SELDOM,
    ),
    relation(
      "Lead angle",
      "tan(leadAngle) = pitch / (pi * pitchDiameter)",
      "Unrolled, one turn of a single-start thread rises one pitch over the pitch circumference.",
    ),
    relation(
      "Number of passes",
      "passes = ceil((threadDepth / maxFirstDepth)^2)",
      "Taken as a vee, the groove's area grows as the square of its depth, and no pass may remove more area than the first. Round up.",
    ),
    relation(
      "Depth of the first pass",
      "firstDepth = threadDepth / sqrt(passes)",
      "Taken as a vee, the groove's area grows as the square of its depth. For equal areas, the depth reached grows as the square root of the pass's number.",
    ),
    relation(
      "Infeed for the last pass",
      "lastDepth = threadDepth - firstDepth * sqrt(passes - 1)",
      "The last pass goes from the depth reached by the one before it to the full depth.",
    ),
    relation(
      "Speed at the major diameter",
      "cuttingSpeed = pi * majorDiameter * spindleSpeed",
      "One circumference passes the tool in each revolution.",
    ),
    relation("Feed rate", "feedRate = pitch * spindleSpeed", "For a single-start thread the feed is the pitch."),
    relation(
      "Cutting time",
      "cuttingTime = passes * length / feedRate",
      "Every pass covers the same travel at the feed rate.",
    ),
  ],
  checks: [
    { holds: "majorDiameter > minorDiameter", message: "The major diameter must be more than the minor diameter." },
    {
      holds: "majorDiameter > 2 * threadDepth",
      message: "The pitch is too coarse for this diameter: no core would be left.",
    },
    { holds: "firstDepth <= threadDepth", message: "The first pass cannot be deeper than the thread." },
    WHOLE_PASSES,
  ],
  mistakes: [
    {
      id: "depth-taken-once",
      message: "You seem to have taken one thread depth off the diameter. The groove is on both sides, so take two.",
      instead: { minorDiameter: "majorDiameter - threadDepth" },
    },
    {
      id: "sharp-vee",
      message:
        "You seem to have used the depth of a sharp vee, 0.866 pitches. Crest and root are cut short, leaving 0.6134.",
      instead: { threadDepth: "0.866 * pitch" },
    },
    {
      id: "equal-infeeds",
      message:
        "You seem to have shared the depth equally. For equal areas, divide by the square root of the number of passes.",
      instead: { firstDepth: "threadDepth / passes" },
    },
  ],
  typical: {
    pitch: "2.3 mm",
    majorDiameter: "31 mm",
    maxFirstDepth: "0.47 mm",
    length: "53 mm",
    spindleSpeed: "610 rpm",
  },
  example: {
    given: { majorDiameter: "24 mm", pitch: "3 mm", passes: "10" },
    find: ["threadDepth", "minorDiameter", "firstDepth"],
  },
});
