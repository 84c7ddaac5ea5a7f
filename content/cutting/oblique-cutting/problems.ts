import { between, type Problem } from "@/lib/problems/problem";

const RAKES = { backRake: between("8 deg", "15 deg", 1), sideRake: between("3 deg", "8 deg", 1) };

export const problems: readonly Problem[] = [
  {
    id: "oblique-effective-rake",
    title: "The rake that the chip meets",
    model: "oblique",
    wording:
      "An edge with a normal rake of {normalRake} is set at an inclination of {inclinationAngle}. Estimate the chip flow angle by Stabler's rule, and find the effective rake.",
    given: { normalRake: "10 deg", inclinationAngle: "30 deg" },
    find: ["chipFlowAngle", "effectiveRake"],
    vary: { normalRake: between("2 deg", "20 deg", 1), inclinationAngle: between("15 deg", "45 deg", 1) },
  },
  {
    id: "oblique-forces",
    title: "Three forces on an inclined edge",
    model: "oblique",
    wording:
      "A tool with a back rake of {backRake}, a side rake of {sideRake} and a side cutting edge angle of {sideCuttingEdgeAngle} takes a cut {width} wide and {uncutThickness} thick. Orthogonal tests on the material gave a shear stress of {shearStress}, a shear angle of {normalShearAngle}, a friction angle of {normalFrictionAngle}, and edge coefficients of {tangentialEdgeCoefficient} (tangential) and {feedEdgeCoefficient} (feed). Take these to hold in the normal plane, and use Stabler's rule. Find the inclination and the normal rake, then the tangential force, the feed force square to the edge and the radial force along it.",
    given: {
      backRake: "12 deg",
      sideRake: "5 deg",
      sideCuttingEdgeAngle: "15 deg",
      width: "3 mm",
      uncutThickness: "0.2 mm",
      shearStress: "600 MPa",
      normalShearAngle: "28 deg",
      normalFrictionAngle: "30 deg",
      tangentialEdgeCoefficient: "25 N/mm",
      feedEdgeCoefficient: "40 N/mm",
    },
    find: ["inclinationAngle", "normalRake", "tangentialForce", "feedForce", "radialForce"],
    vary: {
      ...RAKES,
      width: between("2 mm", "4 mm", 0.5),
      uncutThickness: between("0.1 mm", "0.3 mm", 0.05),
      shearStress: between("450 MPa", "700 MPa", 50),
      normalShearAngle: between("24 deg", "30 deg", 1),
      normalFrictionAngle: between("28 deg", "35 deg", 1),
    },
  },
  {
    id: "oblique-coefficients",
    title: "Force coefficients from a chip",
    model: "oblique",
    wording:
      "A helical cutter has an inclination of {inclinationAngle} and a normal rake of {normalRake}. In a material with a shear stress of {shearStress}, the chip ratio is {chipRatio} and the coefficient of friction is {frictionCoefficient}. Using Stabler's rule, find the tangential, feed and radial force coefficients.",
    given: {
      inclinationAngle: "25 deg",
      normalRake: "10 deg",
      shearStress: "400 MPa",
      chipRatio: "0.45",
      frictionCoefficient: "0.7",
    },
    find: ["tangentialCoefficient", "feedCoefficient", "radialCoefficient"],
    vary: {
      inclinationAngle: between("15 deg", "35 deg", 5),
      normalRake: between("5 deg", "15 deg", 1),
      shearStress: between("300 MPa", "600 MPa", 50),
      chipRatio: between("0.35", "0.5", 0.05),
      frictionCoefficient: between("0.6", "0.8", 0.05),
    },
  },
  {
    id: "oblique-lathe-axes",
    title: "Forces in the lathe's axes",
    model: "oblique",
    wording:
      "A tool with a side cutting edge angle of {sideCuttingEdgeAngle} turns a shaft at a feed of {feed} and a depth of {depthOfCut}. Its feed and radial coefficients are {feedCoefficient} and {radialCoefficient}, and edge forces may be neglected. Find the force on the tool along the axis of the work (positive against the feed) and that along its radius (positive towards the axis).",
    given: {
      sideCuttingEdgeAngle: "30 deg",
      feed: "0.25 mm/rev",
      depthOfCut: "3 mm",
      feedCoefficient: "800 MPa",
      radialCoefficient: "100 MPa",
    },
    find: ["forceZ", "forceY"],
    vary: {
      sideCuttingEdgeAngle: between("20 deg", "45 deg", 5),
      feed: between("0.15 mm/rev", "0.4 mm/rev", 0.05),
      depthOfCut: between("1.5 mm", "4 mm", 0.5),
      feedCoefficient: between("600 MPa", "1000 MPa", 50),
      radialCoefficient: between("60 MPa", "140 MPa", 20),
    },
  },
];
