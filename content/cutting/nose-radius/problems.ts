import { between, oneOf, type Problem } from "@/lib/problems/problem";

const NOSE_RADII = oneOf(["0.8 mm", "1.2 mm"], ["1/32 in", "3/64 in"]);

export const problems: readonly Problem[] = [
  {
    id: "nose-contact-angle",
    title: "How much of the tool cuts",
    model: "nose-radius-turning",
    wording:
      "A tool with a nose radius of {noseRadius} and no side cutting edge angle turns at a feed of {feed} and a depth of {depthOfCut}. What width of straight edge is cutting, and through what angle is the nose in contact?",
    given: { noseRadius: "1.2 mm", feed: "0.4 mm/rev", depthOfCut: "2 mm" },
    find: ["straightWidth", "contactAngle"],
    vary: {
      noseRadius: NOSE_RADII,
      feed: between("0.15 mm/rev", "0.5 mm/rev", 0.05),
      depthOfCut: between("1.5 mm", "4 mm", 0.1),
    },
  },
  {
    id: "nose-radius-forces",
    title: "Forces, torque and power with a nose radius",
    model: "nose-radius-turning",
    wording:
      "A bar of diameter {diameter} is turned at a mean speed of {cuttingSpeed}, a feed of {feed} and a depth of {depthOfCut}. The tool has a back rake of {backRake}, a side rake of {sideRake}, no side cutting edge angle and a nose radius of {noseRadius}. Take a shear stress of {shearStress}, a normal shear angle of {normalShearAngle}, a normal friction angle of {normalFrictionAngle}, and edge coefficients of {tangentialEdgeCoefficient} (tangential) and {feedEdgeCoefficient} (feed). Using Stabler's rule, find the contact angle; the forces on the tool along the cutting speed, towards the axis and against the feed; and the torque and the power.",
    given: {
      diameter: "60 mm",
      cuttingSpeed: "150 m/min",
      feed: "0.2 mm/rev",
      depthOfCut: "2 mm",
      backRake: "12 deg",
      sideRake: "5 deg",
      noseRadius: "0.8 mm",
      shearStress: "600 MPa",
      normalShearAngle: "28 deg",
      normalFrictionAngle: "30 deg",
      tangentialEdgeCoefficient: "25 N/mm",
      feedEdgeCoefficient: "40 N/mm",
    },
    find: ["contactAngle", "forceX", "forceY", "forceZ", "torque", "cuttingPower"],
    vary: {
      diameter: between("40 mm", "100 mm", 10),
      cuttingSpeed: between("100 m/min", "200 m/min", 10),
      feed: between("0.15 mm/rev", "0.3 mm/rev", 0.05),
      depthOfCut: between("1.5 mm", "2.5 mm", 0.5),
      backRake: between("2 deg", "6 deg", 1),
      noseRadius: NOSE_RADII,
      shearStress: between("450 MPa", "700 MPa", 50),
    },
  },
  {
    id: "nose-push-off",
    title: "The push that a nose gives",
    model: "nose-radius-turning",
    wording:
      "A slender shaft is turned at a feed of {feed} and a depth of {depthOfCut}, by a tool with a back rake of {backRake}, a side rake of {sideRake}, no side cutting edge angle and a nose radius of {noseRadius}. The shear stress is {shearStress}, the normal shear angle {normalShearAngle} and the normal friction angle {normalFrictionAngle}. Using Stabler's rule and neglecting edge forces, find the force on the tool along the radius of the work, positive towards the axis.",
    given: {
      feed: "0.2 mm/rev",
      depthOfCut: "1.5 mm",
      backRake: "0 deg",
      sideRake: "6 deg",
      noseRadius: "1.2 mm",
      shearStress: "500 MPa",
      normalShearAngle: "25 deg",
      normalFrictionAngle: "35 deg",
    },
    find: ["forceY"],
    vary: {
      feed: between("0.1 mm/rev", "0.3 mm/rev", 0.05),
      sideRake: between("4 deg", "10 deg", 1),
      noseRadius: NOSE_RADII,
      shearStress: between("400 MPa", "700 MPa", 50),
      normalFrictionAngle: between("30 deg", "38 deg", 2),
    },
  },
];
