import { solveOperationList } from "../setups/operation-list";
import { MOST_OPERATIONS, type OperationRow } from "../setups/operation-rows";
import { defineSearch } from "../solver/search";
import type { Variables } from "../solver/variable";
import { common } from "./common-variables";

const LONGEST_ROW = 300;
const FOR_THE_REST = "For the cuts that do not state their own.";
const total = { kind: "time", atLeast: 0, auxiliary: true } as const;

const variables: Variables = {
  spindleSpeed: { ...common.spindleSpeed, note: FOR_THE_REST },
  feed: { ...common.feed, note: FOR_THE_REST },
  indexTime: {
    symbol: "t_i",
    name: "Time for each index",
    kind: "time",
    note: "Of the turret, from one station to the next.",
  },
  changeTime: { symbol: "t_g", name: "Time for each change", kind: "time", note: "Of speed or of feed." },
  fatigueAllowance: {
    symbol: "a",
    name: "Fatigue allowance",
    kind: "fraction",
    atLeast: 0,
    usual: [0, 0.5],
    note: "The share added to the cycle time, such as 20 %.",
  },
  batchSize: { symbol: "n_b", name: "Batch size", kind: "count", aliases: ["lot size", "number of parts"] },
  setupTime: { symbol: "t_0", name: "Set-up time", kind: "time", atLeast: 0, note: "Once for the batch." },
  cuttingTime: { ...common.cuttingTime, ...total },
  handlingTime: { symbol: "t_h", name: "Handling time", aliases: ["manipulation time"], ...total },
  cycleTime: { symbol: "t_p", name: "Cycle time", ...total },
  standardTime: { symbol: "t_s", name: "Standard time", note: "The cycle time with the fatigue allowance.", ...total },
  batchTime: { symbol: "t_b", name: "Time for the batch", ...total },
};

const SPACER: readonly OperationRow[] = [
  { name: "Feed the bar to the stop", kind: "handling", time: "0.1 min" },
  { name: "Turn", kind: "cut", length: "45 mm", feed: "0.25 mm/rev", spindleSpeed: "500 rpm" },
  { name: "Drill", kind: "cut", length: "50 mm", feed: "0.15 mm/rev", cuttingSpeed: "25 m/min", diameter: "12 mm" },
  { name: "Part off", kind: "cut", length: "10 mm", feed: "0.1 mm/rev", spindleSpeed: "500 rpm" },
  { name: "Index the turret", kind: "index", repeats: "3" },
  { name: "Change speed or feed", kind: "change", repeats: "5" },
];

export default defineSearch(
  {
    id: "operation-list",
    title: "Operation list",
    summary: "Cutting, handling and cycle time for a job of several operations, with a fatigue allowance.",
    variables,
    options: {
      operations: {
        type: "text",
        name: "Operations",
        note: "A cut needs its travel, feed and speed, or else its time. Handling needs a time.",
        longest: MOST_OPERATIONS * LONGEST_ROW,
      },
    },
    example: {
      given: { indexTime: "0.08 min", changeTime: "0.05 min", fatigueAllowance: "15 %" },
      options: { operations: JSON.stringify(SPACER) },
    },
  },
  (question) => solveOperationList(question, variables),
);
