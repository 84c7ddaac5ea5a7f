import type { Model } from "../solver/model";
import { defineModel } from "../solver/solve-model";
import type { Request } from "../solver/solver";
import { isUnreadable, readQuantity } from "../units/quantity";
import { common } from "./common-variables";
import { obliqueVariables } from "./oblique/variables";
import { relation } from "./relation";

const ROUND = { when: { nose: "round" } };
const SHARP = { when: { nose: "sharp" } };
const TAKEN_AS_SHARP = "With no nose radius, the tool is taken to be sharp.";
const EDGE_ANGLES = ["sideCuttingEdgeAngle", "endCuttingEdgeAngle"];

const model = defineModel({
  id: "surface-finish",
  title: "Surface finish in turning",
  summary: "The ideal roughness left by a round or a sharp tool, and the feed or nose radius for a given finish.",
  variables: {
    feed: common.feed,
    noseRadius: { ...obliqueVariables.noseRadius, atLeast: 0 },
    sideCuttingEdgeAngle: obliqueVariables.sideCuttingEdgeAngle,
    endCuttingEdgeAngle: {
      symbol: "ψ_e",
      name: "End cutting edge angle",
      kind: "angle",
      below: "90 deg",
      aliases: ["auxiliary cutting edge angle", "minor cutting edge angle", "ECEA"],
    },
    peakToValley: {
      symbol: "R_t",
      name: "Peak-to-valley height",
      kind: "roughness",
      aliases: ["maximum roughness", "Rmax", "cusp height", "height of feed marks"],
    },
    averageRoughness: {
      symbol: "R_a",
      name: "Average roughness",
      kind: "roughness",
      aliases: ["Ra", "centre-line average", "CLA", "arithmetic mean roughness"],
    },
  },
  options: {
    nose: { type: "choice", name: "Tool point", choices: { round: "Rounded", sharp: "Sharp" }, default: "round" },
  },
  relations: [
    relation(
      "Height of the feed marks",
      "peakToValley = feed^2 / (8 * noseRadius)",
      "The nose leaves a row of arcs, one feed apart. Each cusp stands half a feed from the bottom of its arc.",
      ROUND,
    ),
    relation(
      "Average roughness",
      "averageRoughness = feed^2 / (32 * noseRadius)",
      "A row of shallow arcs lies, on average, very nearly a quarter of its height from its mean line.",
      ROUND,
    ),
    relation(
      "Height of the feed marks",
      "peakToValley = feed / (tan(sideCuttingEdgeAngle) + cot(endCuttingEdgeAngle))",
      "A sharp point leaves a row of triangles. The two edges form their sides, which together span one feed.",
      SHARP,
    ),
    relation(
      "Average and peak roughness",
      "averageRoughness = peakToValley / 4",
      "The profile lies, on average, a quarter of its height from its mean line: exactly for triangles, and very nearly for arcs.",
    ),
  ],
  fallback: { without: "noseRadius", options: { nose: "sharp" }, why: TAKEN_AS_SHARP, firstUnless: ["noseRadius"] },
  checks: [
    {
      ...ROUND,
      holds: "noseRadius > 0",
      message: "A rounded tool needs a nose radius above 0. For a sharp one, give its two cutting edge angles.",
    },
    {
      ...ROUND,
      holds: "feed <= 2 * noseRadius",
      message: "The feed is wider than the whole nose, so the marks are not arcs. Treat the tool as sharp.",
    },
    {
      ...ROUND,
      holds: "feed <= noseRadius",
      advisory: true,
      message: "The formula is for a feed well below the nose radius. Here it understates the height by 7 % or more.",
    },
    {
      ...ROUND,
      holds: "feed <= 2 * noseRadius * sin(endCuttingEdgeAngle)",
      advisory: true,
      message:
        "At this feed the end cutting edge trims the cusps, so the marks are somewhat lower than the nose alone would leave.",
    },
    {
      ...SHARP,
      holds: "sideCuttingEdgeAngle >= 0",
      advisory: true,
      message:
        "With a negative side cutting edge angle the ridges overhang, so the average roughness is only approximate.",
    },
  ],
  mistakes: [
    {
      id: "peak-for-average",
      message:
        "Peak-to-valley height and average roughness seem to be confused. The average is a quarter of the height.",
      instead: { averageRoughness: "peakToValley" },
    },
    {
      id: "nose-diameter",
      message: "The nose's diameter seems to have been used. The formula takes its radius.",
      instead: { noseRadius: "2 * noseRadius" },
    },
  ],
  typical: { feed: "0.17 mm/rev", noseRadius: "0.9 mm", sideCuttingEdgeAngle: "23 deg", endCuttingEdgeAngle: "13 deg" },
  example: { given: { feed: "0.2 mm/rev", noseRadius: "0.8 mm" }, find: ["peakToValley", "averageRoughness"] },
});

/** Two signs of a sharp tool that the fallback cannot see: a radius of 0, and an edge angle that is asked for. */
function isPlainlySharp({ given, find = [] }: Request): boolean {
  if (given.noseRadius === undefined) return find.some((name) => EDGE_ANGLES.includes(name) && !given[name]);
  const radius = readQuantity(given.noseRadius, "length");
  return !isUnreadable(radius) && radius.value === 0;
}

export default {
  ...model,
  solve(request) {
    if (request.options?.nose !== undefined || !isPlainlySharp(request)) return model.solve(request);
    const outcome = model.solve({ ...request, options: { ...request.options, nose: "sharp" } });
    return outcome.ok ? { ...outcome, assumptions: [TAKEN_AS_SHARP, ...outcome.assumptions] } : outcome;
  },
} satisfies Model;
