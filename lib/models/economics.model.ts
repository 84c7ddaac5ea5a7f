import type { Relation } from "../solver/model";
import { defineModel } from "../solver/solve-model";
import { radiusForDiameter } from "./common-mistakes";
import { common } from "./common-variables";
import { relation, SELDOM } from "./relation";
import { taylorLaw, taylorVariables, testChecks, testRelations } from "./taylor-law";

const MONEY = "In any one currency.";

const cuttingTimeAt = (title: string, time: string, speed: string): Relation =>
  relation(
    title,
    `${time} = pi * diameter * length / (${speed} * feed)`,
    "The tool sweeps a ribbon one feed wide at the cutting speed, until it has covered the surface.",
  );

const sameSurface = (first: string, second: string): Relation =>
  relation(
    "The same surface at another speed",
    `${first} = ${second}`,
    "The length of the tool's path is the same at any speed.",
    { cost: 2.5 },
  );

const sameLine = (speed: string, life: string, otherSpeed: string, otherLife: string): Relation =>
  relation(
    "Two points on Taylor's line",
    `${speed} = ${otherSpeed} * (${otherLife} / ${life})^exponent`,
    "Divide Taylor's equation at one speed by the same at the other, and the constant cancels.",
    SELDOM,
  );

export default defineModel({
  id: "economics",
  title: "Economics of cutting speed",
  summary: "The speeds for least cost and for greatest output, and the time and cost of a piece at any speed.",
  variables: {
    ...taylorVariables,
    exponent: { ...taylorVariables.exponent, atMost: undefined, below: 1 },
    toolChangeTime: { symbol: "t_ch", name: "Tool change time", kind: "time", aliases: ["indexing time"] },
    machineRate: {
      symbol: "c_m",
      name: "Machine rate",
      kind: "costRate",
      aliases: ["labour and overhead rate", "operating cost"],
      note: `The cost of machine and operator for each unit of time. ${MONEY}`,
    },
    edgeCost: {
      symbol: "c_e",
      name: "Cost of an edge",
      kind: "number",
      atLeast: 0,
      aliases: ["tool cost", "regrinding cost"],
      note: `Without the time taken to change it. ${MONEY}`,
    },
    diameter: common.diameter,
    length: { symbol: "L", name: "Length of cut", kind: "length" },
    feed: common.feed,
    handlingTime: {
      symbol: "t_h",
      name: "Handling time",
      kind: "time",
      atLeast: 0,
      aliases: ["idle time", "loading time"],
      note: "For each piece.",
    },
    cuttingSpeed: common.cuttingSpeed,
    minCostLife: {
      symbol: "T_e",
      name: "Life for least cost",
      kind: "time",
      aliases: ["economic tool life", "optimum tool life"],
    },
    minCostSpeed: {
      symbol: "V_e",
      name: "Speed for least cost",
      kind: "speed",
      aliases: ["economic speed", "optimum cutting speed"],
    },
    maxRateLife: {
      symbol: "T_p",
      name: "Life for greatest output",
      kind: "time",
      aliases: ["tool life for maximum production"],
    },
    maxRateSpeed: {
      symbol: "V_p",
      name: "Speed for greatest output",
      kind: "speed",
      aliases: ["speed for maximum production rate"],
    },
    toolLife: common.toolLife,
    cuttingTime: common.cuttingTime,
    edgesPerPiece: { symbol: "n_e", name: "Edges used per piece", kind: "number", auxiliary: true },
    timePerPiece: {
      symbol: "t_p",
      name: "Time per piece",
      kind: "time",
      aliases: ["cycle time"],
      note: "Handling, cutting and a share of a tool change.",
    },
    costPerPiece: { symbol: "c_p", name: "Cost per piece", kind: "number", aliases: ["unit cost"], note: MONEY },
    productionRate: {
      symbol: "R_p",
      name: "Production rate",
      kind: "rate",
      units: { si: "1/h", us: "1/h" },
      aliases: ["pieces per hour"],
    },
    minCostCuttingTime: { symbol: "t_me", name: "Cutting time at least cost", kind: "time", auxiliary: true },
    maxRateCuttingTime: { symbol: "t_mp", name: "Cutting time at greatest output", kind: "time", auxiliary: true },
    leastCost: {
      symbol: "c_min",
      name: "Least cost per piece",
      kind: "number",
      aliases: ["minimum cost"],
      note: MONEY,
    },
    leastTime: { symbol: "t_min", name: "Least time per piece", kind: "time", aliases: ["minimum cycle time"] },
  },
  relations: [
    ...testRelations,
    relation(
      "Life for least cost",
      "minCostLife = (1 / exponent - 1) * (toolChangeTime + edgeCost / machineRate)",
      "Cost is least where a little more speed saves as much in cutting as it spends on edges. The second bracket is the whole cost of an edge, as machine time.",
    ),
    relation(
      "Life for greatest output",
      "maxRateLife = (1 / exponent - 1) * toolChangeTime",
      "Time is least where a little more speed saves as much in cutting as it loses in tool changes. The price of an edge plays no part.",
    ),
    relation(
      "The two best lives compared",
      "minCostLife = maxRateLife * (1 + edgeCost / (machineRate * toolChangeTime))",
      "Divide one life by the other, and the exponent cancels.",
      SELDOM,
    ),
    taylorLaw(
      "Speed for least cost",
      "minCostSpeed",
      "minCostLife",
      "Taylor's equation links the cheapest life to its speed.",
    ),
    taylorLaw(
      "Speed for greatest output",
      "maxRateSpeed",
      "maxRateLife",
      "Taylor's equation links the most productive life to its speed.",
    ),
    taylorLaw(
      "Life at the working speed",
      "cuttingSpeed",
      "toolLife",
      "Speed times life to the power n is the same for every cut with this tool and work.",
    ),
    sameLine("minCostSpeed", "minCostLife", "maxRateSpeed", "maxRateLife"),
    cuttingTimeAt("Cutting time", "cuttingTime", "cuttingSpeed"),
    cuttingTimeAt("Cutting time at the cheapest speed", "minCostCuttingTime", "minCostSpeed"),
    cuttingTimeAt("Cutting time at the most productive speed", "maxRateCuttingTime", "maxRateSpeed"),
    sameSurface("minCostCuttingTime * minCostSpeed", "cuttingTime * cuttingSpeed"),
    sameSurface("maxRateCuttingTime * maxRateSpeed", "cuttingTime * cuttingSpeed"),
    sameSurface("maxRateCuttingTime * maxRateSpeed", "minCostCuttingTime * minCostSpeed"),
    relation(
      "Edges used per piece",
      "edgesPerPiece = cuttingTime / toolLife",
      "Only time spent cutting uses up the edge.",
    ),
    relation(
      "Time per piece",
      "timePerPiece = handlingTime + cuttingTime + edgesPerPiece * toolChangeTime",
      "Each piece is handled and cut, and bears its share of a tool change.",
    ),
    relation(
      "Cost per piece",
      "costPerPiece = machineRate * timePerPiece + edgesPerPiece * edgeCost",
      "The machine is paid for all the time that the piece takes, and the piece bears its share of an edge.",
    ),
    relation("Production rate", "productionRate = 1 / timePerPiece", "One piece is finished in each cycle."),
    relation(
      "Least cost per piece",
      "leastCost = machineRate * (handlingTime + minCostCuttingTime / (1 - exponent))",
      "At the cheapest speed, edges and their changing cost n/(1 − n) of what the cutting time costs. Add the cutting itself and the handling.",
    ),
    relation(
      "Least time per piece",
      "leastTime = handlingTime + maxRateCuttingTime / (1 - exponent)",
      "At the most productive speed, tool changes take n/(1 − n) of the cutting time. Add the cutting itself and the handling.",
    ),
  ],
  checks: testChecks,
  mistakes: [
    radiusForDiameter(["diameter"]),
    {
      id: "edge-cost-left-out",
      message:
        "The price of the edge seems to be missing. Without it you find the greatest output, not the least cost.",
      instead: { edgeCost: "0" },
    },
    {
      id: "handling-left-out",
      message: "The handling time seems to be missing. The machine is paid for while it is loaded too.",
      instead: { handlingTime: "0" },
    },
  ],
  typical: {
    exponent: "0.23",
    constant: "310 m/min",
    testLife1: "47 min",
    testLife2: "13 min",
    toolChangeTime: "1.9 min",
    machineRate: "0.83 /min",
    edgeCost: "4.3",
    diameter: "73 mm",
    length: "290 mm",
    feed: "0.27 mm/rev",
    handlingTime: "1.3 min",
    toolLife: "11 min",
  },
  example: {
    given: { exponent: "0.25", constant: "400 m/min", toolChangeTime: "2 min", machineRate: "0.8 /min", edgeCost: "4" },
    find: ["minCostLife", "minCostSpeed", "maxRateLife", "maxRateSpeed"],
  },
});
