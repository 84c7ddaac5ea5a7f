import type { Relation } from "../../solver/model";
import { relation, SELDOM } from "../relation";

const ONE_RESULTANT = "Each pair of forces in Merchant's circle is the same resultant, resolved at right angles.";
const LEANS = "The resultant leans β − α from the cutting direction.";
const ON_PLANE = "The resultant makes the angle φ + β − α with the shear plane.";
const ON_FACE = "The resultant leans by the friction angle from the normal to the rake face.";
const THETA = "shearAngle + frictionAngle - rakeAngle";
const LESS_USED = { cost: 1.4 };

/** Merchant's circle, and the stresses on the shear plane. */
export const forceRelations: readonly Relation[] = [
  relation(
    "Feed force and thrust",
    "feedForce = thrustForce * sin(approachAngle)",
    "The thrust acts square to the cutting edge; the feed force is its part along the axis.",
  ),
  relation(
    "Radial force and thrust",
    "radialForce = thrustForce * cos(approachAngle)",
    "The thrust acts square to the cutting edge; the radial force is its part across the axis.",
  ),
  relation(
    "Direction of the thrust",
    "cot(approachAngle) = radialForce / feedForce",
    "The feed and radial forces are the two parts of a thrust that acts square to the edge.",
  ),
  relation(
    "Friction force",
    "frictionForce = cuttingForce * sin(rakeAngle) + thrustForce * cos(rakeAngle)",
    "Resolve the cutting and thrust forces along the rake face.",
  ),
  relation(
    "Normal force on the rake face",
    "normalForce = cuttingForce * cos(rakeAngle) - thrustForce * sin(rakeAngle)",
    "Resolve the cutting and thrust forces at right angles to the rake face.",
  ),
  relation(
    "Shear force",
    "shearForce = cuttingForce * cos(shearAngle) - thrustForce * sin(shearAngle)",
    "Resolve the cutting and thrust forces along the shear plane.",
  ),
  relation(
    "Normal force on the shear plane",
    "shearNormalForce = cuttingForce * sin(shearAngle) + thrustForce * cos(shearAngle)",
    "Resolve the cutting and thrust forces at right angles to the shear plane.",
  ),
  relation("Resultant force", "resultantForce = sqrt(cuttingForce^2 + thrustForce^2)", ONE_RESULTANT),
  relation("Resultant force", "resultantForce = sqrt(frictionForce^2 + normalForce^2)", ONE_RESULTANT, LESS_USED),
  relation("Resultant force", "resultantForce = sqrt(shearForce^2 + shearNormalForce^2)", ONE_RESULTANT, LESS_USED),
  relation(
    "Friction coefficient",
    "frictionCoefficient = frictionForce / normalForce",
    "The friction coefficient is the force along the rake face over the force that presses on it.",
  ),
  relation(
    "Friction angle and coefficient",
    "tan(frictionAngle) = frictionCoefficient",
    "The friction angle is the angle whose tangent is the friction coefficient.",
  ),
  relation(
    "Friction coefficient",
    "frictionCoefficient = (thrustForce + cuttingForce * tan(rakeAngle)) / (cuttingForce - thrustForce * tan(rakeAngle))",
    "This is the friction force over the normal force on the rake face, both written in terms of the cutting and thrust forces.",
    SELDOM,
  ),
  relation("Direction of the resultant", "thrustForce = cuttingForce * tan(frictionAngle - rakeAngle)", LEANS, {
    cost: 1.1,
    forms: ["frictionAngle = rakeAngle + atan(thrustForce / cuttingForce)"],
  }),
  relation("Cutting force", "cuttingForce = resultantForce * cos(frictionAngle - rakeAngle)", LEANS, { cost: 1.2 }),
  relation("Thrust force", "thrustForce = resultantForce * sin(frictionAngle - rakeAngle)", LEANS, { cost: 1.2 }),
  relation("Friction force", "frictionForce = resultantForce * sin(frictionAngle)", ON_FACE, { cost: 1.2 }),
  relation("Normal force on the rake face", "normalForce = resultantForce * cos(frictionAngle)", ON_FACE, {
    cost: 1.2,
  }),
  relation("Shear force and resultant", `shearForce = resultantForce * cos(${THETA})`, ON_PLANE, { cost: 1.1 }),
  relation("Normal force on the shear plane", `shearNormalForce = resultantForce * sin(${THETA})`, ON_PLANE, LESS_USED),
  relation("Forces on the shear plane", `shearNormalForce = shearForce * tan(${THETA})`, ON_PLANE, LESS_USED),
  relation(
    "Cutting force from the shear force",
    `cuttingForce = shearForce * cos(frictionAngle - rakeAngle) / cos(${THETA})`,
    "Both forces are parts of one resultant, which leans β − α from the cutting direction and φ + β − α from the shear plane.",
    LESS_USED,
  ),
  relation(
    "Thrust force from the shear force",
    `thrustForce = shearForce * sin(frictionAngle - rakeAngle) / cos(${THETA})`,
    "Both forces are parts of one resultant, which leans β − α from the cutting direction and φ + β − α from the shear plane.",
    LESS_USED,
  ),
  relation(
    "Cutting force",
    "cuttingForce = frictionForce * sin(rakeAngle) + normalForce * cos(rakeAngle)",
    "Resolve the two forces on the rake face along the cutting direction.",
    LESS_USED,
  ),
  relation(
    "Thrust force",
    "thrustForce = frictionForce * cos(rakeAngle) - normalForce * sin(rakeAngle)",
    "Resolve the two forces on the rake face at right angles to the cutting direction.",
    LESS_USED,
  ),
  relation(
    "Cutting force",
    "cuttingForce = shearForce * cos(shearAngle) + shearNormalForce * sin(shearAngle)",
    "Resolve the two forces on the shear plane along the cutting direction.",
    LESS_USED,
  ),
  relation(
    "Thrust force",
    "thrustForce = shearNormalForce * cos(shearAngle) - shearForce * sin(shearAngle)",
    "Resolve the two forces on the shear plane at right angles to the cutting direction.",
    LESS_USED,
  ),
  relation(
    "Force ratio",
    "forceRatio = thrustForce / cuttingForce",
    "The force ratio compares the thrust with the cutting force.",
  ),
  relation("Force ratio", "forceRatio = tan(frictionAngle - rakeAngle)", LEANS),
  relation(
    "Force ratio and resultant",
    "cuttingForce = resultantForce / sqrt(1 + forceRatio^2)",
    ONE_RESULTANT,
    SELDOM,
  ),
  relation(
    "Forces on the shear plane",
    "shearNormalForce = shearForce * tan(shearAngle + atan(forceRatio))",
    "The resultant leans from the shear plane by the shear angle plus its own angle to the cutting direction.",
    SELDOM,
  ),
  relation(
    "Shear force and force ratio",
    "shearForce = cuttingForce * (cos(shearAngle) - forceRatio * sin(shearAngle))",
    "Resolve along the shear plane, with the thrust written as a share of the cutting force.",
    SELDOM,
  ),
  relation(
    "Shear stress",
    "shearStress = shearForce / shearArea",
    "The shear force is the shear stress acting over the whole shear plane.",
  ),
  relation(
    "Normal stress",
    "normalStress = shearNormalForce / shearArea",
    "The normal force is spread over the shear plane.",
  ),
  relation(
    "Stresses on the shear plane",
    `normalStress = shearStress * tan(${THETA})`,
    `${ON_PLANE} Both stresses act on the same area.`,
    { cost: 2 },
  ),
  relation(
    "Machining constant",
    "machiningConstant = 2 * shearAngle + frictionAngle - rakeAngle",
    "For a given work material this sum of angles stays nearly the same from cut to cut.",
  ),
  relation(
    "Machining constant",
    "machiningConstant = 2 * shearAngle + atan(forceRatio)",
    "This is 2φ + β − α, with β − α taken from the ratio of the forces.",
    SELDOM,
  ),
];
