import type { Relation } from "../solver/model";
import { defineModel } from "../solver/solve-model";
import { common } from "./common-variables";
import { relation } from "./relation";
import { taylorVariables } from "./taylor-law";

const LAW_UNITS = { si: ["m/min", "mm/rev", "mm"], us: ["ft/min", "in/rev", "in"] } as const;

/** The extended equation for one set of conditions, once for each system that its constant may be quoted in. */
function extendedLaw(
  title: string,
  [speed, life, feed, depth]: readonly [string, string, string, string],
  why: string,
): Relation[] {
  return Object.entries(LAW_UNITS).map(([lawUnits, units]) =>
    relation(title, `${speed} * ${life}^exponent * ${feed}^feedExponent * ${depth}^depthExponent = constant`, why, {
      when: { lawUnits },
      forms: [`${life} = (constant / (${speed} * ${feed}^feedExponent * ${depth}^depthExponent))^(1 / exponent)`],
      units: { [speed]: units[0], [life]: "min", [feed]: units[1], [depth]: units[2] },
    }),
  );
}

const CANCELS = "Divide the equation for the new cut by the same for the test, and the constant and the units cancel.";

export default defineModel({
  id: "taylor-extended",
  title: "Extended Taylor equation",
  summary: "Tool life when feed and depth of cut change as well as speed.",
  variables: {
    exponent: taylorVariables.exponent,
    feedExponent: { symbol: "p", name: "Feed exponent", kind: "number", atLeast: 0, usual: [0, 1] },
    depthExponent: { symbol: "q", name: "Depth exponent", kind: "number", atLeast: 0, usual: [0, 1] },
    testSpeed: { symbol: "V_1", name: "Speed in the test", kind: "speed" },
    testFeed: { symbol: "f_1", name: "Feed in the test", kind: "feed" },
    testDepth: { symbol: "d_1", name: "Depth in the test", kind: "length" },
    testLife: { symbol: "T_1", name: "Life in the test", kind: "time" },
    constant: {
      symbol: "C",
      name: "Taylor constant",
      kind: "speedNumber",
      note: "A bare number, for m/min, min, mm/rev and mm unless the law's units are set otherwise.",
    },
    cuttingSpeed: common.cuttingSpeed,
    feed: common.feed,
    depthOfCut: common.depthOfCut,
    toolLife: common.toolLife,
    speedRatio: { symbol: "k_V", name: "Speed ratio", kind: "fraction", note: "The new speed over that of the test." },
    feedRatio: { symbol: "k_f", name: "Feed ratio", kind: "fraction", note: "The new feed over that of the test." },
    depthRatio: { symbol: "k_d", name: "Depth ratio", kind: "fraction", note: "The new depth over that of the test." },
    lifeRatio: { symbol: "k_T", name: "Life ratio", kind: "fraction", note: "The new life over that of the test." },
  },
  options: {
    lawUnits: {
      type: "choice",
      name: "Units of the constant",
      choices: { si: "m/min, min, mm/rev, mm", us: "ft/min, min, in/rev, in" },
      default: "si",
    },
  },
  relations: [
    ...extendedLaw(
      "The equation at the test",
      ["testSpeed", "testLife", "testFeed", "testDepth"],
      "One test fixes the constant. Its value belongs to the units used here.",
    ),
    ...extendedLaw(
      "Extended Taylor equation",
      ["cuttingSpeed", "toolLife", "feed", "depthOfCut"],
      "The same constant holds for every cut with this tool and work.",
    ),
    relation("Speed ratio", "speedRatio = cuttingSpeed / testSpeed", "The new speed is compared with the test's."),
    relation("Feed ratio", "feedRatio = feed / testFeed", "The new feed is compared with the test's."),
    relation("Depth ratio", "depthRatio = depthOfCut / testDepth", "The new depth is compared with the test's."),
    relation("Life ratio", "lifeRatio = toolLife / testLife", "The new life is compared with the test's."),
    relation(
      "The equation in ratios",
      "speedRatio * lifeRatio^exponent * feedRatio^feedExponent * depthRatio^depthExponent = 1",
      CANCELS,
      { forms: ["lifeRatio = (1 / (speedRatio * feedRatio^feedExponent * depthRatio^depthExponent))^(1 / exponent)"] },
    ),
  ],
  mistakes: [
    {
      id: "exponents-swapped",
      message: "You seem to have swapped the exponents of feed and depth. The feed has p and the depth has q.",
      instead: { feedExponent: "depthExponent", depthExponent: "feedExponent" },
    },
    {
      id: "exponent-inverted",
      message:
        "You seem to have raised to the power n where 1/n is needed. The equation holds Tⁿ, so the life is its nth root.",
      instead: { exponent: "1 / exponent" },
    },
    {
      id: "speed-alone",
      message: "You seem to have allowed for the speed alone. The feed and the depth of cut change the life too.",
      instead: { feedExponent: "0", depthExponent: "0" },
    },
  ],
  typical: {
    exponent: "0.17",
    feedExponent: "0.55",
    depthExponent: "0.28",
    testSpeed: "42 m/min",
    testFeed: "0.23 mm/rev",
    testDepth: "2.1 mm",
    testLife: "55 min",
    feed: "0.34 mm/rev",
    depthOfCut: "3.3 mm",
    toolLife: "19 min",
  },
  example: {
    given: {
      exponent: "0.15",
      feedExponent: "0.6",
      depthExponent: "0.3",
      constant: "40",
      cuttingSpeed: "45 m/min",
      feed: "0.25 mm/rev",
      depthOfCut: "2 mm",
    },
    find: ["toolLife"],
  },
});
