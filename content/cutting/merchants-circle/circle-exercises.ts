import { between, type Problem } from "@/lib/problems/problem";
import { cuttingSpeed, depthOfCut, FORCE_STATE, uncutThickness, width } from "../cut-ranges";

/** Orthogonal tests in which the cutting and thrust forces are measured. */
export const circleExercises: readonly Problem[] = [
  {
    id: "circle-from-chip-ratio",
    title: "The circle from a chip ratio",
    model: "orthogonal",
    wording:
      "With a rake angle of {rakeAngle}, an orthogonal cut has a chip ratio of {chipRatio}. The tool feels {cuttingForce} along the cutting speed and {thrustForce} at right angles to it. Find the shear angle, both forces on the shear plane, both forces on the rake face, and the friction coefficient.",
    given: { rakeAngle: "8 deg", chipRatio: "0.2", cuttingForce: "1450 N", thrustForce: "1050 N" },
    find: ["shearAngle", "shearForce", "shearNormalForce", "frictionForce", "normalForce", "frictionCoefficient"],
    vary: { ...FORCE_STATE, uncutThickness, width },
    derive: ["chipRatio", "cuttingForce", "thrustForce"],
  },
  {
    id: "circle-resultant-and-friction",
    title: "Resultant and friction angle",
    model: "orthogonal",
    wording:
      "A cutting force of {cuttingForce} and a thrust force of {thrustForce} act on a tool whose rake angle is {rakeAngle}. The chip ratio is {chipRatio}. Find the shear angle, both forces on the shear plane, the friction coefficient, the friction angle and the resultant.",
    given: { cuttingForce: "1600 N", thrustForce: "1200 N", rakeAngle: "10 deg", chipRatio: "0.4" },
    find: ["shearAngle", "shearForce", "shearNormalForce", "frictionCoefficient", "frictionAngle", "resultantForce"],
    vary: { ...FORCE_STATE, uncutThickness, width },
    derive: ["chipRatio", "cuttingForce", "thrustForce"],
  },
  {
    id: "circle-all-components",
    title: "Resolving a dynamometer reading",
    model: "orthogonal",
    wording:
      "In a planing test the dynamometer shows a cutting force of {cuttingForce} and a thrust force of {thrustForce}. The rake angle is {rakeAngle} and the chip ratio is {chipRatio}. Find the shear angle, resolve the resultant on the shear plane and on the rake face, and find the friction coefficient.",
    given: { cuttingForce: "1650 N", thrustForce: "1290 N", rakeAngle: "10 deg", chipRatio: "0.3" },
    find: ["shearAngle", "shearForce", "shearNormalForce", "frictionForce", "normalForce", "frictionCoefficient"],
    vary: { ...FORCE_STATE, uncutThickness, width },
    derive: ["chipRatio", "cuttingForce", "thrustForce"],
  },
  {
    id: "circle-from-chip-length",
    title: "The circle from a chip length",
    model: "orthogonal",
    wording:
      "A layer {uncutThickness} thick and {uncutLength} long comes off as a chip {chipLength} long. The rake angle is {rakeAngle}, the cutting force is {cuttingForce} and the thrust force is {thrustForce}. Find the shear angle, the chip thickness, the friction angle and the resultant.",
    given: {
      uncutThickness: "0.45 mm",
      uncutLength: "195 mm",
      chipLength: "75 mm",
      rakeAngle: "20 deg",
      cuttingForce: "1950 N",
      thrustForce: "190 N",
    },
    find: ["shearAngle", "chipThickness", "frictionAngle", "resultantForce"],
    vary: { ...FORCE_STATE, uncutThickness, width, uncutLength: between("150 mm", "250 mm", 5) },
    derive: ["chipLength", "cuttingForce", "thrustForce"],
  },
  {
    id: "shear-stress-and-friction",
    title: "Shear stress and friction",
    model: "orthogonal",
    wording:
      "A cut {width} wide turns a layer {uncutThickness} thick into a chip {chipThickness} thick. The rake angle is {rakeAngle}, and the cutting and thrust forces are {cuttingForce} and {thrustForce}. Find the chip ratio, the chip reduction coefficient, the shear angle, the friction coefficient, the shear stress and the friction angle.",
    given: {
      width: "2.5 mm",
      uncutThickness: "0.27 mm",
      chipThickness: "0.7 mm",
      rakeAngle: "0 deg",
      cuttingForce: "900 N",
      thrustForce: "450 N",
    },
    find: ["chipRatio", "chipReduction", "shearAngle", "frictionCoefficient", "shearStress", "frictionAngle"],
    vary: { ...FORCE_STATE, rakeAngle: between("-5 deg", "10 deg", 1), uncutThickness, width },
    derive: ["chipThickness", "cuttingForce", "thrustForce"],
  },
  {
    id: "orthogonal-test-analysed",
    title: "An orthogonal test, analysed",
    model: "orthogonal",
    wording:
      "A test at {cuttingSpeed} uses a rake angle of {rakeAngle} on a layer {uncutThickness} thick and {width} wide. It gives a chip {chipThickness} thick, a cutting force of {cuttingForce} and a thrust force of {thrustForce}. Find the shear angle, the friction angle, the shear stress, the chip velocity, the shear strain and the cutting power.",
    given: {
      cuttingSpeed: "120 m/min",
      rakeAngle: "10 deg",
      uncutThickness: "0.127 mm",
      width: "6.35 mm",
      chipThickness: "0.228 mm",
      cuttingForce: "567 N",
      thrustForce: "227 N",
    },
    find: ["shearAngle", "frictionAngle", "shearStress", "chipVelocity", "shearStrain", "cuttingPower"],
    vary: { ...FORCE_STATE, uncutThickness, width, cuttingSpeed },
    derive: ["chipThickness", "cuttingForce", "thrustForce"],
  },
  {
    id: "shear-plane-loads",
    title: "The loads on the shear plane",
    model: "orthogonal",
    wording:
      "A square-edged turning tool with a rake angle of {rakeAngle} works at {cuttingSpeed} and a depth of cut of {depthOfCut}. The layer is {uncutThickness} thick before the cut and {chipThickness} after it. The cutting force is {cuttingForce} and the thrust force is {thrustForce}. Find the chip ratio, the shear angle, both forces on the shear plane, the shear stress, the shear strain and the cutting power.",
    given: {
      rakeAngle: "15 deg",
      cuttingSpeed: "70 m/min",
      depthOfCut: "2 mm",
      uncutThickness: "0.2 mm",
      chipThickness: "0.4 mm",
      cuttingForce: "200 N",
      thrustForce: "80 N",
    },
    find: ["chipRatio", "shearAngle", "shearForce", "shearNormalForce", "shearStress", "shearStrain", "cuttingPower"],
    vary: { ...FORCE_STATE, uncutThickness, depthOfCut, cuttingSpeed },
    derive: ["chipThickness", "cuttingForce", "thrustForce"],
  },
];
