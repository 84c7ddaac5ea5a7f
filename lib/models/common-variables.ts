import type { Variable } from "../solver/variable";

/** Variables that several models share, so that each has one symbol and one name throughout. */
export const common = {
  cuttingSpeed: {
    symbol: "V",
    name: "Cutting speed",
    kind: "speed",
    aliases: ["surface speed", "cutting velocity", "peripheral speed"],
    usual: ["1 m/min", "3000 m/min"],
  },
  spindleSpeed: {
    symbol: "N",
    name: "Spindle speed",
    kind: "rotation",
    aliases: ["rpm", "rotational speed", "work speed"],
  },
  feed: { symbol: "f", name: "Feed", kind: "feed", aliases: ["feed per revolution"], usual: ["0.01 mm", "3 mm"] },
  feedRate: {
    symbol: "V_f",
    name: "Feed rate",
    kind: "feedRate",
    aliases: ["feed speed", "feed per minute", "table feed", "axial speed"],
  },
  depthOfCut: { symbol: "d", name: "Depth of cut", kind: "length" },
  diameter: { symbol: "D", name: "Work diameter", kind: "length", aliases: ["bar diameter"] },
  width: { symbol: "w", name: "Width of cut", kind: "length" },
  cuttingTime: { symbol: "t_m", name: "Cutting time", kind: "time", aliases: ["machining time"] },
  removalRate: {
    symbol: "Q",
    name: "Removal rate",
    kind: "removalRate",
    aliases: ["MRR", "material removal rate", "metal removal rate"],
  },
  cuttingForce: {
    symbol: "F_c",
    name: "Cutting force",
    kind: "force",
    aliases: ["tangential force", "main force", "power force"],
  },
  cuttingPower: {
    symbol: "P_c",
    name: "Cutting power",
    kind: "power",
    aliases: ["power at the tool", "work done in cutting", "horsepower"],
  },
  motorPower: { symbol: "P_m", name: "Motor power", kind: "power", aliases: ["gross power", "input power"] },
  efficiency: {
    symbol: "η",
    name: "Drive efficiency",
    kind: "fraction",
    atMost: 1,
    usual: [0.4, 1],
    aliases: ["mechanical efficiency"],
  },
  specificEnergy: {
    symbol: "u",
    name: "Specific energy",
    kind: "specificEnergy",
    aliases: ["unit power", "unit horsepower", "specific cutting pressure", "specific cutting force", "specific power"],
  },
  torque: { symbol: "M", name: "Torque", kind: "torque", aliases: ["moment"] },
  toolLife: { symbol: "T", name: "Tool life", kind: "time" },
} as const satisfies Record<string, Variable>;
