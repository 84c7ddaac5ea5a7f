import type { Check, Default } from "../solver/model";
import type { Variable } from "../solver/variable";

/** Variables that the turning, multi-pass and facing models share. */
export const lathe = {
  initialDiameter: {
    symbol: "D_0",
    name: "Initial diameter",
    kind: "length",
    aliases: ["original diameter", "bar diameter", "work diameter", "outside diameter"],
  },
  finalDiameter: {
    symbol: "D_f",
    name: "Final diameter",
    kind: "length",
    aliases: ["machined diameter", "finished diameter"],
  },
  length: { symbol: "L", name: "Length of cut", kind: "length", aliases: ["work length"] },
  allowance: {
    symbol: "A",
    name: "Allowance",
    kind: "length",
    atLeast: 0,
    aliases: ["approach", "overtravel", "overrun"],
    note: "Approach plus overtravel, in each pass.",
  },
  passes: { symbol: "n_p", name: "Number of passes", kind: "count", aliases: ["number of cuts"] },
  maxDepthOfCut: {
    symbol: "d_max",
    name: "Greatest depth of cut",
    kind: "length",
    aliases: ["maximum depth of cut", "permissible depth of cut"],
    note: "The most that one pass may take.",
  },
} as const satisfies Record<string, Variable>;

export const NO_ALLOWANCE: Default = {
  equation: "allowance = 0",
  why: "No approach or overtravel is stated, so none is added to the tool's travel.",
};

export const BAR_SHRINKS: Check = {
  holds: "initialDiameter > finalDiameter",
  message: "Turning makes a bar smaller: the final diameter must be less than the initial diameter.",
};

export const WHOLE_PASSES: Check = {
  holds: "ceil(passes - 0.01) <= passes + 0.01",
  advisory: true,
  message: "These givens do not make a whole number of passes. Give the depth as a greatest depth to round them up.",
};

export const DEPTH_WITHIN_LIMIT: Check = {
  holds: "depthOfCut <= maxDepthOfCut",
  advisory: "conflict",
  message: "The givens conflict: each pass is deeper than the greatest depth of cut, which was set aside.",
};
