import { defineModel } from "../solver/solve-model";
import { common } from "./common-variables";
import { relation } from "./relation";
import { taylorLaw, taylorVariables, testChecks, testRelations } from "./taylor-law";

const CANCELS = "Divide Taylor's equation at the working speed by the same at the test, and the constant cancels.";
const EQUAL_LIFE = { units: { breakEvenLife: "min" } };

export default defineModel({
  id: "taylor",
  title: "Taylor tool life",
  summary: "The constants from two tests, life at any speed, and the speed at which two tools break even.",
  variables: {
    ...taylorVariables,
    cuttingSpeed: common.cuttingSpeed,
    toolLife: common.toolLife,
    speedRatio: {
      symbol: "k_V",
      name: "Speed ratio",
      kind: "fraction",
      note: "The working speed over that of test 1.",
    },
    lifeRatio: { symbol: "k_T", name: "Life ratio", kind: "number", note: "The working life over that of test 1." },
    lifeChange: {
      symbol: "δ_T",
      name: "Change in life",
      kind: "fraction",
      above: -1,
      aliases: ["percentage increase in tool life"],
    },
    timePerPiece: { symbol: "t_m", name: "Cutting time per piece", kind: "time" },
    piecesPerEdge: {
      symbol: "n_p",
      name: "Pieces per edge",
      kind: "number",
      mayRoundDown: true,
      aliases: ["components between regrinds"],
    },
    exponent2: { ...taylorVariables.exponent, symbol: "n_2", name: "Exponent of the rival tool", aliases: [] },
    constant2: { symbol: "C_2", name: "Constant of the rival tool", kind: "speed" },
    breakEvenSpeed: {
      symbol: "V_b",
      name: "Break-even speed",
      kind: "speed",
      note: "The speed at which both tools last equally long.",
    },
    breakEvenLife: { symbol: "T_b", name: "Break-even life", kind: "time" },
  },
  relations: [
    ...testRelations,
    taylorLaw(
      "Taylor's equation",
      "cuttingSpeed",
      "toolLife",
      "Speed times life to the power n is the same for every cut with this tool and work.",
    ),
    relation(
      "Life compared with test 1",
      "toolLife = testLife1 * (testSpeed1 / cuttingSpeed)^(1 / exponent)",
      CANCELS,
      {
        cost: 1.6,
        forms: [
          "cuttingSpeed = testSpeed1 * (testLife1 / toolLife)^exponent",
          "exponent = ln(testSpeed1 / cuttingSpeed) / ln(toolLife / testLife1)",
        ],
      },
    ),
    relation(
      "Life compared with test 2",
      "toolLife = testLife2 * (testSpeed2 / cuttingSpeed)^(1 / exponent)",
      CANCELS,
      {
        cost: 1.7,
        forms: [
          "cuttingSpeed = testSpeed2 * (testLife2 / toolLife)^exponent",
          "exponent = ln(testSpeed2 / cuttingSpeed) / ln(toolLife / testLife2)",
        ],
      },
    ),
    relation(
      "Speed ratio",
      "speedRatio = cuttingSpeed / testSpeed1",
      "The working speed is compared with that of test 1.",
    ),
    relation("Life ratio", "lifeRatio = toolLife / testLife1", "The working life is compared with that of test 1."),
    relation(
      "Taylor's equation in ratios",
      "speedRatio * lifeRatio^exponent = 1",
      "Divide Taylor's equation after the change by the same before it, and the constant cancels.",
    ),
    relation("Change in life", "lifeChange = lifeRatio - 1", "The change is measured against the original life."),
    relation(
      "Pieces per edge",
      "piecesPerEdge = toolLife / timePerPiece",
      "Only time spent cutting uses up the edge. Round down to count finished pieces.",
    ),
    relation(
      "Where the two lines cross",
      "breakEvenLife = (constant / constant2)^(1 / (exponent - exponent2))",
      "At one speed and one life both tools' equations hold. Divide one by the other, and the speed cancels.",
      EQUAL_LIFE,
    ),
    taylorLaw(
      "Break-even speed",
      "breakEvenSpeed",
      "breakEvenLife",
      "The crossing point lies on the first tool's line.",
    ),
    relation(
      "Break-even speed",
      "breakEvenSpeed * breakEvenLife^exponent2 = constant2",
      "The crossing point lies on the rival tool's line.",
      EQUAL_LIFE,
    ),
  ],
  checks: testChecks,
  mistakes: [
    {
      id: "exponent-inverted",
      message:
        "You seem to have used 1/n for n. Speed varies as life to the power n, and life as speed to the power 1/n, both inversely.",
      instead: { exponent: "1 / exponent" },
    },
    {
      id: "ratio-upside-down",
      message:
        "You seem to have one ratio upside down, which changes the sign of the exponent. A higher speed must give a shorter life.",
      instead: { exponent: "-exponent" },
    },
    {
      id: "life-in-seconds",
      message:
        "You seem to have put the life in seconds. The constant is the speed for one minute of life, so the life goes in minutes.",
      instead: { constant: "constant * 60^exponent" },
    },
    {
      id: "ratio-for-change",
      message: "You seem to have given the new life as a share of the old. The change is that ratio less 1.",
      instead: { lifeChange: "lifeRatio" },
    },
  ],
  typical: {
    exponent: "0.23",
    constant: "310 m/min",
    testLife1: "47 min",
    testLife2: "13 min",
    toolLife: "26 min",
    timePerPiece: "1.7 min",
    exponent2: "0.41",
    constant2: "520 m/min",
  },
  example: {
    given: {
      testSpeed1: "100 m/min",
      testLife1: "45 min",
      testSpeed2: "140 m/min",
      testLife2: "12 min",
      cuttingSpeed: "120 m/min",
    },
    find: ["exponent", "constant", "toolLife"],
  },
});
