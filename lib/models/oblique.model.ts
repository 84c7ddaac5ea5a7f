import { LONGEST_SIGNATURE } from "../setups/tool-signature";
import type { Model } from "../solver/model";
import { defineModel } from "../solver/solve-model";
import { failure } from "../solver/solver";
import { rakeSign } from "./common-mistakes";
import { common } from "./common-variables";
import { coefficientRelations, edgeDefaults, shearCheck } from "./oblique/coefficients";
import { geometryRelations } from "./oblique/geometry";
import { signatureFault, signatureValues } from "./oblique/signature";
import { obliqueVariables as shared } from "./oblique/variables";
import { relation } from "./relation";

const forceRelations = (["Tangential", "Feed", "Radial"] as const).map((title) => {
  const direction = title.toLowerCase();
  return relation(
    `${title} force`,
    `${direction}Force = (${direction}Coefficient * uncutThickness + ${direction}EdgeCoefficient) * width`,
    "Shearing takes a force in proportion to the uncut area, and rubbing adds one in proportion to the width.",
  );
});

const model = defineModel({
  id: "oblique",
  title: "Oblique cutting",
  summary: "Rake angles in the ASA and ORS systems, force coefficients, and the three forces on an inclined edge.",
  variables: {
    backRake: shared.backRake,
    sideRake: shared.sideRake,
    sideCuttingEdgeAngle: shared.sideCuttingEdgeAngle,
    approachAngle: {
      symbol: "λ",
      name: "Approach angle",
      kind: "angle",
      below: "180 deg",
      usual: ["15 deg", "120 deg"],
      aliases: ["principal cutting edge angle", "entering angle"],
    },
    inclinationAngle: shared.inclinationAngle,
    orthogonalRake: shared.orthogonalRake,
    normalRake: shared.normalRake,
    chipFlowAngle: {
      ...shared.inclinationAngle,
      symbol: "η_c",
      name: "Chip flow angle",
      aliases: [],
      note: "On the rake face, from the line square to the edge.",
    },
    effectiveRake: { ...shared.normalRake, symbol: "α_e", name: "Effective rake", usual: ["-30 deg", "70 deg"] },
    shearStress: shared.shearStress,
    normalShearAngle: shared.normalShearAngle,
    normalFrictionAngle: shared.normalFrictionAngle,
    chipRatio: {
      symbol: "r",
      name: "Chip ratio",
      kind: "number",
      aliases: ["cutting ratio"],
      note: "Uncut thickness over chip thickness.",
    },
    frictionCoefficient: { symbol: "μ", name: "Coefficient of friction", kind: "number", atLeast: 0 },
    commonFactor: shared.commonFactor,
    tangentialCoefficient: shared.tangentialCoefficient,
    feedCoefficient: shared.feedCoefficient,
    radialCoefficient: shared.radialCoefficient,
    tangentialEdgeCoefficient: shared.tangentialEdgeCoefficient,
    feedEdgeCoefficient: shared.feedEdgeCoefficient,
    radialEdgeCoefficient: shared.radialEdgeCoefficient,
    width: common.width,
    uncutThickness: { symbol: "t", name: "Uncut thickness", kind: "length", aliases: ["undeformed chip thickness"] },
    feed: common.feed,
    depthOfCut: common.depthOfCut,
    tangentialForce: {
      symbol: "F_c",
      name: "Tangential force",
      kind: "force",
      aliases: ["cutting force", "main force"],
    },
    feedForce: {
      symbol: "F_f",
      name: "Feed force",
      kind: "force",
      signed: true,
      aliases: ["thrust force"],
      note: "Square to the edge. It lies along the feed only when the side cutting edge angle is 0.",
    },
    radialForce: {
      symbol: "F_r",
      name: "Radial force",
      kind: "force",
      signed: true,
      aliases: ["lateral force"],
      note: "Along the edge as seen from above; positive towards the nose.",
    },
    forceY: shared.forceY,
    forceZ: shared.forceZ,
    cuttingSpeed: common.cuttingSpeed,
    cuttingPower: common.cuttingPower,
  },
  options: {
    signature: {
      type: "text",
      name: "Tool signature",
      note: "In place of the angles: seven numbers and their system, such as 0-10-6-6-8-75-1 ORS.",
      longest: LONGEST_SIGNATURE,
    },
  },
  relations: [
    ...geometryRelations,
    relation(
      "Shear angle from the chip",
      "tan(normalShearAngle) = chipRatio * cos(normalRake) / (1 - chipRatio * sin(normalRake))",
      "In the plane square to the edge, the chip has the same geometry as in orthogonal cutting.",
      {
        forms: [
          "chipRatio = sin(normalShearAngle) / cos(normalShearAngle - normalRake)",
          "cos(normalShearAngle - normalRake) = sin(normalShearAngle) / chipRatio",
        ],
      },
    ),
    relation(
      "Friction in the normal plane",
      "tan(normalFrictionAngle) = frictionCoefficient * cos(chipFlowAngle)",
      "Friction acts along the chip's path, so only part of it lies in the plane square to the edge.",
    ),
    ...coefficientRelations("chipFlowAngle"),
    ...forceRelations,
    relation(
      "Force along the radius of the work",
      "forceY = radialForce * cos(sideCuttingEdgeAngle) - feedForce * sin(sideCuttingEdgeAngle)",
      "Turn the forces on the edge into the lathe's axes. A negative result pushes the tool away from the work.",
    ),
    relation(
      "Force along the axis of the work",
      "forceZ = feedForce * cos(sideCuttingEdgeAngle) + radialForce * sin(sideCuttingEdgeAngle)",
      "Turn the forces on the edge into the lathe's axes. The feed drive works against this one.",
    ),
    relation(
      "Force square to the edge",
      "feedForce = forceZ * cos(sideCuttingEdgeAngle) - forceY * sin(sideCuttingEdgeAngle)",
      "Turn the forces in the lathe's axes into those of the edge.",
      { cost: 1.2 },
    ),
    relation(
      "Force along the edge",
      "radialForce = forceZ * sin(sideCuttingEdgeAngle) + forceY * cos(sideCuttingEdgeAngle)",
      "Turn the forces in the lathe's axes into those of the edge.",
      { cost: 1.2 },
    ),
    relation(
      "Cutting power",
      "cuttingPower = tangentialForce * cuttingSpeed",
      "Only the force along the cutting speed does appreciable work.",
    ),
  ],
  tableValues: signatureValues,
  defaults: [
    {
      equation: "chipFlowAngle = inclinationAngle",
      why: "By Stabler's rule, the chip is taken to flow at an angle equal to the inclination.",
      reversible: true,
    },
    ...edgeDefaults,
  ],
  checks: [shearCheck],
  mistakes: [
    rakeSign("backRake", "sideRake"),
    {
      id: "rakes-swapped",
      message: "The two rakes seem to have changed places. Back rake slopes along the shank, and side rake across it.",
      instead: { backRake: "sideRake", sideRake: "backRake" },
    },
    {
      id: "approach-for-edge-angle",
      message: "The approach angle seems to stand where the side cutting edge angle belongs. The two add up to 90°.",
      instead: { sideCuttingEdgeAngle: "90deg - sideCuttingEdgeAngle" },
    },
    {
      id: "edge-force-left-out",
      message: "The edge force seems to be missing. Add the edge coefficient times the width of cut.",
      instead: { tangentialEdgeCoefficient: "0", feedEdgeCoefficient: "0", radialEdgeCoefficient: "0" },
    },
  ],
  typical: {
    backRake: "14 deg",
    sideRake: "6 deg",
    sideCuttingEdgeAngle: "27 deg",
    chipFlowAngle: "8.3 deg",
    shearStress: "570 MPa",
    normalShearAngle: "26 deg",
    normalFrictionAngle: "34 deg",
    tangentialEdgeCoefficient: "23 N/mm",
    feedEdgeCoefficient: "37 N/mm",
    radialEdgeCoefficient: "4.1 N/mm",
    feed: "0.23 mm/rev",
    depthOfCut: "2.7 mm",
    cuttingSpeed: "140 m/min",
  },
  example: {
    given: { backRake: "10 deg", sideRake: "6 deg", sideCuttingEdgeAngle: "30 deg" },
    find: ["inclinationAngle", "orthogonalRake", "normalRake"],
  },
});

export default {
  ...model,
  solve(request) {
    const fault = signatureFault(request.options?.signature);
    return fault ? failure([fault]) : model.solve(request);
  },
} satisfies Model;
