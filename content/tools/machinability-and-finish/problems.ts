import { between, oneOf, type Problem } from "@/lib/problems/problem";

const NOSE_RADII = oneOf(
  ["0.4 mm", "0.8 mm", "1.2 mm", "1.6 mm", "2 mm", "2.4 mm"],
  ["1/64 in", "1/32 in", "3/64 in", "1/16 in", "5/64 in", "3/32 in"],
);

export const problems: readonly Problem[] = [
  {
    id: "finish-round-nose",
    title: "The marks of a rounded tool",
    model: "surface-finish",
    wording:
      "A shaft is turned at a feed of {feed} by a tool with a nose radius of {noseRadius}. Find the ideal peak-to-valley height, and the average roughness, taken as a quarter of it.",
    given: { feed: "0.25 mm/rev", noseRadius: "0.8 mm" },
    find: ["peakToValley", "averageRoughness"],
    vary: { feed: between("0.05 mm/rev", "0.5 mm/rev", 0.01), noseRadius: NOSE_RADII },
  },
  {
    id: "finish-largest-feed",
    title: "The largest feed for a finish",
    model: "surface-finish",
    wording:
      "The ideal average roughness of a bearing seat must not exceed {averageRoughness}. Taking it as a quarter of the peak-to-valley height, find the largest feed for a tool with a nose radius of {noseRadius}.",
    given: { averageRoughness: "1.6 µm", noseRadius: "1.2 mm" },
    find: ["feed"],
    vary: { averageRoughness: between("0.4 µm", "5 µm", 0.1), noseRadius: NOSE_RADII },
  },
  {
    id: "finish-sharp-tool",
    title: "The marks of a sharp tool",
    model: "surface-finish",
    options: { nose: "sharp" },
    wording:
      "A tool ground to a sharp point has a side cutting edge angle of {sideCuttingEdgeAngle} and an end cutting edge angle of {endCuttingEdgeAngle}. Find the ideal peak-to-valley height and average roughness at a feed of {feed}.",
    given: { sideCuttingEdgeAngle: "30 deg", endCuttingEdgeAngle: "10 deg", feed: "0.25 mm/rev" },
    find: ["peakToValley", "averageRoughness"],
    vary: {
      sideCuttingEdgeAngle: between("10 deg", "45 deg", 5),
      endCuttingEdgeAngle: between("5 deg", "15 deg", 1),
      feed: between("0.1 mm/rev", "0.3 mm/rev", 0.05),
    },
  },
  {
    id: "finish-nose-radius-needed",
    title: "The nose radius for a finish",
    model: "surface-finish",
    wording:
      "To meet its cycle time, a part must be finished at a feed of {feed}. What is the smallest nose radius that keeps the feed marks within a height of {peakToValley}?",
    given: { feed: "0.3 mm/rev", peakToValley: "10 µm" },
    find: ["noseRadius"],
    vary: { feed: between("0.16 mm/rev", "0.35 mm/rev", 0.01), peakToValley: between("6 µm", "16 µm", 0.5) },
  },
];
