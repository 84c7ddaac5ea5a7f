import { defineModel } from "../solver/solve-model";
import { chipRelations } from "./orthogonal/chip";
import { energyRelations } from "./orthogonal/energy";
import { forceRelations } from "./orthogonal/forces";
import { mistakes } from "./orthogonal/mistakes";
import { variables } from "./orthogonal/variables";
import { relation } from "./relation";

const MERCHANT =
  "The measurements do not settle this, so Merchant's theory is assumed: the shear plane takes the angle that needs the least energy.";
const LEE_SHAFFER =
  "The measurements do not settle this, so Lee and Shaffer's theory is assumed: the resultant meets the shear plane at 45°.";
const merchant = { when: { theory: "merchant" } };
const leeShaffer = { when: { theory: "lee-shaffer" } };

export default defineModel({
  id: "orthogonal",
  title: "Orthogonal cutting",
  summary: "Chip ratio, shear angle, Merchant's circle, friction, stress, power and energy.",
  variables,
  options: {
    theory: {
      type: "choice",
      name: "Shear angle theory",
      note: "Used only where the givens need it.",
      choices: { merchant: "Merchant", "lee-shaffer": "Lee and Shaffer" },
      default: "merchant",
    },
  },
  relations: [...chipRelations, ...forceRelations, ...energyRelations],
  defaults: [
    {
      equation: "approachAngle = 90deg",
      why: "No approach angle is given, so the edge is taken as square to the feed.",
    },
    {
      equation: "sideFlow = 1",
      why: "The chip is taken to be as wide as the cut, with no side flow.",
      firmUnless: ["chipWidth", "chipArea", "depthOfCut"],
    },
    {
      equation: "uncutLength = pi * diameter",
      why: "No uncut length is given, so the chip is taken as that of one revolution.",
    },
    { equation: "shearZoneThickness = 25um", why: "The shear zone is taken as 25 µm thick, a usual figure." },
  ],
  theories: [
    relation("Merchant's relation", "shearAngle = 45deg + rakeAngle / 2 - frictionAngle / 2", MERCHANT, {
      ...merchant,
      forms: ["frictionAngle = 90deg + rakeAngle - 2 * shearAngle"],
    }),
    relation(
      "Merchant's relation",
      "shearAngle = 45deg - atan(forceRatio) / 2",
      `${MERCHANT} Here β − α comes from the ratio of the forces.`,
      { ...merchant, cost: 3 },
    ),
    relation("Merchant's relation", "machiningConstant = 90deg", MERCHANT, { ...merchant, cost: 3 }),
    relation("Lee and Shaffer's relation", "shearAngle = 45deg + rakeAngle - frictionAngle", LEE_SHAFFER, leeShaffer),
    relation(
      "Lee and Shaffer's relation",
      "shearAngle = 45deg - atan(forceRatio)",
      `${LEE_SHAFFER} Here β − α comes from the ratio of the forces.`,
      { ...leeShaffer, cost: 3 },
    ),
  ],
  checks: [
    {
      holds: "chipRatio * sin(rakeAngle) < 1",
      message:
        "The chip ratio is too large for this rake angle. It is the uncut thickness over the chip thickness: is it upside down?",
    },
  ],
  mistakes,
  otherReadings: [
    {
      given: "depthOfCut",
      readAs: "uncutThickness",
      unless: ["feed", "feedRate"],
      message:
        "The depth of cut was read as in turning, where it sets the width of the chip. Some books use the name for the uncut thickness: if yours does, give it as the uncut thickness.",
    },
  ],
  typical: {
    rakeAngle: "9 deg",
    approachAngle: "72 deg",
    feed: "0.27 mm/rev",
    depthOfCut: "2.3 mm",
    chipRatio: "0.43",
    cuttingForce: "1130 N",
    frictionAngle: "37 deg",
    cuttingSpeed: "115 m/min",
    diameter: "62 mm",
    uncutLength: "170 mm",
    sideFlow: "1.07",
    density: "7.8 g/cm^3",
    shearZoneThickness: "0.03 mm",
    efficiency: "0.78",
  },
  example: {
    given: {
      rakeAngle: "10 deg",
      uncutThickness: "0.25 mm",
      chipThickness: "0.6 mm",
      cuttingForce: "1200 N",
      thrustForce: "500 N",
    },
    find: ["shearAngle", "frictionCoefficient", "shearForce"],
  },
});
