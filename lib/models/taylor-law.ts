import type { Check, Relation } from "../solver/model";
import type { Variable } from "../solver/variable";
import { relation } from "./relation";

/** Taylor's constants and the two tests that fix them, for every model that needs a tool life. */
export const taylorVariables = {
  exponent: {
    symbol: "n",
    name: "Taylor exponent",
    kind: "number",
    atMost: 1,
    usual: [0.05, 0.8],
    aliases: ["tool life exponent", "index"],
  },
  constant: {
    symbol: "C",
    name: "Taylor constant",
    kind: "speed",
    note: "The speed at which the tool would last one minute.",
  },
  testSpeed1: { symbol: "V_1", name: "Speed in test 1", kind: "speed", aliases: ["first speed", "original speed"] },
  testLife1: {
    symbol: "T_1",
    name: "Life in test 1",
    kind: "time",
    aliases: ["first tool life", "original tool life"],
  },
  testSpeed2: { symbol: "V_2", name: "Speed in test 2", kind: "speed", aliases: ["second speed"] },
  testLife2: { symbol: "T_2", name: "Life in test 2", kind: "time", aliases: ["second tool life"] },
} as const satisfies Record<string, Variable>;

/** Taylor's equation for one pair of speed and life variables. */
export function taylorLaw(title: string, speed: string, life: string, why: string): Relation {
  return relation(title, `${speed} * ${life}^exponent = constant`, why, { units: { [life]: "min" } });
}

export const testRelations: readonly Relation[] = [
  relation(
    "Two tests on one line",
    "testSpeed1 * testLife1^exponent = testSpeed2 * testLife2^exponent",
    "Both tests obey Taylor's equation with the same constant. Taking logarithms frees the exponent.",
    {
      units: { testLife1: "min", testLife2: "min" },
      forms: ["exponent = ln(testSpeed2 / testSpeed1) / ln(testLife1 / testLife2)"],
    },
  ),
  taylorLaw(
    "Taylor's equation at test 1",
    "testSpeed1",
    "testLife1",
    "Any test on the line gives the constant, which is the speed for one minute of life.",
  ),
  taylorLaw("Taylor's equation at test 2", "testSpeed2", "testLife2", "The second test lies on the same line."),
];

export const testChecks: readonly Check[] = [
  { holds: "testSpeed1 != testSpeed2", message: "The two tests must be run at different speeds." },
  {
    holds: "(testSpeed2 - testSpeed1) * (testLife2 - testLife1) < 0",
    message: "The test at the higher speed must have the shorter life.",
  },
];
