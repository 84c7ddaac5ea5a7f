import { between, oneOf, type Problem } from "@/lib/problems/problem";

export const problems: readonly Problem[] = [
  {
    id: "grind-shaft-time",
    title: "Time to grind a shaft",
    model: "grinding",
    options: { operation: "cylindrical" },
    wording:
      "A wheel of diameter {wheelDiameter}, running at {wheelSpeed}, finishes a shaft in {passes} passes, each {length} long. The shaft turns at {spindleSpeed} and is traversed at {feed}. With a finish factor of {finishFactor} to allow for sparking out, find the cutting speed of the wheel and the grinding time.",
    given: {
      wheelDiameter: "300 mm",
      wheelSpeed: "1900 rpm",
      length: "320 mm",
      passes: "6",
      feed: "12 mm/rev",
      spindleSpeed: "150 rpm",
      finishFactor: "1.4",
    },
    find: ["cuttingSpeed", "cuttingTime"],
    vary: {
      wheelDiameter: oneOf(["300 mm", "350 mm"], ["12 in", "14 in"]),
      wheelSpeed: between("1500 rpm", "1850 rpm", 50),
      length: between("200 mm", "500 mm", 20),
      passes: between("4", "10", 1),
      feed: between("8 mm/rev", "20 mm/rev", 2),
      spindleSpeed: between("100 rpm", "200 rpm", 10),
      finishFactor: between("1.3", "1.5", 0.1),
    },
  },
  {
    id: "grind-centreless-feed",
    title: "Through-feed of a centreless grinder",
    model: "grinding",
    wording:
      "The regulating wheel of a centreless grinder has a diameter of {regulatingDiameter}, turns at {regulatingSpeed} and is tilted by {inclination}. If the work does not slip, how fast does it pass through the machine?",
    given: { regulatingDiameter: "200 mm", regulatingSpeed: "40 rpm", inclination: "3 deg" },
    find: ["throughFeed"],
    vary: {
      regulatingDiameter: oneOf(["200 mm", "250 mm", "300 mm", "350 mm"], ["8 in", "10 in", "12 in", "14 in"]),
      regulatingSpeed: between("20 rpm", "45 rpm", 5),
      inclination: between("1 deg", "6 deg", 0.5),
    },
  },
  {
    id: "grind-surface-force",
    title: "Power and force in surface grinding",
    model: "grinding",
    wording:
      "A surface grinder's wheel, of diameter {wheelDiameter}, runs at {wheelSpeed}. It takes a cut {depthOfCut} deep and {width} wide from hardened steel that passes under it at {tableSpeed}. The specific energy is {specificEnergy}. Find the removal rate, the cutting power and the tangential force.",
    given: {
      wheelDiameter: "200 mm",
      wheelSpeed: "2850 rpm",
      depthOfCut: "0.020 mm",
      width: "8 mm",
      tableSpeed: "12 m/min",
      specificEnergy: "45 J/mm^3",
    },
    find: ["removalRate", "cuttingPower", "cuttingForce"],
    vary: {
      wheelDiameter: oneOf(["180 mm", "200 mm"], ["7 in", "8 in"]),
      wheelSpeed: between("2600 rpm", "3000 rpm", 100),
      depthOfCut: between("0.010 mm", "0.030 mm", 0.005),
      width: between("4 mm", "10 mm", 1),
      tableSpeed: between("8 m/min", "16 m/min", 1),
      specificEnergy: between("30 J/mm^3", "60 J/mm^3", 5),
    },
  },
];
