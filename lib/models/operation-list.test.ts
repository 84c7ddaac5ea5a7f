import katex from "katex";
import { describe, expect, it } from "vitest";
import { stepToTex } from "../solver/step-tex";
import model from "./operation-list.model";

const cut = (length, spindleSpeed, feed) => ({
  length: `${length} mm`,
  spindleSpeed: `${spindleSpeed} rpm`,
  feed: `${feed} mm/rev`,
});
const solve = (operations, given = {}) => model.solve({ given, options: { operations } });

const BUSH = [
  { time: "0.08 min" },
  { kind: "index", repeats: 6 },
  { kind: "change", repeats: 7 },
  { kind: "cut", time: "0.2 min" },
  cut(75, 710, 0.15),
  cut(25, 350, 0.25),
  cut(75, 254, 0.3),
  cut(55, 254, 0.3),
  cut(15, 254, 0.15),
];

describe("operation-list", () => {
  it("times the turret-lathe bush at 4.2 min, and 5.04 with the allowance", () => {
    const { values } = solve(BUSH, { indexTime: "0.08 min", changeTime: "3 s", fatigueAllowance: "20 %" });
    expect(values.handlingTime / 60).toBeCloseTo(0.91, 9);
    expect(values.cuttingTime / 60).toBeCloseTo(3.29, 2);
    expect(values.cycleTime / 60).toBeCloseTo(4.2, 2);
    expect(values.standardTime / 60).toBeCloseTo(5.04, 2);
  });

  it("lends the list's feed and speed to the cuts that state none", () => {
    const rows = [{ length: "175 mm", repeats: 3 }, { length: "25 mm", repeats: 3 }, cut(10, 100, 0.1)];
    const { values } = solve(rows, { feed: "0.3 mm/rev", spindleSpeed: "440 rpm" });
    expect(values.cuttingTime / 60).toBeCloseTo(600 / 132 + 1, 9);
  });

  it("works a spindle speed out from a cutting speed, in inches too", () => {
    const outcome = solve([{ length: "6 in", feed: "0.01 ipr", cuttingSpeed: "100 sfm", diameter: "2 in" }]);
    expect(outcome.values.cuttingTime / 60).toBeCloseTo(Math.PI, 9);
    expect(stepToTex(outcome.steps[0], model.variables).flat().join("")).toContain("12 \\times 100");
  });

  it("counts the set-up once in a batch", () => {
    const given = { batchSize: "50", setupTime: "1 h", fatigueAllowance: "10 %" };
    expect(solve([{ time: "2 min" }], given).values.batchTime / 60).toBeCloseTo(170, 9);
  });

  it("keeps a name out of the formulas", () => {
    const { steps } = solve([{ ...cut(10, 100, 0.1), name: "it's $\\frac{<b>" }]);
    expect(steps[0].title).toBe("Operation 1: it's $\\frac{<b>");
    for (const tex of steps.flatMap((step) => stepToTex(step, model.variables).flat()))
      expect(katex.renderToString(tex, { strict: "error" })).toContain("<math");
  });

  it.each([
    [[], "The list is empty"],
    ["turn the bar", "must be a list of rows"],
    [[null], "Operation 1: it must be an object"],
    [[{ lenght: "5 mm" }], 'no field "lenght"'],
    [[{ kind: "weld" }], "its kind must be"],
    [[{ name: "Load" }], "Operation 1 (Load). Give its time."],
    [[{ kind: "index" }], "the time for each index"],
    [[{ time: 2 }], "The unit is missing"],
    [[{ ...cut(5, 100, 0.1), time: "1 min" }], "travel or its time, not both"],
    [[cut(5, 100, 0)], "The feed must be more than 0"],
    [[{ length: "5 mm", feed: "0.1 mm", cuttingSpeed: "30 m/min" }], "Give the diameter"],
    [[{ time: "1 min", repeats: 1.5 }], "whole number"],
    [Array(101).fill({ time: "1 s" }), "at most 100 operations"],
  ])("explains what is wrong with bad list %#", (operations, cause) => {
    expect(solve(operations).faults[0].message).toContain(cause);
  });

  it("refuses a total as a given", () => {
    expect(solve([{ time: "1 min" }], { handlingTime: "2 min" }).faults[0].message).toContain("Add a row instead");
  });
});
