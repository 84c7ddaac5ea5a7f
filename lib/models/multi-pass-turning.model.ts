import { defineModel } from "../solver/solve-model";
import { radiusForDiameter } from "./common-mistakes";
import { common } from "./common-variables";
import { BAR_SHRINKS, DEPTH_WITHIN_LIMIT, lathe, NO_ALLOWANCE, WHOLE_PASSES } from "./lathe-variables";
import { adviseOnSpeed, specificEnergyValues, turningOptions, turningValues } from "./material-options";
import { relation, SELDOM } from "./relation";

const ONE_SPEED = { when: { speed: "constant-rpm" } };
const PER_PASS = { when: { speed: "per-pass" } };

export default defineModel({
  id: "multi-pass-turning",
  title: "Turning: several passes",
  summary: "How many passes a bar needs, the time for the job, and the power of the heaviest pass.",
  variables: {
    initialDiameter: lathe.initialDiameter,
    finalDiameter: lathe.finalDiameter,
    // Before the limit on depth, so that a stated number of passes is used rather than the least that would do.
    passes: lathe.passes,
    maxDepthOfCut: lathe.maxDepthOfCut,
    depthOfCut: { ...common.depthOfCut, name: "Depth of each pass", note: "With the stock shared equally." },
    length: lathe.length,
    allowance: lathe.allowance,
    feed: common.feed,
    spindleSpeed: { ...common.spindleSpeed, note: "In the first pass." },
    cuttingSpeed: { ...common.cuttingSpeed, note: "At the initial diameter." },
    passTime: { symbol: "t_1", name: "Time for the first pass", kind: "time", aliases: ["time per pass"] },
    cuttingTime: { ...common.cuttingTime, note: "For all the passes." },
    handlingTime: {
      symbol: "t_h",
      name: "Handling time",
      kind: "time",
      atLeast: 0,
      aliases: ["loading time", "idle time", "non-productive time"],
      note: "For each part: loading, reversing, returning the tool and unloading.",
    },
    cycleTime: { symbol: "t_p", name: "Cycle time", kind: "time", aliases: ["time per piece", "floor-to-floor time"] },
    removalRate: { ...common.removalRate, note: "In the first pass." },
    specificEnergy: { ...common.specificEnergy, note: "At the cut, without the drive's losses." },
    cuttingPower: { ...common.cuttingPower, note: "In the first pass." },
    meanStartDiameter: { symbol: "D_s", name: "Mean starting diameter", kind: "length", auxiliary: true },
  },
  options: {
    speed: {
      type: "choice",
      name: "Spindle speed",
      choices: { "constant-rpm": "The same for all passes", "per-pass": "Reset for each pass" },
      default: "constant-rpm",
    },
    ...turningOptions,
  },
  relations: [
    relation(
      "Number of passes",
      "passes = ceil((initialDiameter - finalDiameter) / (2 * maxDepthOfCut))",
      "A pass reduces the diameter by twice its depth. Round up, since a shallow pass takes as long as a full one.",
    ),
    relation(
      "Depth of each pass",
      "depthOfCut = (initialDiameter - finalDiameter) / (2 * passes)",
      "The stock on the radius is shared equally between the passes.",
    ),
    relation(
      "Speed at the initial diameter",
      "cuttingSpeed = pi * initialDiameter * spindleSpeed",
      "The spindle is set for the bar as it starts, when its surface moves fastest.",
    ),
    relation(
      "Time for the first pass",
      "passTime = (length + allowance) / (feed * spindleSpeed)",
      "The tool must cover the length and the allowance, and it advances one feed in each revolution.",
    ),
    relation(
      "Cutting time",
      "cuttingTime = passes * passTime",
      "The spindle speed and the feed do not change, so every pass takes as long as the first.",
      ONE_SPEED,
    ),
    relation(
      "Mean starting diameter",
      "meanStartDiameter = initialDiameter - (passes - 1) * depthOfCut",
      "Each pass starts two depths smaller than the one before, so the mean is halfway from the first start to the last.",
    ),
    relation(
      "Mean starting diameter",
      "meanStartDiameter = (initialDiameter + finalDiameter) / 2 + depthOfCut",
      "The first pass starts at the initial diameter, and the last starts two depths above the final one.",
      SELDOM,
    ),
    relation(
      "Cutting time",
      "cuttingTime = passes * passTime * meanStartDiameter / initialDiameter",
      "The spindle is speeded up to keep the cutting speed, so a pass takes a time in proportion to its starting diameter.",
      PER_PASS,
    ),
    relation(
      "Cutting time",
      "cuttingTime = pi * passes * meanStartDiameter * (length + allowance) / (feed * cuttingSpeed)",
      "In each pass the tool sweeps the starting surface with a ribbon one feed wide, at the cutting speed.",
      { ...PER_PASS, ...SELDOM },
    ),
    relation(
      "Cycle time",
      "cycleTime = cuttingTime + handlingTime",
      "The lathe is also occupied while it is not cutting.",
    ),
    relation(
      "Removal rate in the first pass",
      "removalRate = pi * (initialDiameter - depthOfCut) * depthOfCut * feed * spindleSpeed",
      "The first pass removes the largest ring. Its mean diameter is one depth less than the bar's.",
      {
        forms: [
          "depthOfCut = (initialDiameter - sqrt(initialDiameter^2 - 4 * removalRate / (pi * feed * spindleSpeed))) / 2",
        ],
      },
    ),
    relation(
      "Power in the first pass",
      "cuttingPower = specificEnergy * removalRate",
      "Each unit of volume takes the specific energy to remove.",
    ),
  ],
  defaults: [
    NO_ALLOWANCE,
    { equation: "handlingTime = 0", why: "No handling time is stated, so none is added." },
    {
      equation: "depthOfCut = maxDepthOfCut",
      why: "The number of passes leaves the depth open, so each pass is taken to be as deep as is allowed.",
      reversible: true,
    },
  ],
  tableValues: (options, system) => [
    ...specificEnergyValues(options, system),
    ...turningValues(options, system, "maxDepthOfCut"),
  ],
  advise: adviseOnSpeed,
  checks: [BAR_SHRINKS, WHOLE_PASSES, DEPTH_WITHIN_LIMIT],
  mistakes: [
    radiusForDiameter(["initialDiameter", "finalDiameter"], ["passes"]),
    {
      id: "depth-on-diameter",
      message: "You seem to have taken one depth off the diameter in each pass. A pass takes it off the radius.",
      instead: { maxDepthOfCut: "maxDepthOfCut / 2" },
    },
    {
      id: "passes-not-rounded",
      message: "You seem to have kept a fraction of a pass. Round up: a shallow pass takes as long as a full one.",
      instead: { passes: "(initialDiameter - finalDiameter) / (2 * maxDepthOfCut)" },
    },
    {
      id: "one-pass-only",
      message: "This seems to be for one pass. The tool travels the whole length in every pass.",
      instead: { cuttingTime: "passTime" },
    },
    {
      id: "allowance-left-out",
      message: "You seem to have left out the allowance. The tool is also feeding during its approach and overtravel.",
      instead: { allowance: "0" },
    },
  ],
  typical: {
    initialDiameter: "97 mm",
    finalDiameter: "53 mm",
    maxDepthOfCut: "4.7 mm",
    length: "230 mm",
    allowance: "7 mm",
    feed: "0.27 mm/rev",
    spindleSpeed: "410 rpm",
    handlingTime: "1.9 min",
    specificEnergy: "2.9 J/mm^3",
  },
  example: {
    given: {
      initialDiameter: "80 mm",
      finalDiameter: "62 mm",
      maxDepthOfCut: "2.5 mm",
      length: "240 mm",
      allowance: "5 mm",
      feed: "0.3 mm/rev",
      cuttingSpeed: "120 m/min",
    },
    find: ["passes", "cuttingTime"],
  },
});
