import type { Mistake } from "../../solver/model";

export const mistakes: readonly Mistake[] = [
  {
    id: "chip-ratio-inverted",
    message:
      "You seem to have turned the chip ratio over. It is the uncut thickness over the chip thickness, or the chip length over the uncut length, and is usually below 1.",
    instead: { chipRatio: "1 / chipRatio" },
  },
  {
    id: "forces-swapped",
    message:
      "You seem to have swapped the cutting and thrust forces. The cutting force is the one along the cutting speed, whichever way that points.",
    instead: { cuttingForce: "thrustForce", thrustForce: "cuttingForce" },
  },
  {
    id: "rake-sign",
    message:
      "You seem to have used the rake angle with the wrong sign. Put it in brackets with its own sign: subtracting a negative rake adds it.",
    instead: { rakeAngle: "-rakeAngle" },
  },
  {
    id: "radius-for-diameter",
    message: "You seem to have used the radius of the work. One revolution carries π times the diameter past the tool.",
    instead: { diameter: "diameter / 2" },
  },
  {
    id: "friction-angle-without-rake",
    message:
      "You seem to have taken the friction angle straight from the thrust and cutting forces. Their ratio gives β − α, so add the rake angle.",
    instead: { frictionAngle: "frictionAngle - rakeAngle", frictionCoefficient: "tan(frictionAngle - rakeAngle)" },
  },
  {
    id: "uncut-area-for-shear-area",
    message:
      "You seem to have spread the force over the uncut section. The shear plane is tilted, so its area is that section divided by sin φ.",
    instead: { shearArea: "shearArea * sin(shearAngle)" },
  },
  {
    id: "cutting-speed-for-chip",
    message:
      "You seem to have let the chip slide at the cutting speed. It is thicker than the layer, so it moves at only r times that speed.",
    instead: { chipVelocity: "cuttingSpeed" },
  },
  {
    id: "efficiency-multiplied",
    message: "You seem to have multiplied by the efficiency. The motor supplies more than the cut takes, so divide.",
    instead: { efficiency: "1 / efficiency" },
  },
];
