import { defineModel } from "../solver/solve-model";
import { gear } from "./gear-variables";
import { relation, SELDOM } from "./relation";

const TWO_ADDENDA =
  "The teeth stand one module above the pitch circle on each side, which adds two to the tooth count.";
const TOUCHING = "The pitch circles touch, so the shafts are the sum of the two pitch radii apart.";
const INCH_FORM = { cost: 1.1 };

export default defineModel({
  id: "spur-gear",
  title: "Spur gear",
  summary: "Blank size, pitch and tooth depth from the module or diametral pitch, and a pair's centres and speeds.",
  variables: {
    module: { ...gear.normalModule, symbol: "m", name: "Module", aliases: [], note: "Pitch diameter for each tooth." },
    diametralPitch: {
      symbol: "P_d",
      name: "Diametral pitch",
      kind: "perLength",
      aliases: ["DP"],
      note: "Teeth for each inch of pitch diameter.",
    },
    teeth: { ...gear.teeth, atLeast: 3 },
    pitchDiameter: { symbol: "D", name: "Pitch diameter", kind: "length", aliases: ["PCD", "pitch circle diameter"] },
    blankDiameter: gear.blankDiameter,
    circularPitch: { symbol: "p", name: "Circular pitch", kind: "length" },
    addendum: { symbol: "h_a", name: "Addendum", kind: "length" },
    clearanceFactor: {
      symbol: "k_c",
      name: "Clearance factor",
      kind: "number",
      usual: [0.1, 0.4],
      note: "Clearance over module: 0.25, or 0.157 in older books.",
    },
    clearance: { symbol: "c", name: "Clearance", kind: "length" },
    dedendum: { symbol: "h_f", name: "Dedendum", kind: "length" },
    wholeDepth: { symbol: "h", name: "Whole depth", kind: "length", aliases: ["tooth depth", "depth of cut"] },
    rootDiameter: { symbol: "D_r", name: "Root diameter", kind: "length" },
    toothThickness: {
      symbol: "s",
      name: "Tooth thickness",
      kind: "length",
      aliases: ["circular thickness"],
      note: "Along the pitch circle, with no backlash.",
    },
    pressureAngle: { symbol: "α", name: "Pressure angle", kind: "angle", below: "45 deg", usual: ["14 deg", "30 deg"] },
    baseDiameter: { symbol: "D_b", name: "Base diameter", kind: "length" },
    mateTeeth: {
      symbol: "z_2",
      name: "Teeth of the driven gear",
      kind: "count",
      aliases: ["wheel teeth", "mating gear"],
    },
    centreDistance: { symbol: "a", name: "Centre distance", kind: "length" },
    velocityRatio: {
      symbol: "i",
      name: "Velocity ratio",
      kind: "number",
      aliases: ["speed ratio"],
      note: "Driven speed over driving speed.",
    },
    driverSpeed: { symbol: "N_1", name: "Driving speed", kind: "rotation" },
    drivenSpeed: { symbol: "N_2", name: "Driven speed", kind: "rotation" },
  },
  relations: [
    relation(
      "Pitch diameter",
      "pitchDiameter = module * teeth",
      "The module is the pitch diameter that each tooth accounts for.",
    ),
    relation(
      "Diametral pitch",
      "diametralPitch = teeth / pitchDiameter",
      "Diametral pitch counts the teeth for each inch of pitch diameter.",
    ),
    relation(
      "Module and diametral pitch",
      "module = 1 / diametralPitch",
      "One is diameter over teeth and the other teeth over diameter. An inch is 25.4 mm.",
    ),
    relation(
      "Circular pitch",
      "circularPitch = pi * module",
      "The pitch circle is π times its diameter, and is shared among the teeth.",
    ),
    relation(
      "Circular pitch",
      "circularPitch = pi / diametralPitch",
      "The pitch circle is π times its diameter, and is shared among the teeth.",
      INCH_FORM,
    ),
    relation(
      "Circular pitch",
      "circularPitch = pi * pitchDiameter / teeth",
      "The pitch circle is shared equally among the teeth.",
      { cost: 1.3 },
    ),
    relation("Blank diameter", "blankDiameter = module * (teeth + 2)", TWO_ADDENDA),
    relation("Blank diameter", "blankDiameter = (teeth + 2) / diametralPitch", TWO_ADDENDA, INCH_FORM),
    relation(
      "Blank diameter",
      "blankDiameter = pitchDiameter + 2 * addendum",
      "The teeth stand one addendum above the pitch circle on each side.",
      { cost: 1.2 },
    ),
    relation("Addendum", "addendum = module", "A standard full-depth tooth rises one module above the pitch circle."),
    relation(
      "Addendum",
      "addendum = 1 / diametralPitch",
      "A standard full-depth tooth rises one module above the pitch circle, and the module is the inverse of the diametral pitch.",
      INCH_FORM,
    ),
    relation(
      "Clearance",
      "clearance = clearanceFactor * module",
      "The gap under the mate's tip is a fixed part of the module.",
      { cost: 1.2 },
    ),
    relation(
      "Dedendum",
      "dedendum = (1 + clearanceFactor) * module",
      "The space must take the mate's addendum and leave the clearance below it.",
    ),
    relation(
      "Dedendum",
      "dedendum = addendum + clearance",
      "The space must take the mate's addendum and leave the clearance below it.",
    ),
    relation(
      "Whole depth",
      "wholeDepth = (2 + clearanceFactor) * module",
      "The cutter goes in by two addenda and the clearance.",
    ),
    relation(
      "Whole depth",
      "wholeDepth = (2 + clearanceFactor) / diametralPitch",
      "The cutter goes in by two addenda and the clearance.",
      INCH_FORM,
    ),
    relation(
      "Whole depth",
      "wholeDepth = addendum + dedendum",
      "The tooth stands partly above the pitch circle and partly below it.",
    ),
    relation(
      "Root diameter",
      "rootDiameter = blankDiameter - 2 * wholeDepth",
      "The spaces are cut to the whole depth on each side of the blank.",
    ),
    relation(
      "Root diameter",
      "rootDiameter = pitchDiameter - 2 * dedendum",
      "The roots lie one dedendum inside the pitch circle on each side.",
    ),
    relation(
      "Root diameter",
      "rootDiameter = module * (teeth - 2 * (1 + clearanceFactor))",
      "The roots lie one dedendum inside the pitch circle on each side.",
      SELDOM,
    ),
    relation(
      "Tooth thickness",
      "toothThickness = circularPitch / 2",
      "With no backlash, tooth and space share the pitch equally.",
    ),
    relation(
      "Base diameter",
      "baseDiameter = pitchDiameter * cos(pressureAngle)",
      "The base circle touches the line of action, which crosses the pitch circle at the pressure angle.",
    ),
    relation("Centre distance", "centreDistance = module * (teeth + mateTeeth) / 2", TOUCHING),
    relation("Centre distance", "centreDistance = (teeth + mateTeeth) / (2 * diametralPitch)", TOUCHING, INCH_FORM),
    relation(
      "Centre distance",
      "centreDistance = pitchDiameter * (1 + 1 / velocityRatio) / 2",
      `${TOUCHING} The driven gear's is the driver's divided by the velocity ratio.`,
      { cost: 1.5 },
    ),
    relation(
      "Velocity ratio",
      "velocityRatio = teeth / mateTeeth",
      "Each tooth of the driver moves the driven gear on by one tooth.",
    ),
    relation(
      "Velocity ratio",
      "velocityRatio = drivenSpeed / driverSpeed",
      "The velocity ratio compares the driven shaft's speed with the driver's.",
    ),
  ],
  defaults: [
    {
      equation: "clearanceFactor = 0.25",
      why: "The clearance is taken as a quarter of the module, as on the standard basic rack.",
    },
    { equation: "pressureAngle = 20deg", why: "The pressure angle is taken as the usual 20°." },
  ],
  checks: [
    { holds: "blankDiameter > pitchDiameter", message: "The blank must be larger than the pitch circle." },
    {
      holds: "teeth >= 12",
      advisory: true,
      message: "Standard teeth are badly undercut on a gear with fewer than 12, and form cutters stop there.",
    },
  ],
  mistakes: [
    {
      id: "one-addendum",
      message: "You seem to have added one addendum. A diameter crosses the teeth on both sides, so add two.",
      instead: { blankDiameter: "pitchDiameter + module" },
    },
    {
      id: "no-clearance",
      message: "You seem to have left out the clearance. The dedendum is more than the addendum.",
      instead: { wholeDepth: "2 * module", dedendum: "module" },
    },
    {
      id: "diameters-added",
      message: "You seem to have added the pitch diameters. The centre distance is the sum of the radii.",
      instead: { centreDistance: "2 * centreDistance" },
    },
    {
      id: "ratio-inverted",
      message: "Your ratio seems to be upside down. The gear with more teeth turns more slowly.",
      instead: { velocityRatio: "1 / velocityRatio" },
    },
  ],
  typical: {
    module: "3.1 mm",
    teeth: "29",
    mateTeeth: "67",
    clearanceFactor: "0.23",
    pressureAngle: "21 deg",
    driverSpeed: "930 rpm",
  },
  example: { given: { module: "3 mm", teeth: "24" }, find: ["pitchDiameter", "blankDiameter", "wholeDepth"] },
});
