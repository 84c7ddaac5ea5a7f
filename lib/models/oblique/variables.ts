import type { Variable } from "../../solver/variable";

const SLOPE = { kind: "angle", above: "-90 deg", below: "90 deg" } as const;
const RAKE = { ...SLOPE, usual: ["-30 deg", "45 deg"] } as const;
const EDGE = {
  kind: "forcePerLength",
  note: "The force on each unit of edge that remains as the chip thins to nothing.",
} as const;

/** The tool, the material and the force coefficients, as both oblique models name them. */
export const obliqueVariables = {
  backRake: { ...RAKE, symbol: "α_p", name: "Back rake", aliases: ["top rake"] },
  sideRake: { ...RAKE, symbol: "α_f", name: "Side rake" },
  sideCuttingEdgeAngle: {
    ...SLOPE,
    symbol: "ψ",
    name: "Side cutting edge angle",
    usual: ["-30 deg", "75 deg"],
    aliases: ["lead angle", "SCEA"],
  },
  noseRadius: { symbol: "r_n", name: "Nose radius", kind: "length", aliases: ["corner radius", "tip radius"] },
  inclinationAngle: {
    ...SLOPE,
    symbol: "i",
    name: "Inclination",
    usual: ["-60 deg", "60 deg"],
    aliases: ["oblique angle", "angle of obliquity", "helix angle"],
    note: "Positive when the nose is the highest point of the edge.",
  },
  orthogonalRake: { ...RAKE, symbol: "α_o", name: "Orthogonal rake" },
  normalRake: { ...RAKE, symbol: "α_n", name: "Normal rake" },
  shearStress: {
    symbol: "τ_s",
    name: "Shear stress",
    kind: "stress",
    aliases: ["shear strength", "shear yield stress"],
  },
  normalShearAngle: {
    symbol: "φ_n",
    name: "Normal shear angle",
    kind: "angle",
    below: "90 deg",
    usual: ["5 deg", "55 deg"],
    aliases: ["shear angle"],
  },
  normalFrictionAngle: {
    symbol: "β_n",
    name: "Normal friction angle",
    kind: "angle",
    atLeast: 0,
    below: "90 deg",
    usual: ["5 deg", "65 deg"],
    aliases: ["friction angle"],
  },
  tangentialEdgeCoefficient: { ...EDGE, symbol: "K_te", name: "Tangential edge coefficient", atLeast: 0 },
  feedEdgeCoefficient: { ...EDGE, symbol: "K_fe", name: "Feed edge coefficient", atLeast: 0 },
  radialEdgeCoefficient: { ...EDGE, symbol: "K_re", name: "Radial edge coefficient", signed: true },
  commonFactor: { symbol: "K_0", name: "Common factor", kind: "stress", auxiliary: true },
  tangentialCoefficient: {
    symbol: "K_tc",
    name: "Tangential coefficient",
    kind: "stress",
    aliases: ["specific cutting force", "cutting constant"],
  },
  feedCoefficient: { symbol: "K_fc", name: "Feed coefficient", kind: "stress", signed: true },
  radialCoefficient: { symbol: "K_rc", name: "Radial coefficient", kind: "stress", signed: true },
  forceY: {
    symbol: "F_y",
    name: "Force along the radius",
    kind: "force",
    signed: true,
    aliases: ["passive force"],
    note: "On the tool; positive towards the axis of the work, so negative when the tool is pushed away.",
  },
  forceZ: {
    symbol: "F_z",
    name: "Force along the axis",
    kind: "force",
    signed: true,
    aliases: ["axial force"],
    note: "On the tool; positive against the feed.",
  },
} as const satisfies Record<string, Variable>;
