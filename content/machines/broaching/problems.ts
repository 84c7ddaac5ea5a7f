import { between, oneOf, type Problem } from "@/lib/problems/problem";

export const problems: readonly Problem[] = [
  {
    id: "broach-keyway-force",
    title: "Force and power to broach a keyway",
    model: "broaching",
    wording:
      "A keyway {width} wide is broached through a steel hub {length} long at {cuttingSpeed}. The teeth have a pitch of {pitch} and rise by {risePerTooth}. At this chip thickness the steel takes {specificEnergy}. Find the most teeth that cut at once, the greatest force and the power that it needs.",
    given: {
      width: "10 mm",
      length: "50 mm",
      pitch: "12 mm",
      risePerTooth: "0.06 mm/tooth",
      specificEnergy: "4.0 J/mm^3",
      cuttingSpeed: "6 m/min",
    },
    find: ["teethInCut", "cuttingForce", "cuttingPower"],
    vary: {
      width: oneOf(["8 mm", "10 mm", "12 mm", "14 mm", "16 mm"], ["0.375 in", "0.5 in", "0.625 in"]),
      length: between("35 mm", "70 mm", 5),
      pitch: between("9 mm", "13 mm", 1),
      risePerTooth: between("0.04 mm/tooth", "0.10 mm/tooth", 0.01),
      specificEnergy: between("3.4 J/mm^3", "4.6 J/mm^3", 0.2),
      cuttingSpeed: between("3 m/min", "9 m/min", 1),
    },
  },
  {
    id: "broach-length-and-time",
    title: "Length of a broach, and its cutting time",
    model: "broaching",
    wording:
      "A slot {stock} deep is to be broached in a part {length} long, with a rise of {risePerTooth} and a pitch of {pitch}. The rising teeth are followed by {finishingTeeth} finishing teeth at the same pitch. Find the number of rising teeth, the toothed length, and the time for all the teeth to pass through the part at {cuttingSpeed}.",
    given: {
      stock: "3.3 mm",
      length: "45 mm",
      risePerTooth: "0.08 mm/tooth",
      pitch: "10 mm",
      finishingTeeth: "5",
      cuttingSpeed: "5 m/min",
    },
    find: ["cuttingTeeth", "toothedLength", "cuttingTime"],
    vary: {
      stock: between("2.4 mm", "4.4 mm", 0.2),
      length: between("35 mm", "70 mm", 5),
      risePerTooth: between("0.06 mm/tooth", "0.10 mm/tooth", 0.01),
      pitch: between("9 mm", "13 mm", 1),
      finishingTeeth: between("4", "6", 1),
      cuttingSpeed: between("3 m/min", "9 m/min", 1),
    },
  },
  {
    id: "broach-rise-for-a-machine",
    title: "The rise that a broaching machine can pull",
    model: "broaching",
    wording:
      "A round broach of pitch {pitch} is to finish a bore of diameter {holeDiameter} and length {length}. The pull must not exceed {cuttingForce}. Taking the specific energy as {specificEnergy}, find the greatest rise per tooth on the radius.",
    given: {
      holeDiameter: "30 mm",
      length: "40 mm",
      pitch: "11 mm",
      cuttingForce: "50 kN",
      specificEnergy: "4.5 J/mm^3",
    },
    find: ["risePerTooth"],
    vary: {
      holeDiameter: between("24 mm", "40 mm", 2),
      length: between("35 mm", "55 mm", 5),
      pitch: between("10 mm", "13 mm", 1),
      cuttingForce: between("40 kN", "70 kN", 5),
      specificEnergy: between("4.0 J/mm^3", "5.0 J/mm^3", 0.5),
    },
  },
];
