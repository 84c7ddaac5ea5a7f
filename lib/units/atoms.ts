import { type Dimension, PURE } from "./dimension";

/** Things that a unit counts. They have no dimension, yet a feed per tooth is not a feed per revolution. */
export type Counted = "rev" | "tooth" | "stroke" | "pass" | "angle";

/** A unit with a name of its own, from which compound units are built. */
export interface Atom {
  readonly label: string;
  /** Its size in SI. */
  readonly factor: number;
  readonly dimension: Dimension;
  readonly counts?: Counted;
  readonly system?: "si" | "us";
}

const INCH = 0.0254;
const FOOT = 0.3048;
const POUND = 0.45359237;
const GRAVITY = 9.80665;
const LBF = POUND * GRAVITY;
const PSI = LBF / INCH ** 2;
export const DEGREE = Math.PI / 180;

const LENGTH: Dimension = [1, 0, 0];
const MASS: Dimension = [0, 1, 0];
const TIME: Dimension = [0, 0, 1];
const RATE: Dimension = [0, 0, -1];
const SPEED: Dimension = [1, 0, -1];
const FORCE: Dimension = [1, 1, -2];
const STRESS: Dimension = [-1, 1, -2];
const ENERGY: Dimension = [2, 1, -2];
const POWER: Dimension = [2, 1, -3];

type Row = readonly [label: string, spellings: string, factor: number, dimension: Dimension, counts?: Counted];

const METRIC: readonly Row[] = [
  ["m", "meter metre mtr", 1, LENGTH],
  ["km", "kilometer kilometre", 1e3, LENGTH],
  ["dm", "", 0.1, LENGTH],
  ["cm", "centimeter centimetre", 0.01, LENGTH],
  ["mm", "millimeter millimetre", 1e-3, LENGTH],
  ["µm", "μm um μ micron micrometer micrometre", 1e-6, LENGTH],
  ["nm", "nanometer nanometre", 1e-9, LENGTH],
  ["cm³", "cc ml", 1e-6, [3, 0, 0]],
  ["L", "liter litre", 1e-3, [3, 0, 0]],
  ["tonne", "", 1e3, MASS],
  ["kg", "kilogram", 1, MASS],
  ["g", "gm gram gramme", 1e-3, MASS],
  ["mg", "milligram", 1e-6, MASS],
  ["m/min", "mpm smm smpm", 1 / 60, SPEED],
  ["m/s", "mps", 1, SPEED],
  ["mm/min", "mmpm", 1e-3 / 60, SPEED],
  ["mm/rev", "mmpr", 1e-3, LENGTH, "rev"],
  ["mm/tooth", "mmpt", 1e-3, LENGTH, "tooth"],
  ["N", "newton", 1, FORCE],
  ["daN", "", 10, FORCE],
  ["kN", "kilonewton", 1e3, FORCE],
  ["MN", "", 1e6, FORCE],
  ["GN", "", 1e9, FORCE],
  ["kgf", "kg kp kilogram", GRAVITY, FORCE],
  ["Pa", "pascal", 1, STRESS],
  ["kPa", "", 1e3, STRESS],
  ["bar", "", 1e5, STRESS],
  ["MPa", "megapascal", 1e6, STRESS],
  ["GPa", "gigapascal", 1e9, STRESS],
  ["J", "joule", 1, ENERGY],
  ["kJ", "", 1e3, ENERGY],
  ["MJ", "", 1e6, ENERGY],
  ["GJ", "", 1e9, ENERGY],
  ["W", "watt", 1, POWER],
  ["kW", "kilowatt", 1e3, POWER],
  ["PS", "", 75 * GRAVITY, POWER],
];

const CUSTOMARY: readonly Row[] = [
  ["in", 'inch inches "', INCH, LENGTH],
  ["ft", "foot feet sf '", FOOT, LENGTH],
  ["thou", "mil", INCH / 1e3, LENGTH],
  ["µin", "μin uin microinch microinches", INCH / 1e6, LENGTH],
  ["lb", "lbm pound", POUND, MASS],
  ["oz", "ounce", POUND / 16, MASS],
  ["ft/min", "fpm sfm sfpm", FOOT / 60, SPEED],
  ["ft/s", "fps", FOOT, SPEED],
  ["in/min", "ipm", INCH / 60, SPEED],
  ["in/s", "ips", INCH, SPEED],
  ["in/rev", "ipr", INCH, LENGTH, "rev"],
  ["in/tooth", "ipt", INCH, LENGTH, "tooth"],
  ["tpi", "", 1 / INCH, [-1, 0, 0]],
  ["1/in", "dp", 1 / INCH, [-1, 0, 0]],
  ["in/ft", "tpf ipf", 1 / 12, PURE],
  ["lbf", "lb pound", LBF, FORCE],
  ["kip", "", 1e3 * LBF, FORCE],
  ["psi", "", PSI, STRESS],
  ["ksi", "kpsi", 1e3 * PSI, STRESS],
  ["Mpsi", "msi", 1e6 * PSI, STRESS],
  ["hp", "horsepower bhp", 550 * FOOT * LBF, POWER],
];

const COMMON: readonly Row[] = [
  ["s", "sec second", 1, TIME],
  ["ms", "", 1e-3, TIME],
  ["min", "minute mn", 60, TIME],
  ["h", "hr hour", 3600, TIME],
  ["rpm", "", 1 / 60, RATE, "rev"],
  ["rev/s", "rps", 1, RATE, "rev"],
  ["strokes/min", "spm dspm", 1 / 60, RATE, "stroke"],
  ["Hz", "", 1, RATE],
  ["rev", "r revolution turn rot rotation", 1, PURE, "rev"],
  ["tooth", "teeth flute insert z t", 1, PURE, "tooth"],
  ["stroke", "ds cycle", 1, PURE, "stroke"],
  ["pass", "passes cut", 1, PURE, "pass"],
  ["", "piece part component edge regrind thread start division hole", 1, PURE],
  ["°", "deg degree", DEGREE, PURE, "angle"],
  ["′", "' min minute arcmin", DEGREE / 60, PURE, "angle"],
  ["″", '" sec second arcsec', DEGREE / 3600, PURE, "angle"],
  ["rad", "radian", 1, PURE, "angle"],
  ["%", "percent pct", 0.01, PURE],
  ["µε", "με microstrain", 1e-6, PURE],
];

const bySpelling = new Map<string, Atom[]>();
for (const [rows, system] of [
  [METRIC, "si"],
  [COMMON, undefined],
  [CUSTOMARY, "us"],
] as const) {
  for (const [label, spellings, factor, dimension, counts] of rows) {
    for (const spelling of `${label} ${spellings}`.toLowerCase().split(" ").filter(Boolean)) {
      bySpelling.set(spelling, [...(bySpelling.get(spelling) ?? []), { label, factor, dimension, counts, system }]);
    }
  }
}

/** Every unit that a word may stand for, in any letter case and in the plural. "kg" is a mass and a force. */
export function atomsSpelt(word: string): readonly Atom[] {
  const lower = word.toLowerCase();
  return bySpelling.get(lower) ?? (lower.length > 2 ? bySpelling.get(lower.replace(/s$/, "")) : undefined) ?? [];
}
