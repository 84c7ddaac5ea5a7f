import { between, oneOf, type Range } from "@/lib/problems/problem";

type Ranges = Readonly<Record<string, Range>>;

/**
 * Rake, friction and the machining constant together fix a shear angle that a real metal would show.
 * Chip sizes and forces are derived from them, so that a variant's measurements agree with one another.
 */
export const CHIP_STATE = {
  rakeAngle: between("4 deg", "18 deg", 1),
  frictionCoefficient: between("0.5", "0.95", 0.01),
  machiningConstant: between("70 deg", "85 deg", 1),
} as const satisfies Ranges;

/** The same with a shear stress, for a problem that gives forces. */
export const FORCE_STATE: Ranges = { ...CHIP_STATE, shearStress: between("300 MPa", "600 MPa", 10) };

/** A keen tool in a sticky metal, cutting slowly. */
export const HIGH_RAKE_STATE: Ranges = {
  ...FORCE_STATE,
  rakeAngle: between("24 deg", "34 deg", 1),
  frictionCoefficient: between("1", "1.5", 0.01),
  cuttingSpeed: between("10 m/min", "30 m/min", 1),
};

export const uncutThickness = between("0.1 mm", "0.4 mm", 0.01);
export const feed = between("0.1 mm/rev", "0.4 mm/rev", 0.01);
export const width = between("1.5 mm", "4 mm", 0.1);
export const depthOfCut = between("1 mm", "4 mm", 0.5);
export const diameter = between("35 mm", "90 mm", 5);
export const cuttingSpeed = between("60 m/min", "220 m/min", 10);
export const slowSpeed = between("15 m/min", "40 m/min", 1);
export const approachAngle = oneOf(["45 deg", "60 deg", "70 deg", "75 deg"]);
