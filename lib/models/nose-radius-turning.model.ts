import { defineModel } from "../solver/solve-model";
import type { Variable } from "../solver/variable";
import { common } from "./common-variables";
import { coefficientRelations, edgeDefaults, normalRakeRelation, shearCheck } from "./oblique/coefficients";
import { noseIntegrals } from "./oblique/nose-integrals";
import { obliqueVariables as shared } from "./oblique/variables";
import { relation } from "./relation";

const AXES = [
  { axis: "X", direction: "tangential", total: "Tangential force" },
  { axis: "Y", direction: "radial", total: "Force along the radius" },
  { axis: "Z", direction: "feed", total: "Force along the axis" },
] as const;

const part = (symbol: string, name: string): Variable => ({
  symbol,
  name,
  kind: "force",
  signed: true,
  auxiliary: true,
});
const ofStraightEdge = (variable: Variable): Variable => ({
  ...variable,
  note: "Of the straight edge.",
  auxiliary: true,
});

export default defineModel({
  id: "nose-radius-turning",
  title: "Turning with a nose radius",
  summary: "Forces, torque and power, summed along a straight edge and round the nose, where the chip thins.",
  variables: {
    backRake: shared.backRake,
    sideRake: shared.sideRake,
    noseRadius: shared.noseRadius,
    feed: common.feed,
    depthOfCut: common.depthOfCut,
    shearStress: shared.shearStress,
    normalShearAngle: shared.normalShearAngle,
    normalFrictionAngle: shared.normalFrictionAngle,
    tangentialEdgeCoefficient: shared.tangentialEdgeCoefficient,
    feedEdgeCoefficient: shared.feedEdgeCoefficient,
    radialEdgeCoefficient: shared.radialEdgeCoefficient,
    diameter: { ...common.diameter, note: "Before the cut." },
    cuttingSpeed: { ...common.cuttingSpeed, note: "At the mean diameter of the cut." },
    spindleSpeed: common.spindleSpeed,
    contactAngle: {
      symbol: "θ_0",
      name: "Contact angle",
      kind: "angle",
      above: "90 deg",
      below: "180 deg",
      note: "Round the nose, from the direction of feed to where the chip runs out.",
    },
    forceX: { symbol: "F_x", name: "Tangential force", kind: "force", aliases: ["cutting force", "main force"] },
    forceY: shared.forceY,
    forceZ: shared.forceZ,
    torque: common.torque,
    cuttingPower: common.cuttingPower,
    straightWidth: { symbol: "w", name: "Width of the straight edge", kind: "length", atLeast: 0, auxiliary: true },
    inclinationAngle: ofStraightEdge(shared.inclinationAngle),
    normalRake: ofStraightEdge(shared.normalRake),
    commonFactor: shared.commonFactor,
    tangentialCoefficient: ofStraightEdge(shared.tangentialCoefficient),
    feedCoefficient: ofStraightEdge(shared.feedCoefficient),
    radialCoefficient: ofStraightEdge(shared.radialCoefficient),
    straightForceX: part("F_x1", "Tangential force on the straight edge"),
    straightForceY: part("F_y1", "Radial force on the straight edge"),
    straightForceZ: part("F_z1", "Feed force on the straight edge"),
    noseForceX: part("F_x2", "Tangential force on the nose"),
    noseForceY: part("F_y2", "Force on the nose along the radius"),
    noseForceZ: part("F_z2", "Force on the nose along the axis"),
  },
  relations: [
    relation(
      "Contact angle",
      "contactAngle = 180deg - acos(feed / (2 * noseRadius))",
      "The chip runs out where the nose crosses its own outline of a revolution ago, half a feed behind the tip.",
    ),
    {
      // As a procedure, unlike a formula with max, it can also be solved for the depth.
      title: "Width of the straight edge",
      why: "The nose takes the first part of the depth, up to its radius. The straight edge cuts whatever is left.",
      output: "straightWidth",
      inputs: ["depthOfCut", "noseRadius"],
      notation: { tex: String.raw`\max(d - r_n,\ 0)`, text: "max(d − r_n, 0)" },
      compute: (si) => Math.max(si("depthOfCut") - si("noseRadius"), 0),
    },
    relation(
      "Inclination of the straight edge",
      "inclinationAngle = backRake",
      "The straight edge lies along the shank, so the back rake is its inclination and the side rake its orthogonal rake. By Stabler's rule the chip flows at this angle too.",
    ),
    normalRakeRelation("sideRake"),
    ...coefficientRelations("inclinationAngle"),
    ...noseIntegrals,
    ...AXES.flatMap(({ axis, direction, total }) => [
      relation(
        `${total}, straight edge`,
        `straightForce${axis} = (${direction}Coefficient * feed + ${direction}EdgeCoefficient) * straightWidth`,
        `Along the straight edge the chip is one feed thick, and the ${direction} force already lies along an axis of the lathe.`,
      ),
      relation(
        `${total}, in all`,
        `force${axis} = straightForce${axis} + noseForce${axis}`,
        axis === "Y"
          ? "Add the two regions. A negative total pushes the tool away from the work; a positive one draws it in."
          : "The tool carries the forces of both regions.",
      ),
    ]),
    relation(
      "Torque",
      "torque = forceX * (diameter - depthOfCut) / 2",
      "The tangential force acts at the mean radius of the cut.",
    ),
    relation(
      "Cutting power",
      "cuttingPower = forceX * cuttingSpeed",
      "Only the force along the cutting speed does appreciable work.",
    ),
    relation(
      "Speed at the mean diameter",
      "cuttingSpeed = pi * (diameter - depthOfCut) * spindleSpeed",
      "The mean diameter of the cut is one depth less than that of the bar.",
    ),
    relation(
      "Power from torque",
      "cuttingPower = 2 * pi * spindleSpeed * torque",
      "Power is torque times angular speed.",
      { cost: 1.5 },
    ),
  ],
  defaults: edgeDefaults,
  checks: [
    shearCheck,
    {
      holds: "feed <= noseRadius",
      message:
        "The feed may be at most the nose radius. Beyond that the end cutting edge cuts too, which this model leaves out.",
    },
    {
      holds: "depthOfCut > noseRadius - sqrt(noseRadius^2 - feed^2 / 4)",
      message: "The depth of cut must be more than the height of the feed marks, or the tool only scratches a thread.",
    },
    { holds: "2 * depthOfCut < diameter", message: "The depth of cut must be less than the radius of the work." },
    {
      holds: "depthOfCut >= noseRadius",
      advisory: true,
      message:
        "The cut is shallower than the nose radius, so the straight edge is idle and the sum starts where the nose enters the work. Such a cut pushes hard on the work and may chatter.",
    },
  ],
  mistakes: [
    {
      id: "whole-depth-straight",
      message:
        "The straight edge seems to have been given the whole depth. Its width is the depth less the nose radius.",
      instead: { straightWidth: "depthOfCut" },
    },
    {
      id: "nose-left-out",
      message: "This looks like the straight edge alone. Add the force on the nose.",
      instead: { noseForceX: "0", noseForceY: "0", noseForceZ: "0" },
    },
  ],
  typical: {
    backRake: "7 deg",
    sideRake: "4 deg",
    noseRadius: "0.9 mm",
    feed: "0.23 mm/rev",
    depthOfCut: "2.3 mm",
    shearStress: "570 MPa",
    normalShearAngle: "26 deg",
    normalFrictionAngle: "34 deg",
    tangentialEdgeCoefficient: "23 N/mm",
    feedEdgeCoefficient: "37 N/mm",
    radialEdgeCoefficient: "4.1 N/mm",
    diameter: "67 mm",
    cuttingSpeed: "140 m/min",
  },
  example: {
    given: {
      backRake: "5 deg",
      sideRake: "6 deg",
      noseRadius: "1.2 mm",
      feed: "0.3 mm/rev",
      depthOfCut: "2.5 mm",
      shearStress: "550 MPa",
      normalShearAngle: "26 deg",
      normalFrictionAngle: "32 deg",
    },
    find: ["forceX", "forceY", "forceZ"],
  },
});
