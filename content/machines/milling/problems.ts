import { between, oneOf, type Problem } from "@/lib/problems/problem";

const SLAB_CUTTERS = oneOf(["63 mm", "80 mm", "100 mm", "125 mm"], ["2.5 in", "3 in", "4 in", "5 in"]);

export const problems: readonly Problem[] = [
  {
    id: "mill-slab-time",
    title: "Time for a slab-milling pass",
    model: "milling",
    wording:
      "A slab mill of diameter {diameter}, with {teeth} teeth, takes {depthOfCut} off the top of a block {length} long. It runs at {cuttingSpeed} with a feed of {feedPerTooth}. Find the feed rate of the table, the approach, the cutting time with no overrun, and the greatest thickness of the uncut chip.",
    given: {
      diameter: "80 mm",
      teeth: "8",
      depthOfCut: "6 mm",
      length: "160 mm",
      cuttingSpeed: "25 m/min",
      feedPerTooth: "0.15 mm/tooth",
    },
    find: ["feedRate", "approach", "cuttingTime", "maxChipThickness"],
    vary: {
      diameter: SLAB_CUTTERS,
      teeth: oneOf(["8", "10", "12"]),
      depthOfCut: between("3 mm", "8 mm", 1),
      length: between("120 mm", "400 mm", 20),
      cuttingSpeed: between("20 m/min", "32 m/min", 1),
      feedPerTooth: between("0.08 mm/tooth", "0.20 mm/tooth", 0.02),
    },
  },
  {
    id: "mill-face-time",
    title: "Time for a face-milling pass",
    model: "milling",
    options: { cut: "face" },
    wording:
      "A face mill of diameter {diameter} carries {teeth} inserts. It is centred over a casting {width} wide and {length} long, and roughs off {depthOfCut} at {cuttingSpeed} and {feedPerTooth}. The feed stops as soon as the whole face is cut. Find the approach, the cutting time and the removal rate.",
    given: {
      diameter: "125 mm",
      teeth: "8",
      width: "90 mm",
      length: "300 mm",
      depthOfCut: "3 mm",
      cuttingSpeed: "120 m/min",
      feedPerTooth: "0.20 mm/tooth",
    },
    find: ["approach", "cuttingTime", "removalRate"],
    vary: {
      diameter: oneOf(["125 mm", "160 mm"], ["5 in", "6 in"]),
      teeth: oneOf(["6", "8", "10"]),
      width: between("70 mm", "110 mm", 5),
      length: between("200 mm", "500 mm", 20),
      depthOfCut: between("2 mm", "4 mm", 0.5),
      cuttingSpeed: between("90 m/min", "160 m/min", 10),
      feedPerTooth: between("0.12 mm/tooth", "0.26 mm/tooth", 0.02),
    },
  },
  {
    id: "mill-power-and-torque",
    title: "Power and torque in slab milling",
    model: "milling",
    wording:
      "A cutter of diameter {diameter} turns at {spindleSpeed} and mills a steel bar {width} wide to a depth of {depthOfCut}, with the table moving at {feedRate}. The steel takes {specificEnergy} at the cut. Find the cutting power, the mean torque on the arbor and the mean tangential force.",
    given: {
      diameter: "100 mm",
      spindleSpeed: "90 rpm",
      width: "60 mm",
      depthOfCut: "4 mm",
      feedRate: "120 mm/min",
      specificEnergy: "3.5 J/mm^3",
    },
    find: ["cuttingPower", "torque", "cuttingForce"],
    vary: {
      diameter: SLAB_CUTTERS,
      spindleSpeed: between("70 rpm", "110 rpm", 10),
      width: between("40 mm", "80 mm", 5),
      depthOfCut: between("2 mm", "5 mm", 0.5),
      feedRate: between("80 mm/min", "160 mm/min", 10),
      specificEnergy: between("2.8 J/mm^3", "4.2 J/mm^3", 0.2),
    },
  },
  {
    id: "mill-feed-limited-by-motor",
    title: "The feed that a milling machine can drive",
    model: "milling",
    options: { cut: "face" },
    wording:
      "A milling machine has a motor of {motorPower} and a drive efficiency of {efficiency}. A face mill with {teeth} teeth turns at {spindleSpeed} in a cut {width} wide and {depthOfCut} deep, in a steel that takes {specificEnergy} at the cut. Find the feed rate and the feed per tooth that would load the motor fully.",
    given: {
      motorPower: "7.5 kW",
      efficiency: "80 %",
      teeth: "6",
      spindleSpeed: "400 rpm",
      width: "80 mm",
      depthOfCut: "3 mm",
      specificEnergy: "3.0 J/mm^3",
    },
    find: ["feedRate", "feedPerTooth"],
    vary: {
      motorPower: oneOf(["5.5 kW", "7.5 kW"], ["7.5 hp", "10 hp"]),
      efficiency: between("75 %", "85 %", 5),
      teeth: oneOf(["6", "8"]),
      spindleSpeed: between("350 rpm", "500 rpm", 50),
      width: between("70 mm", "90 mm", 5),
      depthOfCut: between("2.5 mm", "4 mm", 0.5),
      specificEnergy: between("2.6 J/mm^3", "3.4 J/mm^3", 0.2),
    },
  },
];
