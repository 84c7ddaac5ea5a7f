import type { Variable } from "../solver/variable";

/** Variables that the gear models share. A module is in millimetres whatever the other units are. */
export const gear = {
  teeth: { symbol: "z", name: "Number of teeth", kind: "count", aliases: ["tooth count"] },
  normalModule: {
    symbol: "m_n",
    name: "Normal module",
    kind: "length",
    units: { us: "mm" },
    usual: ["0.1 mm", "50 mm"],
    aliases: ["module", "cutter module"],
    note: "Measured square to the teeth. It is the module of the cutter.",
  },
  helixAngle: {
    symbol: "β",
    name: "Helix angle",
    kind: "angle",
    below: "90 deg",
    aliases: ["spiral angle", "table angle"],
    note: "Between the helix and the axis of the work.",
  },
  blankDiameter: {
    symbol: "D_a",
    name: "Blank diameter",
    kind: "length",
    aliases: ["outside diameter", "tip diameter", "addendum circle diameter"],
  },
} as const satisfies Record<string, Variable>;
