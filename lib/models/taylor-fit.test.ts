import { describe, expect, it } from "vitest";
import { answersIn } from "./answers.fixture";
import fit from "./taylor-fit.model";

const CONSTANTS = { exponent: "", constant: "m/min" };
const solve = (tests, given = {}) => fit.solve({ given, options: { tests } });

describe("the Taylor fit", () => {
  it("recovers V T^0.25 = 400 from tests on that line, and predicts both ways", () => {
    const given = { cuttingSpeed: "160 m/min", toolLife: "81 min" };
    expect(
      answersIn(
        fit,
        given,
        { ...CONSTANTS, lifeAtSpeed: "min", speedForLife: "m/min" },
        { tests: "100 256\n200 16\n400 1" },
      ),
    ).toEqual({
      exponent: expect.closeTo(0.25, 10),
      constant: expect.closeTo(400, 8),
      lifeAtSpeed: expect.closeTo(39.0625, 8),
      speedForLife: expect.closeTo(400 / 3, 8),
    });
  });

  it("fits scattered tests in either direction", () => {
    // In powers of two the points are (6, 8), (7, 5) and (8, 0): Sxx = 2, Sxy = −8 and Syy = 98/3.
    const tests = "64 256\n128 32\n256 1";
    expect(answersIn(fit, {}, CONSTANTS, { tests })).toEqual({
      exponent: expect.closeTo(0.25, 10),
      constant: expect.closeTo(2 ** (7 + 13 / 12), 8),
    });
    expect(answersIn(fit, {}, CONSTANTS, { tests, scatter: "speed" }).exponent).toBeCloseTo(24 / 98, 10);
  });

  it("works in feet where the tests are in feet", () => {
    expect(solve("V (ft/min)\tT\n200\t16\n400\t1")).toMatchObject({
      system: "us",
      answers: [{ text: "0.25" }, { text: "400 ft/min" }],
    });
  });

  it("warns of a speed beyond the tests, and of a poor fit", () => {
    expect(solve("100 256\n200 16", { cuttingSpeed: "300 m/min" }).warnings[0].message).toContain("outside the range");
    expect(solve("100 256\n140 20\n160 90\n200 16").warnings[0].message).toContain("far from one line");
  });

  it.each([
    ["100 45", "at least two tests"],
    ["100 45\n100 40", "different speeds"],
    ["100 45\n150 60", "does not fall"],
    ["45 100\n7 150", "wrong way round"],
  ])("refuses %j", (tests, message) => {
    expect(solve(tests).faults[0].message).toContain(message);
  });
});
