import { between, oneOf, type Problem } from "@/lib/problems/problem";

const DRILLS = oneOf(
  ["8 mm", "10 mm", "12 mm", "14 mm", "16 mm", "18 mm", "20 mm", "22 mm", "25 mm"],
  ["0.375 in", "0.5 in", "0.625 in", "0.75 in", "0.875 in", "1 in"],
);
const POINTS = oneOf(["118 deg", "120 deg", "130 deg", "135 deg"]);

export const problems: readonly Problem[] = [
  {
    id: "drill-spindle-speed",
    title: "Spindle speed for a drill",
    model: "drilling",
    wording:
      "A steel part is to be drilled at {cuttingSpeed} with a drill of diameter {diameter}. How fast should the spindle turn?",
    given: { diameter: "20 mm", cuttingSpeed: "25 m/min" },
    find: ["spindleSpeed"],
    vary: { diameter: between("5 mm", "32 mm", 1), cuttingSpeed: between("15 m/min", "36 m/min", 1) },
  },
  {
    id: "drill-blind-hole",
    title: "Time and removal rate for a blind hole",
    model: "drilling",
    options: { hole: "blind" },
    wording:
      "A twist drill of diameter {diameter}, ground to a point of {pointAngle}, sinks a blind hole in steel until its tip is {holeDepth} below the surface. It runs at {cuttingSpeed} and is fed at {feed}. Find the cutting time from first contact, and the removal rate once the whole point is in the metal.",
    given: {
      diameter: "12.7 mm",
      holeDepth: "60 mm",
      pointAngle: "118 deg",
      cuttingSpeed: "25 m/min",
      feed: "0.30 mm/rev",
    },
    find: ["cuttingTime", "removalRate"],
    vary: {
      diameter: DRILLS,
      holeDepth: between("25 mm", "60 mm", 5),
      cuttingSpeed: between("18 m/min", "32 m/min", 1),
      feed: between("0.12 mm/rev", "0.30 mm/rev", 0.02),
    },
  },
  {
    id: "drill-through-hole",
    title: "Time to drill through a plate",
    model: "drilling",
    wording:
      "A plate {holeDepth} thick is drilled right through at {cuttingSpeed} and {feed}. The drill has a diameter of {diameter} and a point angle of {pointAngle}. Allow {allowance} in all for approach and overrun, as well as the height of the point. Find that height and the cutting time.",
    given: {
      diameter: "20 mm",
      holeDepth: "30 mm",
      pointAngle: "118 deg",
      cuttingSpeed: "22 m/min",
      feed: "0.25 mm/rev",
      allowance: "4 mm",
    },
    find: ["pointAllowance", "cuttingTime"],
    vary: {
      diameter: DRILLS,
      holeDepth: between("15 mm", "50 mm", 5),
      pointAngle: POINTS,
      cuttingSpeed: between("18 m/min", "32 m/min", 1),
      feed: between("0.12 mm/rev", "0.30 mm/rev", 0.02),
      allowance: between("2 mm", "5 mm", 1),
    },
  },
  {
    id: "drill-power-and-torque",
    title: "Power and torque on a drill",
    model: "drilling",
    wording:
      "A drill of diameter {diameter} turns at {spindleSpeed} and advances {feed} into an iron casting, which takes {specificEnergy} at the cut. Find the removal rate, the cutting power and the torque on the drill.",
    given: { diameter: "16 mm", spindleSpeed: "500 rpm", feed: "0.20 mm/rev", specificEnergy: "2.0 J/mm^3" },
    find: ["removalRate", "cuttingPower", "torque"],
    vary: {
      diameter: DRILLS,
      spindleSpeed: between("350 rpm", "600 rpm", 50),
      feed: between("0.12 mm/rev", "0.30 mm/rev", 0.02),
      specificEnergy: between("1.4 J/mm^3", "2.6 J/mm^3", 0.1),
    },
  },
  {
    id: "drill-two-spindles",
    title: "Two drills on one head",
    model: "gang-drilling",
    wording:
      "One head carries drills of diameter {diameter1} and {diameter2}, with their tips level and both points ground to {pointAngle}. They go through a plate {holeDepth} thick together, each spindle geared to cut at {cuttingSpeed}. Between them they may remove no more than {removalRate}. Find the greatest feed rate of the head, the feed that this gives each drill, and the time from first contact until both points are right through.",
    given: {
      diameter1: "1/2 in",
      diameter2: "3/4 in",
      holeDepth: "1 in",
      pointAngle: "118 deg",
      cuttingSpeed: "230 ft/min",
      removalRate: "1.5 in^3/min",
    },
    find: ["feedRate", "feed1", "feed2", "cuttingTime"],
    vary: {
      diameter1: oneOf(["8 mm", "10 mm", "12 mm"], ["0.375 in", "0.5 in"]),
      diameter2: oneOf(["16 mm", "18 mm", "20 mm"], ["0.625 in", "0.75 in", "0.875 in"]),
      holeDepth: between("20 mm", "40 mm", 5),
      cuttingSpeed: between("25 m/min", "45 m/min", 5),
      removalRate: between("24000 mm^3/min", "40000 mm^3/min", 2000),
    },
  },
  {
    id: "drill-head-set-by-small-drill",
    title: "A head's feed set by its smaller drill",
    model: "gang-drilling",
    wording:
      "Two drills, of diameter {diameter1} and {diameter2}, descend on one head, and each cuts at {cuttingSpeed}. The first can stand a feed of {feed1}. Find the feed rate of the head, the feed of the second drill, and the rate at which the pair remove metal.",
    given: { diameter1: "8 mm", diameter2: "18 mm", cuttingSpeed: "24 m/min", feed1: "0.12 mm/rev" },
    find: ["feedRate", "feed2", "removalRate"],
    vary: {
      diameter1: oneOf(["8 mm", "9 mm", "10 mm", "12 mm"], ["0.375 in", "0.5 in"]),
      diameter2: oneOf(["14 mm", "16 mm", "18 mm", "20 mm"], ["0.625 in", "0.75 in", "0.875 in"]),
      cuttingSpeed: between("18 m/min", "32 m/min", 1),
      feed1: between("0.08 mm/rev", "0.16 mm/rev", 0.01),
    },
  },
];
