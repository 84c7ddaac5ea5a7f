import { between, oneOf, type Problem } from "@/lib/problems/problem";
import { STANDARD_MODULES } from "../standard-modules";

const TABLE_SCREWS = oneOf(["4 mm", "5 mm", "6 mm"], ["0.2 in", "0.25 in"]);

export const problems: readonly Problem[] = [
  {
    id: "spur-gear-milling",
    title: "Preparing to mill a spur gear",
    model: "spur-gear",
    system: "si",
    wording:
      "A spur gear of {teeth} teeth and module {module} is to be milled with a cutter that leaves a clearance of {clearanceFactor} times the module. Find the blank diameter and the depth of cut, which is the whole depth of a tooth.",
    given: { module: "3 mm", teeth: "28", clearanceFactor: "0.25" },
    find: ["blankDiameter", "wholeDepth"],
    vary: { module: STANDARD_MODULES, teeth: between("18", "60", 1), clearanceFactor: oneOf(["0.157", "0.25"]) },
  },
  {
    id: "helix-lead-and-gears",
    title: "Gearing up for a helix",
    model: "helical-milling",
    wording:
      "Flutes with a helix angle of {helixAngle} are to be milled in a blank {diameter} in diameter. The table screw has a pitch of {tableScrewPitch} and the dividing head a 40 to 1 worm. Find the lead of the helix, the lead of the machine and the exact ratio, drivers over driven, that the change gears should have.",
    given: { diameter: "60 mm", helixAngle: "20 deg", tableScrewPitch: "6 mm" },
    find: ["lead", "machineLead", "gearRatio"],
    vary: {
      diameter: between("40 mm", "100 mm", 5),
      helixAngle: between("15 deg", "35 deg", 1),
      tableScrewPitch: TABLE_SCREWS,
    },
  },
  {
    id: "helix-table-angle",
    title: "The table angle for a given lead",
    model: "helical-milling",
    wording:
      "A groove with a lead of {lead} is wanted on a roller {diameter} in diameter. The table screw has a pitch of {tableScrewPitch} and the dividing head a 40 to 1 worm. Through what angle is the table swivelled, and what ratio, drivers over driven, must the change gears have?",
    given: { lead: "600 mm", diameter: "75 mm", tableScrewPitch: "5 mm" },
    find: ["helixAngle", "gearRatio"],
    vary: {
      lead: oneOf(
        ["320 mm", "360 mm", "400 mm", "420 mm", "480 mm", "560 mm", "600 mm", "640 mm", "720 mm"],
        ["12 in", "14 in", "15 in", "16 in", "18 in", "20 in", "24 in", "28 in", "30 in"],
      ),
      diameter: between("30 mm", "90 mm", 2),
      tableScrewPitch: TABLE_SCREWS,
    },
  },
  {
    id: "helical-gear-milling",
    title: "Milling a helical gear",
    model: "helical-milling",
    system: "si",
    wording:
      "A helical gear has {teeth} teeth, a normal module of {normalModule} and a helix angle of {helixAngle}. Find its pitch diameter, its blank diameter, the lead of its teeth and the virtual number of teeth, unrounded, for which the cutter is chosen.",
    given: { teeth: "24", normalModule: "3 mm", helixAngle: "25 deg" },
    find: ["diameter", "blankDiameter", "lead", "virtualTeeth"],
    vary: { teeth: between("16", "48", 1), normalModule: STANDARD_MODULES, helixAngle: between("15 deg", "35 deg", 1) },
  },
];
