import { between, oneOf, type Problem } from "@/lib/problems/problem";
import { STANDARD_MODULES } from "../standard-modules";

export const problems: readonly Problem[] = [
  {
    id: "spur-gear-blank",
    title: "The blank for a spur gear",
    model: "spur-gear",
    system: "si",
    wording:
      "A spur gear has {teeth} teeth of module {module}. Find its pitch diameter, the diameter to which the blank must be turned, and the circular pitch.",
    given: { module: "2.5 mm", teeth: "30" },
    find: ["pitchDiameter", "blankDiameter", "circularPitch"],
    vary: { module: STANDARD_MODULES, teeth: between("18", "90", 1) },
  },
  {
    id: "spur-gear-replacement",
    title: "Copying a broken gear",
    model: "spur-gear",
    system: "si",
    wording:
      "A broken spur gear with standard teeth measures {blankDiameter} over the tips and has {teeth} teeth. Find its module, the depth to cut its replacement, and the root diameter. Take the clearance as a quarter of the module.",
    given: { blankDiameter: "132 mm", teeth: "42" },
    find: ["module", "wholeDepth", "rootDiameter"],
    vary: { module: oneOf(["1 mm", "2 mm", "3 mm", "4 mm", "5 mm", "6 mm"]), teeth: between("18", "90", 1) },
    derive: ["blankDiameter"],
  },
  {
    id: "spur-gear-pair",
    title: "A pair of spur gears",
    model: "spur-gear",
    system: "si",
    wording:
      "A pinion of {teeth} teeth and module {module}, turning at {driverSpeed}, drives a wheel of {mateTeeth} teeth. Find the centre distance, the velocity ratio (driven speed over driving speed) and the speed of the wheel.",
    given: { module: "4 mm", teeth: "20", mateTeeth: "50", driverSpeed: "1440 rpm" },
    find: ["centreDistance", "velocityRatio", "drivenSpeed"],
    vary: {
      module: STANDARD_MODULES,
      teeth: between("18", "30", 1),
      mateTeeth: between("36", "90", 1),
      driverSpeed: oneOf(["720 rpm", "960 rpm", "1440 rpm"]),
    },
  },
  {
    id: "spur-gear-diametral-pitch",
    title: "An inch gear",
    model: "spur-gear",
    system: "us",
    wording:
      "A gear for an old lathe has {teeth} teeth and a diametral pitch of {diametralPitch}. Find its pitch diameter, blank diameter and circular pitch.",
    given: { diametralPitch: "12 /in", teeth: "40" },
    find: ["pitchDiameter", "blankDiameter", "circularPitch"],
    vary: {
      diametralPitch: oneOf(["8 /in", "10 /in", "12 /in", "14 /in", "16 /in", "20 /in"]),
      teeth: between("20", "100", 1),
    },
  },
];
