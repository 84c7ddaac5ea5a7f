import { between, type Problem } from "@/lib/problems/problem";
import {
  approachAngle,
  CHIP_STATE,
  cuttingSpeed,
  depthOfCut,
  diameter,
  feed,
  slowSpeed,
  uncutThickness,
  width,
} from "../cut-ranges";

export const problems: readonly Problem[] = [
  {
    id: "shear-angle-from-chip",
    title: "Shear angle from a measured chip",
    model: "orthogonal",
    wording:
      "A tool with a rake angle of {rakeAngle} takes an orthogonal cut {uncutThickness} thick at {cuttingSpeed}. The chip measures {chipThickness} thick. Find the chip ratio, the shear angle, the shear strain, and the chip and shear velocities.",
    given: { rakeAngle: "15 deg", uncutThickness: "0.2 mm", cuttingSpeed: "70 m/min", chipThickness: "0.4 mm" },
    find: ["chipRatio", "shearAngle", "shearStrain", "chipVelocity", "shearVelocity"],
    vary: { ...CHIP_STATE, uncutThickness, cuttingSpeed },
    derive: ["chipThickness"],
  },
  {
    id: "strain-rate-from-chip-length",
    title: "Strain rate from the chip of one revolution",
    model: "orthogonal",
    wording:
      "The end of a tube of mean diameter {diameter} is cut orthogonally at {cuttingSpeed}, with a feed of {feed} and a rake angle of {rakeAngle}. One revolution makes a chip {chipLength} long. Find the chip ratio, the shear angle, the shear velocity, the shear strain and the strain rate, taking the shear zone as 25 µm thick.",
    given: {
      diameter: "50 mm",
      cuttingSpeed: "20 m/min",
      feed: "0.2 mm/rev",
      rakeAngle: "15 deg",
      chipLength: "80 mm",
    },
    find: ["chipRatio", "shearAngle", "shearVelocity", "shearStrain", "shearStrainRate"],
    vary: { ...CHIP_STATE, diameter, feed, cuttingSpeed: slowSpeed },
    derive: ["chipLength"],
  },
  {
    id: "chip-with-approach-angle",
    title: "The chip from a slanting edge",
    model: "orthogonal",
    wording:
      "A bar of diameter {diameter} is turned at {spindleSpeed}, with a feed rate of {feedRate} and a depth of cut of {depthOfCut}. The tool has an orthogonal rake of {rakeAngle}, an approach angle of {approachAngle} and no inclination. Its chip is {chipThickness} thick. Find the chip ratio, the shear angle, the shear strain, the chip velocity, and the cross-sections of the uncut layer and of the chip.",
    given: {
      diameter: "60 mm",
      spindleSpeed: "400 rpm",
      feedRate: "80 mm/min",
      depthOfCut: "2.5 mm",
      rakeAngle: "10 deg",
      approachAngle: "75 deg",
      chipThickness: "0.4 mm",
    },
    find: ["chipRatio", "shearAngle", "shearStrain", "chipVelocity", "uncutArea", "chipArea"],
    vary: {
      ...CHIP_STATE,
      approachAngle,
      diameter,
      depthOfCut,
      spindleSpeed: between("300 rpm", "600 rpm", 50),
      feedRate: between("60 mm/min", "140 mm/min", 10),
    },
    derive: ["chipThickness"],
  },
  {
    id: "chip-ratio-and-speed",
    title: "How fast the chip comes off",
    model: "orthogonal",
    wording:
      "A bar of diameter {diameter} turns at {spindleSpeed} against a square-edged tool fed at {feed}. The chip is {chipThickness} thick. Find the chip ratio, the chip reduction coefficient, and the speed at which the chip comes off.",
    given: { diameter: "65 mm", spindleSpeed: "85 rpm", feed: "0.8 mm/rev", chipThickness: "1.4 mm" },
    find: ["chipRatio", "chipReduction", "chipVelocity"],
    vary: {
      diameter,
      spindleSpeed: between("80 rpm", "300 rpm", 5),
      feed: between("0.3 mm/rev", "0.8 mm/rev", 0.05),
      chipRatio: between("0.35", "0.65", 0.01),
    },
    derive: ["chipThickness"],
  },
  {
    id: "shear-angle-from-lengths",
    title: "Shear angle from two lengths",
    model: "orthogonal",
    wording:
      "A layer {uncutThickness} thick is cut from the end of a pipe by a tool with a rake angle of {rakeAngle}. An uncut length of {uncutLength} becomes a chip {chipLength} long. Find the shear angle and the thickness of the chip.",
    given: { uncutThickness: "0.5 mm", rakeAngle: "20 deg", uncutLength: "202 mm", chipLength: "85 mm" },
    find: ["shearAngle", "chipThickness"],
    vary: {
      ...CHIP_STATE,
      uncutThickness: between("0.2 mm", "0.6 mm", 0.05),
      uncutLength: between("150 mm", "260 mm", 2),
    },
    derive: ["chipLength"],
  },
  {
    id: "shaper-chip",
    title: "The chip from one stroke of a shaper",
    model: "orthogonal",
    wording:
      "A shaper tool with a rake angle of {rakeAngle} lifts a layer {uncutThickness} thick from a block {uncutLength} long. Each stroke leaves a chip {chipLength} long. Find the shear angle and the thickness of the chip.",
    given: { rakeAngle: "15 deg", uncutThickness: "1.5 mm", uncutLength: "100 mm", chipLength: "40 mm" },
    find: ["shearAngle", "chipThickness"],
    vary: {
      ...CHIP_STATE,
      uncutThickness: between("0.5 mm", "1.5 mm", 0.1),
      uncutLength: between("80 mm", "250 mm", 10),
    },
    derive: ["chipLength"],
  },
  {
    id: "shear-angle-by-weighing",
    title: "Shear angle by weighing a chip",
    model: "orthogonal",
    wording:
      "A steel of density {density} is cut orthogonally with a rake angle of {rakeAngle}. The layer is {uncutThickness} thick and {width} wide. A piece of chip {chipLength} long has a mass of {chipMass}. Find the mean thickness of the chip, the chip ratio and the shear angle.",
    given: {
      density: "7.85 g/cm^3",
      rakeAngle: "10 deg",
      uncutThickness: "0.25 mm",
      width: "3 mm",
      chipLength: "150 mm",
      chipMass: "2.12 g",
    },
    find: ["chipThickness", "chipRatio", "shearAngle"],
    vary: { ...CHIP_STATE, uncutThickness, width, chipLength: between("80 mm", "250 mm", 10) },
    derive: ["chipMass"],
  },
];
