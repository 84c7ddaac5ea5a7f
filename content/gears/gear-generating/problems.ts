import { between, oneOf, type Problem } from "@/lib/problems/problem";
import { STANDARD_MODULES } from "../standard-modules";

const HOB = { cuttingSpeed: between("20 m/min", "50 m/min", 5), hobDiameter: between("60 mm", "120 mm", 10) };

export const problems: readonly Problem[] = [
  {
    id: "hobbing-ratios",
    title: "Setting up to hob a helical gear",
    model: "hobbing",
    system: "si",
    wording:
      "A gear of {teeth} teeth, normal module {normalModule} and helix angle {helixAngle} is cut at {cuttingSpeed} with a {starts}-start hob {hobDiameter} in diameter. The machine's index constant is {indexConstant} and its differential constant {differentialConstant}. Find the hob speed and the ratios, drivers over driven, of the index and differential gears.",
    given: {
      cuttingSpeed: "30 m/min",
      hobDiameter: "80 mm",
      starts: "1",
      teeth: "45",
      indexConstant: "24",
      helixAngle: "15 deg",
      normalModule: "3 mm",
      differentialConstant: "9 mm",
    },
    find: ["hobSpeed", "indexRatio", "differentialRatio"],
    vary: {
      ...HOB,
      starts: oneOf(["1", "2"]),
      teeth: between("24", "80", 1),
      helixAngle: between("10 deg", "30 deg", 1),
      normalModule: STANDARD_MODULES,
      differentialConstant: oneOf(["6 mm", "8 mm", "9 mm"]),
    },
  },
  {
    id: "hobbing-time",
    title: "The time to hob a gear",
    model: "hobbing",
    wording:
      "A spur gear of {teeth} teeth and {faceWidth} face width is cut in one pass by a {starts}-start hob {hobDiameter} in diameter, at {cuttingSpeed}. The feed is {feed} of the work, and approach and overrun add {allowance}. Find the speed of the work, the feed rate and the cutting time.",
    given: {
      teeth: "40",
      faceWidth: "30 mm",
      starts: "1",
      hobDiameter: "70 mm",
      cuttingSpeed: "35 m/min",
      feed: "2 mm/rev",
      allowance: "24 mm",
    },
    find: ["workSpeed", "feedRate", "cuttingTime"],
    vary: {
      ...HOB,
      teeth: between("24", "80", 1),
      faceWidth: between("20 mm", "60 mm", 5),
      starts: oneOf(["1", "2"]),
      feed: between("1 mm/rev", "3 mm/rev", 0.25),
      allowance: between("20 mm", "30 mm", 2),
    },
  },
  {
    id: "hobbing-speed-and-feed-gears",
    title: "Speed and feed gears of a hobbing machine",
    model: "hobbing",
    system: "si",
    wording:
      "A hobbing machine has a motor speed of {motorSpeed}, a speed constant of {speedConstant} and a feed constant of {feedConstant}, for feeds in millimetres. Find the ratios, drivers over driven, of the speed and feed gears for a hob {hobDiameter} in diameter to cut at {cuttingSpeed}, with a feed of {feed} of the work.",
    given: {
      motorSpeed: "1440 rpm",
      speedConstant: "10",
      feedConstant: "0.75",
      hobDiameter: "90 mm",
      cuttingSpeed: "30 m/min",
      feed: "1.5 mm/rev",
    },
    find: ["speedRatio", "feedRatio"],
    vary: { ...HOB, speedConstant: oneOf(["8", "10", "12"]), feed: between("1 mm/rev", "3 mm/rev", 0.25) },
  },
  {
    id: "hob-swivel",
    title: "Swivelling the hob",
    model: "hobbing",
    options: { hands: "same" },
    wording:
      "A right-hand gear with a helix angle of {helixAngle} is cut by a right-hand hob whose lead angle is {hobLeadAngle}. At what angle to the plane of the gear is the hob's axis set?",
    given: { helixAngle: "20 deg", hobLeadAngle: "3.5 deg" },
    find: ["swivelAngle"],
    vary: { helixAngle: between("12 deg", "35 deg", 1), hobLeadAngle: between("2 deg", "5 deg", 0.1) },
  },
];
