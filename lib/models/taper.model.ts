import { defineModel } from "../solver/solve-model";
import { common } from "./common-variables";
import { relation, SELDOM } from "./relation";

const SWING =
  "The whole length between centres swings through the half angle, until the cone's side lies parallel to the bed.";

export default defineModel({
  id: "taper",
  title: "Taper turning",
  summary: "Compound-rest angle, conicity, tailstock set-over, and time at constant surface speed.",
  variables: {
    largeDiameter: { symbol: "D_1", name: "Large diameter", kind: "length" },
    smallDiameter: { symbol: "D_2", name: "Small diameter", kind: "length", atLeast: 0 },
    taperLength: { symbol: "l", name: "Taper length", kind: "length", note: "Along the axis." },
    workLength: {
      symbol: "L",
      name: "Length between centres",
      kind: "length",
      aliases: ["work length", "overall length"],
    },
    halfAngle: {
      symbol: "α",
      name: "Half angle",
      kind: "angle",
      below: "90 deg",
      aliases: ["compound rest angle", "swivel angle", "half taper angle"],
    },
    includedAngle: {
      symbol: "θ",
      name: "Included angle",
      kind: "angle",
      below: "180 deg",
      aliases: ["cone angle", "full taper angle"],
    },
    conicity: {
      symbol: "K",
      name: "Conicity",
      kind: "number",
      aliases: ["taper ratio", "taper per foot", "rate of taper"],
      note: "Change of diameter over length, such as 1:20 or 0.6 in/ft.",
    },
    setOver: { symbol: "S", name: "Tailstock set-over", kind: "length", aliases: ["tailstock offset"] },
    cuttingSpeed: common.cuttingSpeed,
    feed: { ...common.feed, note: "Along the side of the cone." },
    depthOfCut: common.depthOfCut,
    removalRate: common.removalRate,
    cuttingTime: common.cuttingTime,
    largeEndSpindleSpeed: { symbol: "N_1", name: "Spindle speed at the large end", kind: "rotation" },
    smallEndSpindleSpeed: { symbol: "N_2", name: "Spindle speed at the small end", kind: "rotation" },
    slantLength: { symbol: "l_s", name: "Slant length", kind: "length", auxiliary: true },
    coneArea: { symbol: "A", name: "Area of the cone", kind: "area", auxiliary: true },
  },
  relations: [
    relation(
      "Half angle of the cone",
      "tan(halfAngle) = (largeDiameter - smallDiameter) / (2 * taperLength)",
      "The radius changes by half the difference in diameter over the taper's length. The compound rest is swivelled to this angle.",
    ),
    relation("Included angle", "includedAngle = 2 * halfAngle", "The included angle spans both sides of the cone."),
    relation(
      "Conicity",
      "conicity = (largeDiameter - smallDiameter) / taperLength",
      "Conicity is the change of diameter in each unit of length.",
    ),
    relation(
      "Conicity and half angle",
      "tan(halfAngle) = conicity / 2",
      "The radius changes half as fast as the diameter.",
    ),
    relation("Tailstock set-over", "setOver = workLength * tan(halfAngle)", SWING),
    relation(
      "Tailstock set-over",
      "setOver = workLength * (largeDiameter - smallDiameter) / (2 * taperLength)",
      SWING,
      { cost: 1.5 },
    ),
    relation("Tailstock set-over", "setOver = workLength * conicity / 2", SWING, { cost: 1.2 }),
    relation(
      "Slant length",
      "slantLength = sqrt(taperLength^2 + ((largeDiameter - smallDiameter) / 2)^2)",
      "The tool travels along the side of the cone, which is longer than its axis.",
    ),
    relation(
      "Slant length",
      "slantLength = taperLength / cos(halfAngle)",
      "The tool travels along the side of the cone, which is longer than its axis.",
    ),
    relation(
      "Area of the cone",
      "coneArea = pi * (largeDiameter + smallDiameter) * slantLength / 2",
      "The surface is the mean circumference times the slant length.",
    ),
    relation(
      "Area of the cone",
      "coneArea = pi * (largeDiameter^2 - smallDiameter^2) / (4 * sin(halfAngle))",
      "The surface is the ring seen from the end, stretched by the slope of the cone.",
      SELDOM,
    ),
    relation(
      "Time at constant surface speed",
      "cuttingTime = coneArea / (cuttingSpeed * feed)",
      "The tool sweeps a ribbon one feed wide at the cutting speed, until it has covered the whole cone.",
    ),
    relation(
      "Spindle speed at the large end",
      "largeEndSpindleSpeed = cuttingSpeed / (pi * largeDiameter)",
      "The largest circumference needs the fewest revolutions to keep up the cutting speed.",
    ),
    relation(
      "Spindle speed at the small end",
      "smallEndSpindleSpeed = cuttingSpeed / (pi * smallDiameter)",
      "The smallest circumference needs the most revolutions to keep up the cutting speed.",
    ),
    relation(
      "Speeds at the two ends",
      "largeEndSpindleSpeed * largeDiameter = smallEndSpindleSpeed * smallDiameter",
      "The surface speed is the same at both ends.",
      SELDOM,
    ),
    relation(
      "Removal rate",
      "removalRate = cuttingSpeed * feed * depthOfCut",
      "The section of the cut sweeps through the work at the cutting speed.",
    ),
  ],
  checks: [
    { holds: "largeDiameter > smallDiameter", message: "The large diameter must be more than the small diameter." },
    // A taper over the whole length may come out a little longer from a rounded angle or set-over.
    {
      holds: "1.02 * workLength >= taperLength",
      message: "The taper cannot be longer than the length between centres.",
    },
    {
      holds: "setOver <= 0.07 * workLength",
      advisory: true,
      message:
        "Beyond a half angle of about 4° the centres no longer seat, so this set-over is impractical. Use the compound rest or a taper attachment.",
    },
  ],
  mistakes: [
    {
      id: "included-for-half-angle",
      message:
        "You seem to have used the included angle. The tool follows one side of the cone, which slopes at half of it.",
      instead: { halfAngle: "2 * halfAngle" },
    },
    {
      id: "half-for-included-angle",
      message:
        "You seem to have stopped at the half angle. The included angle spans both sides of the cone, so it is twice that.",
      instead: { includedAngle: "halfAngle" },
    },
    {
      id: "diameter-for-radius",
      message:
        "You seem to have left out the 2. Each side of the cone moves in by only half the difference in diameter.",
      instead: { halfAngle: "atan(2 * tan(halfAngle))", setOver: "2 * setOver" },
    },
    {
      id: "radius-for-diameter",
      message: "You seem to have used radii where the formula takes diameters.",
      instead: { largeDiameter: "largeDiameter / 2", smallDiameter: "smallDiameter / 2" },
    },
    {
      id: "taper-length-for-work-length",
      message: "You seem to have swung only the length of the taper. The whole length between centres swings.",
      instead: { workLength: "taperLength" },
    },
    {
      id: "work-length-for-taper-length",
      message:
        "You seem to have spread the change in diameter over the whole work. It happens over the length of the taper alone.",
      instead: { taperLength: "workLength" },
    },
  ],
  typical: {
    largeDiameter: "62 mm",
    smallDiameter: "43 mm",
    taperLength: "170 mm",
    workLength: "410 mm",
    cuttingSpeed: "130 m/min",
    feed: "0.22 mm/rev",
    depthOfCut: "1.7 mm",
  },
  example: {
    given: { largeDiameter: "45 mm", smallDiameter: "35 mm", taperLength: "120 mm", workLength: "200 mm" },
    find: ["halfAngle", "conicity", "setOver"],
  },
});
