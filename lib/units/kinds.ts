import type { Counted } from "./atoms";
import { type Dimension, PURE } from "./dimension";

export type UnitSystem = "si" | "us";

export interface Kind {
  /** With its article, for messages. */
  readonly noun: string;
  readonly dimension: Dimension;
  /** The units on offer in each system. The first is the one that steps are worked in. */
  readonly si: readonly [string, ...string[]];
  readonly us: readonly [string, ...string[]];
  /** What its units may count. */
  readonly counts: readonly Counted[];
  /** The unit of a bare number in a file. Without it, a file must state the unit. */
  readonly bare?: string;
  /** For the constant of an empirical law: the unit that some books write after the bare number. */
  readonly nominal?: { readonly dimension: Dimension; readonly factor: number };
}

function kind(noun: string, dimension: Dimension, si: string, us: string, counts: Counted[] = [], bare?: string): Kind {
  const list = (units: string): [string, ...string[]] => units.split(" ") as [string, ...string[]];
  return { noun, dimension, si: list(si), us: list(us), counts, bare };
}

export const KINDS = {
  number: kind("a pure number", PURE, "", "", [], ""),
  /** A pure number that reads well as a percentage. */
  fraction: kind("a pure number or a percentage", PURE, " %", " %", [], ""),
  speedNumber: { ...kind("a pure number", PURE, "", "", [], ""), nominal: { dimension: [1, 0, -1], factor: 1 / 60 } },
  perMillimetre: {
    ...kind("a pure number", PURE, "", "", ["rev"], ""),
    nominal: { dimension: [-1, 0, 0], factor: 1e3 },
  },
  count: kind("a whole number", PURE, "", "", ["tooth", "pass", "stroke", "rev"], ""),
  angle: kind("an angle", PURE, "deg rad", "deg rad", ["angle"]),
  length: kind("a length", [1, 0, 0], "mm cm m µm", "in ft thou", ["rev", "tooth", "pass", "stroke"]),
  roughness: kind("a length", [1, 0, 0], "µm mm", "µin in"),
  feed: kind("a feed per revolution", [1, 0, 0], "mm/rev", "in/rev", ["rev"]),
  feedPerTooth: kind("a feed per tooth", [1, 0, 0], "mm/tooth", "in/tooth", ["tooth", "rev"]),
  feedPerStroke: kind("a feed per stroke", [1, 0, 0], "mm/stroke", "in/stroke", ["stroke", "rev"]),
  /** A length, or its inverse in threads per inch. */
  pitch: kind("a pitch", [1, 0, 0], "mm", "in tpi", ["rev", "tooth"]),
  perLength: kind("a number per inch", [-1, 0, 0], "1/in", "1/in", ["tooth"], "1/in"),
  area: kind("an area", [2, 0, 0], "mm^2 cm^2", "in^2"),
  speed: kind("a speed", [1, 0, -1], "m/min m/s", "ft/min ft/s"),
  feedRate: kind("a feed rate", [1, 0, -1], "mm/min mm/s m/min", "in/min ft/min"),
  rotation: kind("a speed of rotation", [0, 0, -1], "rpm rev/s rad/s", "rpm rev/s rad/s", ["rev", "angle"]),
  strokeRate: kind("a number of strokes in a time", [0, 0, -1], "strokes/min", "strokes/min", ["stroke", "rev"]),
  rate: kind("a rate", [0, 0, -1], "1/s", "1/s"),
  /** Money in any one currency, per unit of time. */
  costRate: kind("a cost in a time", [0, 0, -1], "1/min 1/h", "1/min 1/h", [], "1/min"),
  time: kind("a time", [0, 0, 1], "min s h", "min s h", ["pass"]),
  mass: kind("a mass", [0, 1, 0], "g kg", "lb oz"),
  density: kind("a density", [-3, 1, 0], "g/cm^3 kg/m^3", "lb/in^3"),
  force: kind("a force", [1, 1, -2], "N kN kgf", "lbf"),
  forcePerLength: kind("a force per length", [0, 1, -2], "N/mm", "lbf/in"),
  stress: kind("a stress", [-1, 1, -2], "MPa N/mm^2 GPa kgf/mm^2", "psi ksi"),
  torque: kind("a torque", [2, 1, -2], "N*m N*mm", "lbf*in lbf*ft"),
  power: kind("a power", [2, 1, -3], "W kW", "hp"),
  removalRate: kind("a volume in a time", [3, 0, -1], "mm^3/min mm^3/s cm^3/min", "in^3/min"),
  specificEnergy: kind("an energy per volume", [-1, 1, -2], "J/mm^3 N/mm^2 kW*min/cm^3", "hp*min/in^3 in*lbf/in^3"),
} as const satisfies Record<string, Kind>;

export type KindId = keyof typeof KINDS;
