import { between, oneOf, type Problem } from "@/lib/problems/problem";
import { extendedProblems } from "./extended-problems";
import { fitProblems } from "./fit-problems";

const TWO_TESTS = {
  exponent: between("0.25", "0.48", 0.01),
  testSpeed1: between("75 m/min", "85 m/min", 5),
  testLife1: between("35 min", "60 min", 5),
  testSpeed2: between("100 m/min", "110 m/min", 5),
};

const HIGH_SPEED_STEEL = { exponent: oneOf(["0.1", "0.125", "0.15"]), testLife1: between("2 h", "5 h", 0.5) };

export const problems: readonly Problem[] = [
  {
    id: "taylor-two-tests",
    title: "Taylor's constants from two tests",
    model: "taylor",
    wording:
      "A tool lasts {testLife1} at {testSpeed1}, and {testLife2} at {testSpeed2}, with the same feed and depth of cut. Find the exponent and the constant of Taylor's equation, and the life at {cuttingSpeed}.",
    given: {
      testLife1: "20 min",
      testSpeed1: "110 m/min",
      testLife2: "40 min",
      testSpeed2: "85 m/min",
      cuttingSpeed: "95 m/min",
    },
    find: ["exponent", "constant", "toolLife"],
    vary: {
      exponent: between("0.2", "0.4", 0.01),
      testSpeed1: between("110 m/min", "130 m/min", 5),
      testLife1: between("10 min", "20 min", 1),
      testSpeed2: between("80 m/min", "90 m/min", 5),
      cuttingSpeed: between("95 m/min", "105 m/min", 5),
    },
    derive: ["testLife2"],
  },
  {
    id: "taylor-speed-cut",
    title: "What a slower speed buys",
    model: "taylor",
    wording:
      "A tool follows Taylor's equation with an exponent of {exponent} and a constant of {constant}. The cutting speed is reduced to {speedRatio} of its former value. Find the ratio of the new life to the old, and the increase as a share of the old life.",
    given: { exponent: "0.5", constant: "400 m/min", speedRatio: "50 %" },
    find: ["lifeRatio", "lifeChange"],
    vary: {
      exponent: between("0.25", "0.5", 0.05),
      constant: between("250 m/min", "600 m/min", 50),
      speedRatio: between("50 %", "90 %", 5),
    },
  },
  {
    id: "taylor-speed-for-life",
    title: "The speed for a chosen life",
    model: "taylor",
    wording:
      "Trials with one insert give {testLife1} of life at {testSpeed1} and {testLife2} at {testSpeed2}. At what speed will an edge last {toolLife}?",
    given: {
      testLife1: "20 min",
      testSpeed1: "110 m/min",
      testLife2: "40 min",
      testSpeed2: "85 m/min",
      toolLife: "30 min",
    },
    find: ["cuttingSpeed"],
    vary: {
      exponent: between("0.2", "0.4", 0.01),
      testSpeed1: between("110 m/min", "130 m/min", 5),
      testLife1: between("10 min", "20 min", 1),
      testSpeed2: between("80 m/min", "90 m/min", 5),
      toolLife: between("25 min", "45 min", 5),
    },
    derive: ["testLife2"],
  },
  {
    id: "taylor-regrind-interval",
    title: "A speed to suit the regrinding interval",
    model: "taylor",
    wording:
      "A tool needs regrinding after {testLife1} of cutting at {testSpeed1}, but after only {testLife2} at {testSpeed2}. Find Taylor's exponent and constant, and the speed that gives {toolLife} between regrinds.",
    given: {
      testLife1: "90 min",
      testSpeed1: "25 m/min",
      testLife2: "20 min",
      testSpeed2: "35 m/min",
      toolLife: "60 min",
    },
    find: ["exponent", "constant", "cuttingSpeed"],
    vary: {
      exponent: between("0.12", "0.22", 0.01),
      testSpeed1: between("24 m/min", "28 m/min", 1),
      testLife1: between("80 min", "150 min", 10),
      testSpeed2: between("32 m/min", "36 m/min", 1),
      toolLife: between("40 min", "60 min", 5),
    },
    derive: ["testLife2"],
  },
  {
    id: "taylor-life-below-tests",
    title: "Life at a speed below the tests",
    model: "taylor",
    wording:
      "A turning tool lasts {testLife1} at {testSpeed1} and {testLife2} at {testSpeed2}. What life does Taylor's equation predict at {cuttingSpeed}?",
    given: {
      testLife1: "40 min",
      testSpeed1: "80 m/min",
      testLife2: "25 min",
      testSpeed2: "100 m/min",
      cuttingSpeed: "40 m/min",
    },
    find: ["toolLife"],
    vary: { ...TWO_TESTS, cuttingSpeed: between("40 m/min", "65 m/min", 5) },
    derive: ["testLife2"],
  },
  {
    id: "taylor-life-above-tests",
    title: "Life at a speed above the tests",
    model: "taylor",
    wording:
      "An edge wears out in {testLife1} at {testSpeed1}, and in {testLife2} at {testSpeed2}. To meet an order, the speed is raised to {cuttingSpeed}. How long will an edge last?",
    given: {
      testLife1: "40 min",
      testSpeed1: "80 m/min",
      testLife2: "25 min",
      testSpeed2: "100 m/min",
      cuttingSpeed: "120 m/min",
    },
    find: ["toolLife"],
    vary: { ...TWO_TESTS, cuttingSpeed: between("120 m/min", "140 m/min", 5) },
    derive: ["testLife2"],
  },
  {
    id: "taylor-one-test",
    title: "Life from one test and an exponent",
    model: "taylor",
    wording:
      "A high-speed steel tool cuts mild steel for {testLife1} at {testSpeed1}. Taking Taylor's exponent as {exponent}, find its life at {cuttingSpeed}.",
    given: { testLife1: "5 h", testSpeed1: "25 m/min", exponent: "0.125", cuttingSpeed: "40 m/min" },
    find: ["toolLife"],
    vary: {
      ...HIGH_SPEED_STEEL,
      testSpeed1: between("24 m/min", "28 m/min", 1),
      cuttingSpeed: between("32 m/min", "40 m/min", 1),
    },
  },
  {
    id: "taylor-cost-of-hurrying",
    title: "The cost of hurrying a steel tool",
    model: "taylor",
    wording:
      "At {testSpeed1} a high-speed steel tool runs for {testLife1} between regrinds. An operator speeds the job up to {cuttingSpeed}. If Taylor's exponent is {exponent}, how long does the tool now last?",
    given: { testSpeed1: "18 m/min", testLife1: "3 h", cuttingSpeed: "24 m/min", exponent: "0.125" },
    find: ["toolLife"],
    vary: {
      ...HIGH_SPEED_STEEL,
      testSpeed1: between("16 m/min", "20 m/min", 1),
      cuttingSpeed: between("22 m/min", "26 m/min", 1),
    },
  },
  {
    id: "taylor-break-even",
    title: "Which of two tools lasts longer",
    model: "taylor",
    wording:
      "On one job, a tool has a Taylor exponent of {exponent} and a constant of {constant}. A rival tool has an exponent of {exponent2} and a constant of {constant2}. At what speed do they last equally long, and for how long?",
    given: { exponent: "0.25", constant: "240 m/min", exponent2: "0.45", constant2: "480 m/min" },
    find: ["breakEvenSpeed", "breakEvenLife"],
    vary: {
      exponent: between("0.2", "0.25", 0.01),
      constant: between("200 m/min", "260 m/min", 10),
      exponent2: between("0.4", "0.45", 0.01),
      constant2: between("420 m/min", "500 m/min", 10),
    },
  },
  ...fitProblems,
  ...extendedProblems,
];
