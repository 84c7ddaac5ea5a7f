import type { Relation } from "../../solver/model";
import { relation, SELDOM } from "../relation";

const SWEPT = "The section of the cut sweeps through the work at the cutting speed.";
const SPEED_CANCELS =
  "Power over removal rate: the speed cancels, leaving the cutting force on each unit of uncut area.";
const TWO_PLACES = "The energy is spent in two places: on the shear plane and on the rake face.";

/** Power, and where the energy goes. */
export const energyRelations: readonly Relation[] = [
  relation(
    "Cutting power",
    "cuttingPower = cuttingForce * cuttingSpeed",
    "Only the force along the cutting speed does work.",
  ),
  relation(
    "Shear power",
    "shearPower = shearForce * shearVelocity",
    "The shear force works through the slip along the shear plane.",
  ),
  relation(
    "Friction power",
    "frictionPower = frictionForce * chipVelocity",
    "The friction force works against the chip as it slides up the rake face.",
  ),
  relation("Power balance", "cuttingPower = shearPower + frictionPower", TWO_PLACES, { cost: 4 }),
  relation("Motor power", "motorPower = cuttingPower / efficiency", "The motor must also supply what the drive loses."),
  relation("Removal rate", "removalRate = cuttingSpeed * uncutThickness * width", SWEPT),
  relation("Removal rate", "removalRate = cuttingSpeed * feed * depthOfCut", SWEPT),
  relation("Removal rate", "removalRate = cuttingSpeed * uncutArea", SWEPT),
  relation(
    "Specific energy",
    "specificEnergy = cuttingPower / removalRate",
    "Specific energy is the energy spent on each unit of volume removed.",
  ),
  relation("Specific energy", "specificEnergy = cuttingForce / (uncutThickness * width)", SPEED_CANCELS),
  relation("Specific energy", "specificEnergy = cuttingForce / (feed * depthOfCut)", SPEED_CANCELS),
  relation("Specific energy", "specificEnergy = cuttingForce / uncutArea", SPEED_CANCELS),
  relation(
    "Specific shear energy",
    "specificShearEnergy = shearStress * shearStrain",
    "The work of shearing a unit of volume is stress times strain.",
  ),
  relation(
    "Specific shear energy",
    "specificShearEnergy = shearPower / removalRate",
    "This is the shear power for each unit of removal rate.",
  ),
  relation(
    "Specific friction energy",
    "specificFrictionEnergy = frictionForce * chipRatio / uncutArea",
    "Friction power over removal rate: the two speeds leave only the chip ratio.",
  ),
  relation(
    "Specific friction energy",
    "specificFrictionEnergy = frictionPower / removalRate",
    "This is the friction power for each unit of removal rate.",
  ),
  relation("Energy balance", "specificEnergy = specificShearEnergy + specificFrictionEnergy", TWO_PLACES, { cost: 2 }),
  relation(
    "Specific energy from the shear stress",
    "specificEnergy = shearStress * cos(frictionAngle - rakeAngle) / (sin(shearAngle) * cos(shearAngle + frictionAngle - rakeAngle))",
    "Write the cutting force in terms of the shear stress and divide by the uncut area, which cancels.",
    {
      ...SELDOM,
      forms: [
        "sin(2 * shearAngle + frictionAngle - rakeAngle) = 2 * shearStress * cos(frictionAngle - rakeAngle) / specificEnergy + sin(frictionAngle - rakeAngle)",
      ],
    },
  ),
  relation(
    "Specific energy from the stresses",
    "specificEnergy = shearStress * cot(shearAngle) + normalStress",
    "Resolve the forces on the shear plane along the cutting direction and divide by the uncut area.",
    SELDOM,
  ),
  relation(
    "Share of friction",
    "frictionShare = frictionForce * chipRatio / cuttingForce",
    "Friction power over cutting power: the two speeds leave only the chip ratio.",
  ),
  relation(
    "Share of friction",
    "frictionShare = frictionPower / cuttingPower",
    "This is the part of the cutting power spent on the rake face.",
  ),
  relation(
    "Share of friction",
    "frictionShare = specificFrictionEnergy / specificEnergy",
    "This is the part of the energy spent on the rake face.",
  ),
  relation(
    "Share of friction",
    "frictionShare = chipRatio * sin(frictionAngle) / cos(frictionAngle - rakeAngle)",
    "Friction power over cutting power, with both forces written in terms of the resultant, which cancels.",
    { cost: 2.5 },
  ),
  relation(
    "Share of shear",
    "shearShare = shearPower / cuttingPower",
    "This is the part of the cutting power spent on the shear plane.",
  ),
  relation(
    "Share of shear",
    "shearShare = specificShearEnergy / specificEnergy",
    "This is the part of the energy spent on the shear plane.",
  ),
  relation("The two shares", "shearShare = 1 - frictionShare", TWO_PLACES),
];
