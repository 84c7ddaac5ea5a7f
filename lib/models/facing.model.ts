import { defineModel } from "../solver/solve-model";
import { radiusForDiameter } from "./common-mistakes";
import { common } from "./common-variables";
import { DEPTH_WITHIN_LIMIT, lathe, NO_ALLOWANCE, WHOLE_PASSES } from "./lathe-variables";
import { adviseOnSpeed, turningOptions, turningValues } from "./material-options";
import { relation, SELDOM } from "./relation";

const ONE_SPEED = { when: { speed: "constant-rpm" } };
const CONSTANT_SURFACE = { when: { speed: "constant-surface" } };

export default defineModel({
  id: "facing",
  title: "Facing",
  summary: "Passes and time to face a bar or a ring, at a fixed spindle speed or a constant surface speed.",
  variables: {
    diameter: { ...common.diameter, name: "Outer diameter", aliases: ["work diameter", "bar diameter"] },
    innerDiameter: { symbol: "D_i", name: "Inner diameter", kind: "length", atLeast: 0, aliases: ["bore"] },
    allowance: { ...lathe.allowance, note: "Approach plus overtravel in each pass, along the radius." },
    stock: {
      symbol: "s",
      name: "Stock to remove",
      kind: "length",
      aliases: ["reduction in length", "machining allowance"],
      note: "Along the axis.",
    },
    passes: lathe.passes,
    maxDepthOfCut: lathe.maxDepthOfCut,
    depthOfCut: { ...common.depthOfCut, name: "Depth of each pass", note: "With the stock shared equally." },
    feed: { ...common.feed, aliases: ["cross feed", "feed per revolution"] },
    spindleSpeed: { ...common.spindleSpeed, note: "With the tool at the outer diameter." },
    cuttingSpeed: { ...common.cuttingSpeed, note: "At the outer diameter." },
    travel: { symbol: "L", name: "Travel in a pass", kind: "length", aliases: ["length of cut"] },
    cuttingTime: { ...common.cuttingTime, note: "For all the passes." },
  },
  options: {
    speed: {
      type: "choice",
      name: "Held constant",
      choices: { "constant-rpm": "Spindle speed", "constant-surface": "Surface speed" },
      default: "constant-rpm",
    },
    ...turningOptions,
  },
  relations: [
    relation(
      "Number of passes",
      "passes = ceil(stock / maxDepthOfCut)",
      "A facing pass shortens the work by its depth. Round up, since a shallow pass takes as long as a full one.",
    ),
    relation("Depth of each pass", "depthOfCut = stock / passes", "The stock is shared equally between the passes."),
    relation(
      "Speed at the rim",
      "cuttingSpeed = pi * diameter * spindleSpeed",
      "With the tool at the rim, one outer circumference passes it in each revolution.",
    ),
    relation(
      "Travel in a pass",
      "travel = (diameter - innerDiameter) / 2 + allowance",
      "The work turns, so the tool need cross only one side of the face: a radius, not a diameter.",
    ),
    relation(
      "Cutting time",
      "cuttingTime = passes * travel / (feed * spindleSpeed)",
      "In every pass the tool advances one feed in each revolution.",
      ONE_SPEED,
    ),
    relation(
      "Time at constant surface speed",
      "cuttingTime = passes * pi * ((diameter + 2 * allowance)^2 - innerDiameter^2) / (4 * feed * cuttingSpeed)",
      "The tool sweeps the face, and any allowance outside its rim, with a ribbon one feed wide at the cutting speed. The spindle is taken to keep up, though near the centre a real one reaches its limit.",
      CONSTANT_SURFACE,
    ),
    relation(
      "Time at constant surface speed",
      "cuttingTime = passes * pi * (innerDiameter + travel) * travel / (feed * cuttingSpeed)",
      "The area swept is the travel times the circumference at its middle.",
      { ...CONSTANT_SURFACE, ...SELDOM },
    ),
  ],
  defaults: [
    { equation: "innerDiameter = 0", why: "No bore is stated, so the face is solid and the tool runs to the centre." },
    NO_ALLOWANCE,
    { equation: "passes = 1", why: "Nothing calls for more than one pass." },
  ],
  tableValues: (options, system) => turningValues(options, system, "maxDepthOfCut"),
  advise: adviseOnSpeed,
  checks: [
    { holds: "diameter > innerDiameter", message: "The inner diameter must be less than the outer diameter." },
    WHOLE_PASSES,
    DEPTH_WITHIN_LIMIT,
  ],
  mistakes: [
    radiusForDiameter(["diameter"], ["travel"]),
    {
      id: "across-the-diameter",
      message: "You seem to have fed the tool across the whole diameter. The work turns, so the radius is enough.",
      instead: { travel: "diameter - innerDiameter + allowance" },
    },
    {
      id: "stock-halved",
      message:
        "You seem to have halved the stock, as for a diameter. A facing pass shortens the work by just its depth.",
      instead: { stock: "stock / 2" },
    },
    {
      id: "passes-not-rounded",
      message: "You seem to have kept a fraction of a pass. Round up: a shallow pass takes as long as a full one.",
      instead: { passes: "stock / maxDepthOfCut" },
    },
  ],
  typical: {
    diameter: "170 mm",
    innerDiameter: "47 mm",
    allowance: "3 mm",
    stock: "7.3 mm",
    maxDepthOfCut: "1.7 mm",
    feed: "0.23 mm/rev",
    spindleSpeed: "270 rpm",
  },
  example: {
    given: {
      diameter: "160 mm",
      innerDiameter: "50 mm",
      stock: "3 mm",
      maxDepthOfCut: "2 mm",
      feed: "0.25 mm/rev",
      cuttingSpeed: "120 m/min",
    },
    find: ["passes", "cuttingTime"],
  },
});
