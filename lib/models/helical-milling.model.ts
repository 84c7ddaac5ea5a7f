import { LARGEST_WHEEL, MOST_WHEELS } from "../setups/gear-train";
import { helixTrain, helixTrainSteps } from "../setups/helix-gears";
import { STANDARD_HEAD } from "../setups/indexing/head";
import type { Model } from "../solver/model";
import { defineModel } from "../solver/solve-model";
import type { Outcome, Request, Step } from "../solver/solver";
import { variableIn } from "../solver/variable";
import { common } from "./common-variables";
import { gear } from "./gear-variables";
import { relation, SELDOM } from "./relation";

const model = defineModel({
  id: "helical-milling",
  title: "Helical milling",
  summary: "Lead, table angle and change gears for a helix, and the blank and cutter for a helical gear.",
  variables: {
    diameter: {
      ...common.diameter,
      name: "Work or pitch diameter",
      aliases: ["pitch diameter", "work diameter"],
      note: "Where the helix angle is measured: for a gear, the pitch diameter.",
    },
    helixAngle: gear.helixAngle,
    lead: { symbol: "L_h", name: "Lead of the helix", kind: "length", note: "Advance along the axis in one turn." },
    tableScrewPitch: { symbol: "p_L", name: "Table screw pitch", kind: "pitch", aliases: ["lead screw pitch"] },
    wormRatio: {
      symbol: "R_w",
      name: "Worm ratio",
      kind: "number",
      note: "Turns of the dividing head's worm for one turn of the work.",
    },
    machineLead: {
      symbol: "L_m",
      name: "Lead of the machine",
      kind: "length",
      note: "The lead cut with gears of 1 to 1.",
    },
    gearRatio: {
      symbol: "i",
      name: "Change gear ratio",
      kind: "number",
      aliases: ["gearing ratio"],
      note: "Driver over driven. Ask for it to have the wheels chosen.",
    },
    normalModule: gear.normalModule,
    teeth: gear.teeth,
    transverseModule: {
      symbol: "m_t",
      name: "Transverse module",
      kind: "length",
      units: { us: "mm" },
      note: "Measured in the plane of the gear.",
    },
    blankDiameter: gear.blankDiameter,
    virtualTeeth: {
      symbol: "z_v",
      name: "Virtual number of teeth",
      kind: "number",
      aliases: ["equivalent teeth", "formative teeth"],
      note: "The form cutter is chosen for this number.",
    },
  },
  options: {
    gears: {
      type: "list",
      name: "Gear set",
      note: "Teeth of each change gear. Repeat a number for two wheels.",
      default: STANDARD_HEAD.gears,
      most: MOST_WHEELS,
      largest: LARGEST_WHEEL,
    },
  },
  relations: [
    relation(
      "Lead and helix angle",
      "tan(helixAngle) = pi * diameter / lead",
      "Unrolled, one turn of the helix is the hypotenuse of a triangle whose other sides are the circumference and the lead. The table is swivelled through the helix angle.",
    ),
    relation(
      "Lead of the machine",
      "machineLead = wormRatio * tableScrewPitch",
      "With gears of 1 to 1, the table screw turns as often as the worm while the work turns once.",
    ),
    relation(
      "Change gear ratio",
      "gearRatio = machineLead / lead",
      "The table screw drives the dividing head. A longer lead needs the work to turn more slowly, so driver over driven falls as the lead grows.",
    ),
    relation(
      "Pitch diameter",
      "diameter = normalModule * teeth / cos(helixAngle)",
      "The teeth slant, so round the gear they are further apart than the cutter's pitch.",
    ),
    relation(
      "Transverse module",
      "transverseModule = normalModule / cos(helixAngle)",
      "The teeth slant, so round the gear they are further apart than the cutter's pitch.",
    ),
    relation(
      "Pitch diameter",
      "diameter = transverseModule * teeth",
      "In the plane of the gear, each tooth accounts for one transverse module of diameter.",
    ),
    relation(
      "Lead of a helical gear",
      "lead = pi * normalModule * teeth / sin(helixAngle)",
      "One lead holds as many axial pitches as the gear has teeth.",
      { cost: 2.2 },
    ),
    relation(
      "Blank diameter",
      "blankDiameter = diameter + 2 * normalModule",
      "The cutter sets the height of the teeth, so the addendum is one normal module.",
    ),
    relation(
      "Blank diameter",
      "blankDiameter = normalModule * (teeth / cos(helixAngle) + 2)",
      "The blank is the pitch diameter and two addenda of one normal module.",
      SELDOM,
    ),
    relation(
      "Virtual number of teeth",
      "virtualTeeth = teeth / cos(helixAngle)^3",
      "Cut square to a tooth, the pitch cylinder is an ellipse. The tooth there has the shape of one on a larger spur gear, for which the cutter is chosen.",
    ),
  ],
  defaults: [{ equation: "wormRatio = 40", why: "The dividing head is taken to have the usual 40 to 1 worm." }],
  checks: [
    { holds: "blankDiameter > diameter", message: "The blank must be larger than the pitch diameter." },
    {
      holds: "helixAngle <= 50deg",
      advisory: true,
      message:
        "A universal table seldom swivels beyond 45° or 50°, so this helix needs a swivelling head. Check that the angle is measured from the axis.",
    },
  ],
  mistakes: [
    {
      id: "angle-from-the-end",
      message:
        "You seem to have multiplied by the tangent. The helix angle is measured from the axis, so the lead is the circumference divided by its tangent.",
      instead: { lead: "pi * diameter * tan(helixAngle)" },
    },
    {
      id: "ratio-inverted",
      message: "Your ratio seems to be upside down. Driver over driven is the machine's lead over the lead to be cut.",
      instead: { gearRatio: "1 / gearRatio" },
    },
    {
      id: "worm-left-out",
      message: "You seem to have left out the worm. The machine's lead is the screw's pitch times the worm ratio.",
      instead: { machineLead: "tableScrewPitch" },
    },
    {
      id: "spur-diameter",
      message: "You seem to have sized it as a spur gear. Divide by the cosine of the helix angle.",
      instead: { diameter: "normalModule * teeth" },
    },
  ],
  typical: { normalModule: "2.7 mm", teeth: "31", helixAngle: "23 deg", tableScrewPitch: "5.3 mm", wormRatio: "41" },
  example: { given: { diameter: "50 mm", helixAngle: "25 deg", tableScrewPitch: "5 mm" }, find: ["lead", "gearRatio"] },
});

/** A ratio is of no use until it is made of wheels, so where it is asked for, the working goes on to choose them. */
function solve(request: Request): Outcome {
  const outcome = model.solve(request);
  if (!outcome.ok || !request.find?.includes("gearRatio")) return outcome;
  const train = helixTrain(outcome.values, outcome.options);
  if (!train) return outcome;
  const lead = variableIn(model.variables, "lead");
  const steps: Step[] = [...outcome.steps, ...helixTrainSteps(train, outcome.values, lead, outcome.system)];
  return { ...outcome, steps };
}

const helicalMilling: Model = { ...model, solve };
export default helicalMilling;
