import { between, type Problem } from "@/lib/problems/problem";
import {
  approachAngle,
  CHIP_STATE,
  cuttingSpeed,
  depthOfCut,
  FORCE_STATE,
  feed,
  slowSpeed,
  uncutThickness,
  width,
} from "../cut-ranges";
import { circleExercises } from "./circle-exercises";
import { turningExercises } from "./turning-exercises";

export const problems: readonly Problem[] = [
  {
    id: "merchant-forces",
    title: "Every force from two measurements",
    model: "orthogonal",
    wording:
      "A tool with a rake angle of {rakeAngle} takes an orthogonal cut {uncutThickness} thick and {width} wide at {cuttingSpeed}, and the chip is {chipThickness} thick. A dynamometer reads a cutting force of {cuttingForce} and a thrust force of {thrustForce}. Find the shear angle, the two forces on the rake face, the friction coefficient and angle, the two forces on the shear plane, the shear stress and the cutting power.",
    given: {
      rakeAngle: "20 deg",
      uncutThickness: "0.1 mm",
      width: "3.2 mm",
      cuttingSpeed: "18 m/min",
      chipThickness: "0.25 mm",
      cuttingForce: "800 N",
      thrustForce: "500 N",
    },
    find: [
      "shearAngle",
      "frictionForce",
      "normalForce",
      "frictionCoefficient",
      "frictionAngle",
      "shearForce",
      "shearNormalForce",
      "shearStress",
      "cuttingPower",
    ],
    vary: { ...FORCE_STATE, uncutThickness, width, cuttingSpeed: slowSpeed },
    derive: ["chipThickness", "cuttingForce", "thrustForce"],
  },
  {
    id: "merchant-predicted-forces",
    title: "Predicting forces with no chip to measure",
    model: "orthogonal",
    wording:
      "A metal that shears at {shearStress} is to be cut orthogonally at {cuttingSpeed}, in a layer {uncutThickness} thick and {width} wide. The rake angle is {rakeAngle} and the friction coefficient on the rake face is {frictionCoefficient}. Use Merchant's theory to predict the shear angle, the cutting force and the thrust force.",
    given: {
      shearStress: "390 N/mm^2",
      cuttingSpeed: "210 m/min",
      uncutThickness: "0.2 mm",
      width: "1.8 mm",
      rakeAngle: "12 deg",
      frictionCoefficient: "0.55",
    },
    find: ["shearAngle", "cuttingForce", "thrustForce"],
    vary: {
      rakeAngle: between("0 deg", "15 deg", 1),
      frictionCoefficient: between("0.45", "0.9", 0.05),
      shearStress: between("250 MPa", "600 MPa", 10),
      uncutThickness,
      width,
      cuttingSpeed,
    },
  },
  {
    id: "friction-with-approach-angle",
    title: "Friction on a slanting edge",
    model: "orthogonal",
    wording:
      "A turning tool has an orthogonal rake of {rakeAngle}, an approach angle of {approachAngle} and no inclination. The cutting force is {cuttingForce} and the feed force is {feedForce}. Find the radial force, the friction force on the rake face and the friction coefficient.",
    given: { rakeAngle: "5 deg", approachAngle: "75 deg", cuttingForce: "280 N", feedForce: "130 N" },
    find: ["radialForce", "frictionForce", "frictionCoefficient"],
    vary: { ...FORCE_STATE, approachAngle, feed, depthOfCut },
    derive: ["cuttingForce", "feedForce"],
  },
  {
    id: "rake-face-forces-from-strength",
    title: "Forces on the rake face from the shear strength",
    model: "orthogonal",
    wording:
      "A layer {uncutThickness} thick and {width} wide is cut from a metal whose shear strength is {shearStress}. The rake angle is {rakeAngle}, the measured chip ratio is {chipRatio} and the friction coefficient is {frictionCoefficient}. Find the normal force and the friction force on the rake face.",
    given: {
      uncutThickness: "0.5 mm",
      width: "3 mm",
      shearStress: "280 N/mm^2",
      rakeAngle: "15 deg",
      chipRatio: "0.383",
      frictionCoefficient: "0.7",
    },
    find: ["normalForce", "frictionForce"],
    vary: { ...FORCE_STATE, frictionCoefficient: between("0.5", "0.9", 0.05), uncutThickness, width },
    derive: ["chipRatio"],
  },
  {
    id: "turning-forces-from-chip-ratio",
    title: "Turning forces from the chip ratio",
    model: "orthogonal",
    wording:
      "A metal of shear strength {shearStress} is turned by a square-edged tool, with a feed of {feed}, a depth of cut of {depthOfCut} and a rake angle of {rakeAngle}. The chip ratio is {chipRatio}. Treat the cut as orthogonal, take the friction angle from Merchant's relation, and estimate the cutting force and the feed force.",
    given: {
      shearStress: "50000 psi",
      feed: "0.010 in/rev",
      depthOfCut: "0.100 in",
      rakeAngle: "10 deg",
      chipRatio: "0.40",
    },
    find: ["cuttingForce", "feedForce"],
    vary: {
      rakeAngle: between("5 deg", "15 deg", 1),
      chipRatio: between("0.4", "0.6", 0.01),
      shearStress: between("250 MPa", "500 MPa", 10),
      feed,
      depthOfCut,
    },
  },
  {
    id: "shear-strength-from-forces",
    title: "Shear strength from a cutting test",
    model: "orthogonal",
    wording:
      "A test cut {uncutThickness} thick and {width} wide, with a rake angle of {rakeAngle}, gives a chip ratio of {chipRatio}, a cutting force of {cuttingForce} and a thrust force of {thrustForce}. Find the shear strength of the metal and the friction coefficient.",
    given: {
      uncutThickness: "0.6 mm",
      width: "5 mm",
      rakeAngle: "5 deg",
      chipRatio: "0.38",
      cuttingForce: "1470 N",
      thrustForce: "1589 N",
    },
    find: ["shearStress", "frictionCoefficient"],
    vary: { ...FORCE_STATE, uncutThickness, width },
    derive: ["chipRatio", "cuttingForce", "thrustForce"],
  },
  {
    id: "machining-constant",
    title: "The machining constant of a metal",
    model: "orthogonal",
    wording:
      "A tool with a rake angle of {rakeAngle} cuts a layer {uncutThickness} thick from the edge of a plate {width} wide, and the chip is {chipThickness} thick. The friction coefficient is {frictionCoefficient}. Find the shear angle and the machining constant.",
    given: {
      rakeAngle: "0 deg",
      uncutThickness: "0.25 mm",
      width: "2.5 mm",
      chipThickness: "1.25 mm",
      frictionCoefficient: "0.5",
    },
    find: ["shearAngle", "machiningConstant"],
    vary: { ...CHIP_STATE, frictionCoefficient: between("0.5", "0.9", 0.05), uncutThickness, width },
    derive: ["chipThickness"],
  },
  ...circleExercises,
  ...turningExercises,
];
