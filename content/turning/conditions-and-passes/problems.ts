import { between, type Problem } from "@/lib/problems/problem";
import type { OperationRow } from "@/lib/setups/operation-rows";

const TURN_THEN_FACE: readonly OperationRow[] = [
  { name: "Turn to 50 mm", kind: "cut", length: "175 mm", repeats: "3" },
  { name: "Face to 165 mm", kind: "cut", length: "25 mm", repeats: "3" },
  { name: "Load, set and unload", kind: "handling", time: "2 min" },
];

const COPPER_BAR = {
  model: "multi-pass-turning",
  given: { initialDiameter: "60 mm", finalDiameter: "55 mm", length: "0.4 m" },
  find: ["passes", "cuttingTime"],
  vary: {
    initialDiameter: between("58 mm", "72 mm", 2),
    finalDiameter: between("45 mm", "55 mm", 1),
    length: between("0.25 m", "0.60 m", 0.05),
  },
} as const;

export const problems: readonly Problem[] = [
  {
    id: "passes-for-a-shaft",
    title: "Passes and time for a shaft",
    model: "multi-pass-turning",
    wording:
      "A blank {length} long is to go from a diameter of {initialDiameter} to {finalDiameter}, with no pass deeper than {maxDepthOfCut}. The lathe stays at {spindleSpeed} and {feed}, and approach and overtravel add {allowance} to each pass. Find the number of passes and the cutting time.",
    given: {
      length: "170 mm",
      initialDiameter: "60 mm",
      finalDiameter: "50 mm",
      maxDepthOfCut: "2 mm",
      spindleSpeed: "440 rpm",
      feed: "0.3 mm/rev",
      allowance: "5 mm",
    },
    find: ["passes", "cuttingTime"],
    vary: {
      length: between("120 mm", "260 mm", 10),
      initialDiameter: between("58 mm", "70 mm", 2),
      finalDiameter: between("44 mm", "52 mm", 2),
      maxDepthOfCut: between("2 mm", "3 mm", 0.5),
      spindleSpeed: between("360 rpm", "560 rpm", 40),
      feed: between("0.20 mm/rev", "0.40 mm/rev", 0.05),
    },
  },
  {
    id: "sleeve-in-several-passes",
    title: "A sleeve in a set number of passes",
    model: "multi-pass-turning",
    wording:
      "The outside of a sleeve of diameter {initialDiameter} and length {length} is turned in {passes} passes at {feed}. The spindle is set once, to give {cuttingSpeed} on the bar as it starts. Approach and overtravel together are {allowance} a pass. Find the cutting time.",
    given: {
      initialDiameter: "50 mm",
      length: "200 mm",
      passes: "4",
      feed: "0.8 mm/rev",
      cuttingSpeed: "30 m/min",
      allowance: "30 mm",
    },
    find: ["cuttingTime"],
    vary: {
      initialDiameter: between("40 mm", "90 mm", 5),
      length: between("120 mm", "300 mm", 20),
      passes: between("2", "5", 1),
      feed: between("0.4 mm/rev", "0.8 mm/rev", 0.1),
      cuttingSpeed: between("24 m/min", "36 m/min", 2),
      allowance: between("10 mm", "30 mm", 5),
    },
  },
  {
    id: "aluminium-from-the-table",
    title: "Time and power from the tables",
    model: "multi-pass-turning",
    options: { material: "aluminium-alloy", tool: "tin-coated-carbide" },
    wording:
      "A drum of free-machining aluminium, {length} long, is roughed from {initialDiameter} to {finalDiameter} with TiN-coated carbide. Take the table's starting speed and feed, the top of its starting depths as a limit, and equal passes at one spindle speed, set for the original diameter. Estimate the passes and the cutting time. Then estimate the cutting power in the first pass, taking 80 % of the middle of the tabulated specific energy, since the table gives it at the motor.",
    given: { length: "10 in", initialDiameter: "6 in", finalDiameter: "4.5 in" },
    find: ["passes", "cuttingTime", "cuttingPower"],
    vary: {
      length: between("8 in", "16 in", 1),
      initialDiameter: between("5.5 in", "7 in", 0.25),
      finalDiameter: between("4 in", "5 in", 0.25),
    },
  },
  {
    id: "aluminium-uncoated-carbide",
    title: "Roughing aluminium with uncoated carbide",
    model: "multi-pass-turning",
    options: { material: "aluminium-alloy", tool: "uncoated-carbide" },
    wording:
      "Uncoated carbide is to take {length} of free-machining aluminium bar from {initialDiameter} to {finalDiameter}. Use the table's starting speed and feed, the top of its starting depths as a limit, and one spindle speed, set for the original diameter. Estimate the passes and the cutting time.",
    given: { length: "12 in", initialDiameter: "6 in", finalDiameter: "5 in" },
    find: ["passes", "cuttingTime"],
    vary: {
      length: between("8 in", "18 in", 1),
      initialDiameter: between("5.5 in", "7 in", 0.25),
      finalDiameter: between("4 in", "5 in", 0.25),
    },
  },
  {
    ...COPPER_BAR,
    id: "copper-high-speed-steel",
    title: "Copper alloy with high-speed steel",
    options: { material: "copper-alloy", tool: "high-speed-steel" },
    wording:
      "A high-speed steel tool roughs {length} of copper alloy bar from {initialDiameter} to {finalDiameter}. Run it at half the table's starting speed for uncoated carbide, with the same feed, the top of the starting depths as a limit, and one spindle speed, set for the original diameter. Estimate the passes and the cutting time.",
  },
  {
    ...COPPER_BAR,
    id: "copper-carbide",
    title: "Copper alloy with carbide",
    options: { material: "copper-alloy", tool: "uncoated-carbide" },
    wording:
      "An uncoated carbide tool roughs {length} of copper alloy bar from {initialDiameter} to {finalDiameter}. Use the table's starting speed and feed, the top of its starting depths as a limit, and one spindle speed, set for the original diameter. Estimate the passes and the cutting time.",
  },
  {
    id: "reversed-bar-cycle-time",
    title: "Cycle time for a bar that is reversed",
    model: "multi-pass-turning",
    options: { speed: "per-pass" },
    wording:
      "A heavy bar {length} long goes from {initialDiameter} to {finalDiameter} in equal passes no deeper than {maxDepthOfCut}. The feed is {feed}, and the spindle is reset before each pass to give {cuttingSpeed} on the diameter that the pass starts from. The chuck covers one end, so the bar is reversed and every pass is made in two cuts, whose approach and overtravel add {allowance} to the pass in all. Loading, reversing and unloading take {handlingTime} in all. Find the number of passes and the cycle time.",
    given: {
      length: "25 in",
      initialDiameter: "4 in",
      finalDiameter: "3.5 in",
      maxDepthOfCut: "0.125 in",
      feed: "0.015 in/rev",
      cuttingSpeed: "300 ft/min",
      allowance: "1 in",
      handlingTime: "8 min",
    },
    find: ["passes", "cycleTime"],
    vary: {
      length: between("20 in", "36 in", 1),
      initialDiameter: between("4 in", "4.5 in", 0.25),
      finalDiameter: between("3 in", "3.5 in", 0.25),
      feed: between("0.012 in/rev", "0.020 in/rev", 0.001),
      cuttingSpeed: between("250 ft/min", "400 ft/min", 25),
      handlingTime: between("6 min", "12 min", 1),
    },
  },
  {
    id: "facing-to-length",
    title: "Facing a bar to length",
    model: "facing",
    wording:
      "A solid bar of diameter {diameter} is {stock} too long. It is faced at {spindleSpeed} and {feed}, with no pass deeper than {maxDepthOfCut}. Neglecting approach and overtravel, find the number of passes and the cutting time.",
    given: { diameter: "50 mm", stock: "5 mm", spindleSpeed: "440 rpm", feed: "0.3 mm/rev", maxDepthOfCut: "2 mm" },
    find: ["passes", "cuttingTime"],
    vary: {
      diameter: between("40 mm", "90 mm", 5),
      stock: between("3 mm", "9 mm", 1),
      spindleSpeed: between("360 rpm", "560 rpm", 40),
      feed: between("0.15 mm/rev", "0.35 mm/rev", 0.05),
    },
  },
  {
    id: "facing-constant-surface-speed",
    title: "Facing a flange at constant surface speed",
    model: "facing",
    options: { speed: "constant-surface" },
    wording:
      "A CNC lathe faces a flange of outer diameter {diameter} and bore {innerDiameter} in one pass at {feed}, holding the cutting speed at {cuttingSpeed}. Find the spindle speed at the rim and the cutting time.",
    given: { diameter: "240 mm", innerDiameter: "60 mm", feed: "0.20 mm/rev", cuttingSpeed: "180 m/min" },
    find: ["spindleSpeed", "cuttingTime"],
    vary: {
      diameter: between("160 mm", "320 mm", 10),
      innerDiameter: between("40 mm", "100 mm", 10),
      feed: between("0.10 mm/rev", "0.30 mm/rev", 0.05),
      cuttingSpeed: between("120 m/min", "240 m/min", 10),
    },
  },
  {
    id: "turn-then-face",
    title: "Turning, then facing",
    model: "operation-list",
    options: { operations: JSON.stringify(TURN_THEN_FACE) },
    stated: ["operations"],
    system: "si",
    wording:
      "Blanks of 60 mm diameter and 170 mm length are turned to 50 mm and then faced to 165 mm, all at {spindleSpeed} and {feed}, with no pass deeper than 2 mm. Allow 5 mm of approach and overtravel on each turning pass, none in facing, and 2 min a part for loading, setting and unloading. Find the cutting, handling and cycle times, and the time for a batch of {batchSize}.",
    given: { spindleSpeed: "440 rpm", feed: "0.3 mm/rev", batchSize: "20" },
    find: [],
    vary: {
      spindleSpeed: between("300 rpm", "700 rpm", 20),
      feed: between("0.16 mm/rev", "0.40 mm/rev", 0.02),
      batchSize: between("10", "50", 5),
    },
  },
];
