import { between, type Problem } from "@/lib/problems/problem";

const CARBIDE = { exponent: between("0.2", "0.3", 0.01), constant: between("300 m/min", "500 m/min", 20) };
const COSTS = {
  toolChangeTime: between("1 min", "4 min", 0.5),
  machineRate: between("0.5 /min", "1.2 /min", 0.1),
  edgeCost: between("2", "8", 0.5),
};
const SHAFT = {
  diameter: between("50 mm", "120 mm", 10),
  length: between("200 mm", "500 mm", 50),
  feed: between("0.2 mm/rev", "0.4 mm/rev", 0.05),
  handlingTime: between("1 min", "3 min", 0.5),
};

export const problems: readonly Problem[] = [
  {
    id: "economics-two-speeds",
    title: "The cheapest speed and the most productive",
    model: "economics",
    wording:
      "A carbide tool follows Taylor's equation with n = {exponent} and C = {constant}. Changing an edge takes {toolChangeTime}. In one currency, each edge costs {edgeCost}, and the lathe with its operator costs {machineRate}. Find the tool life and the speed for least cost, and those for greatest output.",
    given: { exponent: "0.25", constant: "400 m/min", toolChangeTime: "2 min", edgeCost: "4", machineRate: "0.8 /min" },
    find: ["minCostLife", "minCostSpeed", "maxRateLife", "maxRateSpeed"],
    vary: { ...CARBIDE, ...COSTS },
  },
  {
    id: "economics-cost-per-piece",
    title: "What a timid speed costs",
    model: "economics",
    wording:
      "Shafts of diameter {diameter} are turned in one pass over a length of {length} at a feed of {feed} and a speed of {cuttingSpeed}. Handling takes {handlingTime} a piece and an edge change {toolChangeTime}. The tool follows Taylor's equation with n = {exponent} and C = {constant}. In one currency, an edge costs {edgeCost} and the lathe {machineRate}. Find the time and the cost for each piece, and the least cost that a change of speed could give.",
    given: {
      diameter: "80 mm",
      length: "400 mm",
      feed: "0.25 mm/rev",
      cuttingSpeed: "120 m/min",
      handlingTime: "1.5 min",
      toolChangeTime: "2 min",
      exponent: "0.25",
      constant: "400 m/min",
      edgeCost: "4",
      machineRate: "0.8 /min",
    },
    find: ["timePerPiece", "costPerPiece", "leastCost"],
    vary: { ...SHAFT, ...COSTS, cuttingSpeed: between("100 m/min", "140 m/min", 10) },
  },
  {
    id: "economics-from-tests",
    title: "The economic speed of a reground tool",
    model: "economics",
    wording:
      "A high-speed steel tool lasts {testLife1} at {testSpeed1}, and {testLife2} at {testSpeed2}. Changing and resetting it takes {toolChangeTime}. In one currency, a regrind costs {edgeCost} and the lathe {machineRate}. Find Taylor's exponent, and the tool life and speed for least cost.",
    given: {
      testLife1: "120 min",
      testSpeed1: "30 m/min",
      testLife2: "12 min",
      testSpeed2: "40 m/min",
      toolChangeTime: "4 min",
      edgeCost: "3",
      machineRate: "0.6 /min",
    },
    find: ["exponent", "minCostLife", "minCostSpeed"],
    vary: {
      exponent: between("0.11", "0.16", 0.01),
      testLife1: between("90 min", "150 min", 10),
      testSpeed1: between("28 m/min", "32 m/min", 1),
      testSpeed2: between("38 m/min", "42 m/min", 1),
      toolChangeTime: between("3 min", "6 min", 1),
      edgeCost: between("2", "5", 0.5),
    },
    derive: ["testLife2"],
  },
  {
    id: "economics-bottleneck",
    title: "The shortest cycle on a bottleneck",
    model: "economics",
    wording:
      "A lathe that holds up a whole line turns bars of diameter {diameter} in one pass over a length of {length} at a feed of {feed}. Handling takes {handlingTime} a piece and an edge change {toolChangeTime}. The tool follows Taylor's equation with n = {exponent} and C = {constant}. At what speed should it run, and what is the time for each piece then?",
    given: {
      diameter: "100 mm",
      length: "300 mm",
      feed: "0.3 mm/rev",
      handlingTime: "1 min",
      toolChangeTime: "3 min",
      exponent: "0.22",
      constant: "360 m/min",
    },
    find: ["maxRateSpeed", "leastTime"],
    vary: { ...SHAFT, ...CARBIDE, toolChangeTime: between("2 min", "4 min", 0.5) },
  },
];
