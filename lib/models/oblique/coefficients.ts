import type { Check, Default, Relation } from "../../solver/model";
import { relation, SELDOM } from "../relation";

const LEAN = "normalFrictionAngle - normalRake";

export const normalRakeRelation = (orthogonalRake: string): Relation =>
  relation(
    "Normal rake",
    `tan(normalRake) = tan(${orthogonalRake}) * cos(inclinationAngle)`,
    "The chip is formed in the plane square to the edge, which is tilted from the upright one by the inclination.",
  );

/** The force coefficients of a straight oblique edge, whose chip flows at the angle that the variable `flow` holds. */
export const coefficientRelations = (flow: string): Relation[] => [
  relation(
    "Factor common to the three coefficients",
    `commonFactor = shearStress / (sin(normalShearAngle) * sqrt(cos(normalShearAngle + ${LEAN})^2 + tan(${flow})^2 * sin(normalFrictionAngle)^2))`,
    "The resultant must be just large enough for its part in the shear plane to shear the metal.",
  ),
  relation(
    "Tangential coefficient",
    `tangentialCoefficient = commonFactor * (cos(${LEAN}) + tan(inclinationAngle) * tan(${flow}) * sin(normalFrictionAngle))`,
    "Resolve the resultant along the cutting speed, for each unit of uncut area.",
  ),
  relation(
    "Feed coefficient",
    `feedCoefficient = commonFactor * sin(${LEAN}) / cos(inclinationAngle)`,
    "Resolve the resultant square to both the cutting speed and the edge.",
  ),
  relation(
    "Radial coefficient",
    `radialCoefficient = commonFactor * (cos(${LEAN}) * tan(inclinationAngle) - tan(${flow}) * sin(normalFrictionAngle))`,
    "The inclined face pushes the tool one way along its edge, and the chip's sideways friction drags it the other.",
  ),
  relation(
    "Direction of the force in the normal plane",
    `tan(${LEAN}) = feedCoefficient / (tangentialCoefficient * cos(inclinationAngle) + radialCoefficient * sin(inclinationAngle))`,
    "Seen along the edge the cut is orthogonal, so thrust over cutting force there gives friction angle less rake.",
    { cost: 2 },
  ),
  relation(
    "Force along the edge",
    `commonFactor * tan(${flow}) * sin(normalFrictionAngle) = (tangentialCoefficient * sin(inclinationAngle) - radialCoefficient * cos(inclinationAngle)) * cos(inclinationAngle)`,
    "Only friction acts along the edge, so that part of the force shows how far sideways the chip flows.",
    SELDOM,
  ),
];

export const edgeDefaults: readonly Default[] = ["tangential", "feed", "radial"].map((direction) => ({
  equation: `${direction}EdgeCoefficient = 0`,
  why: `No ${direction} edge coefficient is given, so rubbing at the edge is taken to add no ${direction} force.`,
}));

export const shearCheck: Check = {
  holds: `normalShearAngle + ${LEAN} < 90deg`,
  message:
    "Shear angle plus friction angle less normal rake must be under 90°, or the force could not shear the chip off.",
};
