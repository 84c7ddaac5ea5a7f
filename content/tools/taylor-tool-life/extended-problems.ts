import { between, oneOf, type Problem, type Range } from "@/lib/problems/problem";

type Condition = "cuttingSpeed" | "feed" | "depthOfCut";
type Raised = Readonly<Partial<Record<Condition, string>>>;

interface Trial {
  readonly wording: string;
  readonly given: Readonly<Record<string, string>> & Readonly<Record<"testSpeed" | "testFeed" | "testDepth", string>>;
}

const MILD_STEEL: Trial = {
  wording:
    "A tool follows the extended Taylor equation with exponents of {exponent} for life, {feedExponent} for feed and {depthExponent} for depth. It lasts {testLife} at {testSpeed}, {testFeed} and a depth of {testDepth}.",
  given: {
    exponent: "0.13",
    feedExponent: "0.6",
    depthExponent: "0.3",
    testSpeed: "40 m/min",
    testFeed: "0.25 mm/rev",
    testDepth: "2 mm",
    testLife: "60 min",
  },
};

const ALLOY_STEEL: Trial = {
  wording:
    "Tests on an alloy steel give Taylor exponents of {exponent} for life, {feedExponent} for feed and {depthExponent} for depth, and the tool lasts {testLife} at {testSpeed}, {testFeed} and a depth of {testDepth}.",
  given: {
    exponent: "0.13",
    feedExponent: "0.77",
    depthExponent: "0.37",
    testSpeed: "30 m/min",
    testFeed: "0.3 mm/rev",
    testDepth: "2.5 mm",
    testLife: "60 min",
  },
};

const TRIAL_RANGES = {
  exponent: between("0.12", "0.18", 0.01),
  feedExponent: between("0.5", "0.75", 0.05),
  depthExponent: between("0.2", "0.35", 0.05),
  testSpeed: between("25 m/min", "45 m/min", 5),
  testFeed: between("0.2 mm/rev", "0.4 mm/rev", 0.05),
  testDepth: between("1.5 mm", "3 mm", 0.5),
  testLife: between("45 min", "90 min", 15),
};

/** A problem in which some of a trial's conditions are raised and the rest are kept, in every variant too. */
function raising(id: string, title: string, trial: Trial, raised: Raised): Problem {
  const { testSpeed, testFeed, testDepth } = trial.given;
  const ratio = (condition: Condition): Range => oneOf(raised[condition] ? ["1.1", "1.2", "1.25"] : ["1"]);
  const at = (condition: Condition): string => `${raised[condition] ? "raised to" : "kept at"} {${condition}}`;
  return {
    id,
    title,
    model: "taylor-extended",
    wording: `${trial.wording} Find its life with the speed ${at("cuttingSpeed")}, the feed ${at("feed")} and the depth ${at("depthOfCut")}.`,
    given: { ...trial.given, cuttingSpeed: testSpeed, feed: testFeed, depthOfCut: testDepth, ...raised },
    find: ["toolLife"],
    vary: {
      ...TRIAL_RANGES,
      speedRatio: ratio("cuttingSpeed"),
      feedRatio: ratio("feed"),
      depthRatio: ratio("depthOfCut"),
    },
    derive: ["cuttingSpeed", "feed", "depthOfCut"],
  };
}

export const extendedProblems: readonly Problem[] = [
  raising("taylor-all-raised", "Raising speed, feed and depth together", MILD_STEEL, {
    cuttingSpeed: "50 m/min",
    feed: "0.3125 mm/rev",
    depthOfCut: "2.5 mm",
  }),
  raising("taylor-speed-raised", "Raising the speed alone", MILD_STEEL, { cuttingSpeed: "50 m/min" }),
  raising("taylor-feed-raised", "Raising the feed alone", MILD_STEEL, { feed: "0.3125 mm/rev" }),
  raising("taylor-depth-raised", "Raising the depth alone", MILD_STEEL, { depthOfCut: "2.5 mm" }),
  raising("taylor-alloy-speed-raised", "A faster cut in alloy steel", ALLOY_STEEL, { cuttingSpeed: "36 m/min" }),
  raising("taylor-alloy-feed-raised", "A coarser feed in alloy steel", ALLOY_STEEL, { feed: "0.36 mm/rev" }),
  raising("taylor-alloy-depth-raised", "A deeper cut in alloy steel", ALLOY_STEEL, { depthOfCut: "3 mm" }),
  raising("taylor-alloy-all-raised", "A heavier cut all round in alloy steel", ALLOY_STEEL, {
    cuttingSpeed: "36 m/min",
    feed: "0.36 mm/rev",
    depthOfCut: "3 mm",
  }),
];
