import { between, oneOf, type Problem } from "@/lib/problems/problem";

export const problems: readonly Problem[] = [
  {
    id: "taper-compound-rest",
    title: "The compound-rest angle for a taper",
    model: "taper",
    wording:
      "A cone is to run from a diameter of {largeDiameter} down to {smallDiameter} over a length of {taperLength}. Find the angle to which the compound rest must be swivelled, and the conicity.",
    given: { largeDiameter: "80 mm", smallDiameter: "50 mm", taperLength: "80 mm" },
    find: ["halfAngle", "conicity"],
    vary: {
      largeDiameter: between("60 mm", "90 mm", 2),
      smallDiameter: between("30 mm", "50 mm", 2),
      taperLength: between("50 mm", "100 mm", 5),
    },
  },
  {
    id: "taper-set-over",
    title: "Setting over the tailstock",
    model: "taper",
    wording:
      "A shaft {workLength} long is held between centres. Over {taperLength} at its tailstock end, the diameter is to fall from {largeDiameter} to {smallDiameter}. Find the half angle of the taper and the set-over of the tailstock.",
    given: { workLength: "300 mm", taperLength: "160 mm", largeDiameter: "50 mm", smallDiameter: "38 mm" },
    find: ["halfAngle", "setOver"],
    vary: {
      largeDiameter: between("44 mm", "50 mm", 1),
      smallDiameter: between("36 mm", "42 mm", 1),
      taperLength: between("150 mm", "240 mm", 10),
      workLength: between("260 mm", "400 mm", 20),
    },
  },
  {
    id: "taper-constant-speed",
    title: "Time on a cone at constant surface speed",
    model: "taper",
    wording:
      "A CNC lathe holds a surface speed of {cuttingSpeed} while it takes one pass, {depthOfCut} deep, feeding at {feed} along the side of a cone. Over {taperLength} of its axis, the diameter grows from {smallDiameter} to {largeDiameter}. Find the cutting time and the spindle speed at the small end and at the large end.",
    given: {
      cuttingSpeed: "200 m/min",
      depthOfCut: "3 mm",
      feed: "0.25 mm/rev",
      taperLength: "750 mm",
      smallDiameter: "100 mm",
      largeDiameter: "200 mm",
    },
    find: ["cuttingTime", "smallEndSpindleSpeed", "largeEndSpindleSpeed"],
    vary: {
      largeDiameter: between("150 mm", "240 mm", 10),
      smallDiameter: between("70 mm", "120 mm", 10),
      taperLength: between("400 mm", "800 mm", 50),
      cuttingSpeed: between("120 m/min", "240 m/min", 20),
      feed: between("0.2 mm/rev", "0.4 mm/rev", 0.05),
      depthOfCut: between("1 mm", "3 mm", 0.5),
    },
  },
  {
    id: "taper-from-conicity",
    title: "A taper given as a ratio",
    model: "taper",
    wording:
      "A drawing calls for a taper of {conicity} on diameter, {taperLength} long, with a diameter of {largeDiameter} at its large end. The work is {workLength} long between centres. Find the small diameter, the included angle and the set-over of the tailstock.",
    given: { conicity: "1:20", taperLength: "120 mm", largeDiameter: "40 mm", workLength: "250 mm" },
    find: ["smallDiameter", "includedAngle", "setOver"],
    vary: {
      conicity: oneOf(["1:10", "1:12", "1:16", "1:20", "1:30", "1:50"]),
      largeDiameter: between("30 mm", "80 mm", 5),
      taperLength: between("80 mm", "160 mm", 20),
      workLength: between("200 mm", "400 mm", 25),
    },
  },
  {
    id: "taper-length-from-angle",
    title: "How long the cone will be",
    model: "taper",
    wording:
      "The compound rest is swivelled to {halfAngle} from the lathe's axis to point a bar of diameter {largeDiameter}, leaving an end of diameter {smallDiameter}. Find the length of the cone along its axis, and its included angle.",
    given: { halfAngle: "15 deg", largeDiameter: "40 mm", smallDiameter: "16 mm" },
    find: ["taperLength", "includedAngle"],
    vary: {
      halfAngle: between("8 deg", "30 deg", 1),
      largeDiameter: between("30 mm", "50 mm", 2),
      smallDiameter: between("10 mm", "20 mm", 2),
    },
  },
];
