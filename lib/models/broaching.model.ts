import { defineModel } from "../solver/solve-model";
import { efficiencyMultiplied } from "./common-mistakes";
import { common } from "./common-variables";
import { relation } from "./relation";
import { losslessDrive, powerAtMotor, powerFromRemoval } from "./spindle-power";

export default defineModel({
  id: "broaching",
  title: "Broaching",
  summary: "Teeth in the cut, force and power, and the length of broach and stroke that the stock needs.",
  variables: {
    teethInCut: {
      symbol: "z_c",
      name: "Teeth in the cut",
      kind: "count",
      aliases: ["teeth engaged", "teeth in contact"],
      note: "The most that cut at one time.",
    },
    length: { symbol: "L", name: "Length of cut", kind: "length", aliases: ["work length", "hole length"] },
    pitch: { symbol: "p", name: "Tooth pitch", kind: "length" },
    risePerTooth: {
      symbol: "f_z",
      name: "Rise per tooth",
      kind: "feedPerTooth",
      aliases: ["cut per tooth", "feed per tooth", "step"],
      usual: ["0.005 mm", "0.5 mm"],
      note: "On the radius, for a round broach.",
    },
    width: { ...common.width, aliases: ["keyway width"], note: "The whole length of edge on one tooth." },
    holeDiameter: { symbol: "D", name: "Hole diameter", kind: "length", note: "For a round broach." },
    specificEnergy: common.specificEnergy,
    forcePerTooth: { symbol: "F_z", name: "Force on one tooth", kind: "force" },
    cuttingForce: { ...common.cuttingForce, aliases: ["broaching force", "pull", "broaching load"] },
    cuttingSpeed: { ...common.cuttingSpeed, aliases: ["ram speed"], usual: ["0.5 m/min", "120 m/min"] },
    cuttingPower: common.cuttingPower,
    stock: {
      symbol: "h",
      name: "Stock",
      kind: "length",
      aliases: ["keyway depth", "total depth"],
      note: "On the radius, for a round broach.",
    },
    cuttingTeeth: { symbol: "z", name: "Rising teeth", kind: "count", aliases: ["cutting teeth", "roughing teeth"] },
    finishingTeeth: { symbol: "z_f", name: "Finishing teeth", kind: "count", atLeast: 0, aliases: ["sizing teeth"] },
    toothedLength: { symbol: "L_b", name: "Toothed length", kind: "length", aliases: ["effective length of broach"] },
    stroke: { symbol: "L_t", name: "Stroke", kind: "length", aliases: ["travel"] },
    cuttingTime: { ...common.cuttingTime, units: { si: "s", us: "s" }, note: "For the cutting stroke alone." },
    removalRate: { ...common.removalRate, note: "With the most teeth in the cut." },
    efficiency: common.efficiency,
    motorPower: common.motorPower,
  },
  relations: [
    relation(
      "Teeth in the cut",
      "teethInCut = ceil(length / pitch)",
      "The number in the work alternates as teeth enter and leave. The larger number sets the force, so round up.",
    ),
    relation(
      "Force on one tooth",
      "forcePerTooth = specificEnergy * risePerTooth * width",
      "Energy per volume is also force per area, and each tooth cuts a section of rise times width.",
    ),
    relation("Broaching force", "cuttingForce = teethInCut * forcePerTooth", "All the teeth in the work cut at once."),
    relation("Cutting power", "cuttingPower = cuttingForce * cuttingSpeed", "Power is force times speed."),
    relation(
      "Removal rate",
      "removalRate = teethInCut * risePerTooth * width * cuttingSpeed",
      "Each tooth in the work sweeps its own section at the cutting speed.",
    ),
    { ...powerFromRemoval, cost: 2.5 },
    relation("Edge of a round tooth", "width = pi * holeDiameter", "A round tooth cuts along its whole circumference."),
    relation(
      "Rising teeth",
      "cuttingTeeth = ceil(stock / risePerTooth)",
      "Each tooth takes one rise, and together they must take all the stock.",
    ),
    relation(
      "Toothed length",
      "toothedLength = (cuttingTeeth + finishingTeeth) * pitch",
      "Each tooth, with its gullet, takes up one pitch.",
    ),
    relation("Cutting time", "cuttingTime = stroke / cuttingSpeed", "One stroke finishes the part."),
    powerAtMotor,
  ],
  defaults: [
    { equation: "finishingTeeth = 0", why: "No finishing teeth are given, so only the rising teeth are counted." },
    {
      equation: "stroke = toothedLength + length",
      why: "The stroke is taken as the least that carries every tooth right through the work.",
    },
    losslessDrive,
  ],
  checks: [
    {
      holds: "teethInCut >= 2",
      advisory: true,
      message: "With fewer than two teeth in the cut, the work can drop between them. Use a finer pitch.",
    },
  ],
  mistakes: [
    efficiencyMultiplied,
    {
      id: "one-tooth",
      message: "It looks as if only one tooth was counted. Every tooth in the work adds its own force.",
      instead: { cuttingForce: "forcePerTooth" },
    },
    {
      id: "teeth-rounded-down",
      message:
        "It looks as if the number of teeth in the cut was rounded down. The greatest force comes with the larger number.",
      instead: { teethInCut: "floor(length / pitch)" },
    },
  ],
  typical: {
    length: "53 mm",
    pitch: "11 mm",
    risePerTooth: "0.057 mm/tooth",
    width: "13 mm",
    specificEnergy: "3.7 J/mm^3",
    cuttingSpeed: "6.1 m/min",
    stock: "3.1 mm",
    finishingTeeth: "5",
    stroke: "830 mm",
    efficiency: "0.77",
  },
  example: {
    given: {
      length: "45 mm",
      pitch: "10 mm",
      risePerTooth: "0.06 mm/tooth",
      width: "12 mm",
      specificEnergy: "4 J/mm^3",
      cuttingSpeed: "6 m/min",
    },
    find: ["teethInCut", "cuttingForce", "cuttingPower"],
  },
});
