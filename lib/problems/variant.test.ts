import { describe, expect, it } from "vitest";
import changeGears from "../models/change-gears.model";
import taper from "../models/taper.model";
import taylor from "../models/taylor.model";
import { variableIn } from "../solver/variable";
import type { UnitSystem } from "../units/kinds";
import { type Quantity, readQuantity } from "../units/quantity";
import { between, oneOf, type Problem, type Range } from "./problem";
import { choicesOf, measuredText, roundIn } from "./round-values";
import { variantOf } from "./variant";

const diameter = variableIn(taper.variables, "largeDiameter");
const seeds = Array.from({ length: 30 }, (_, seed) => String(seed));

function valuesOf(range: Range, system: UnitSystem, variable = diameter): string[] {
  const choices = choicesOf(range, variable, system);
  return Array.from({ length: choices.count }, (_, place) => choices.at(place));
}

const cone: Problem = {
  id: "cone",
  title: "Cone",
  model: "taper",
  wording: "{largeDiameter} {smallDiameter} {taperLength}",
  given: { largeDiameter: "80 mm", smallDiameter: "50 mm", taperLength: "100 mm" },
  find: ["halfAngle"],
  vary: { largeDiameter: between("50 mm", "90 mm", 5), smallDiameter: between("40 mm", "70 mm", 5) },
};

describe("round values", () => {
  it("keep their trailing zeros", () => {
    expect(valuesOf(between("1 mm", "1.5 mm", 0.25), "si")).toEqual(["1.00 mm", "1.25 mm", "1.50 mm"]);
  });

  it("pass through zero without a minus sign", () => {
    const angle = variableIn(taper.variables, "halfAngle");
    expect(valuesOf(between("-0.2°", "0.1°", 0.1), "us", angle)).toEqual(["−0.2°", "−0.1°", "0.0°", "0.1°"]);
  });

  it("are round in the other system too, and stay inside the range", () => {
    expect(valuesOf(between("50 mm", "70 mm", 5), "us")).toEqual(["2.0 in", "2.2 in", "2.4 in", "2.6 in"]);
    expect(valuesOf(oneOf(["10 mm"], ["3/8 in"]), "us")).toEqual(["3/8 in"]);
    expect(roundIn("50 mm", diameter, "us")).toBe("2.0 in");
    expect(roundIn("2 mm", diameter, "us")).toBe("0.080 in");
    expect(roundIn("210 GPa", { symbol: "E", name: "Modulus", kind: "stress" }, "us")).toBe("30 Mpsi");
    expect(roundIn("6 in", diameter, "si")).toBe("150 mm");
  });

  it("round a tie the same way whatever its last bits", () => {
    const beside = [readQuantity("120 mm", "length") as Quantity];
    const texts = [1 - 1e-14, 1, 1 + 1e-14].map((noise) =>
      measuredText(0.12345 * noise, "1.234 mm", diameter, "si", beside),
    );
    expect(texts).toEqual(["123.5 mm", "123.5 mm", "123.5 mm"]);
  });

  it.each([
    [0.720412, "0.39 mm", "0.72 mm"],
    [1.0312, "0.37 mm", "1.03 mm"],
    [0.44, "0.40 mm", "0.44 mm"],
    [2, "2.0 mm", "2.0 mm"],
    [49.4321, "50 mm", "49.43 mm"],
    [92.84321, "0.35 mm", "92.8 mm"],
  ])("show a derived %d mm beside %s as %s", (millimetres, peer, text) => {
    const beside = [readQuantity(peer, "length") as Quantity];
    expect(measuredText(millimetres / 1000, "0.3125 mm", diameter, "si", beside)).toBe(text);
  });
});

describe("a variant", () => {
  it.each(["si", "us"] as const)("is possible, and its key follows from its printed text in %s units", (system) => {
    for (const seed of seeds) {
      const { given, solution } = variantOf(cone, taper, seed, system);
      const [large = 0, small = 0, length = 0] = Object.values(given).map(Number.parseFloat);
      expect(large).toBeGreaterThan(small);
      expect(solution.values.halfAngle).toBeCloseTo(Math.atan((large - small) / (2 * length)), 12);
    }
  });

  it("derives a given from the drawn state and rounds it before solving", () => {
    const problem: Problem = {
      ...cone,
      model: "taylor",
      given: { testSpeed1: "100 m/min", testLife1: "60 min", testSpeed2: "200 m/min", testLife2: "4 min" },
      find: ["exponent"],
      vary: { exponent: oneOf(["0.3"]) },
      derive: ["testLife2"],
    };
    const { given, solution } = variantOf(problem, taylor, "a");
    expect(given.testLife2).toBe("5.95 min");
    expect(solution.values.exponent).toBeCloseTo(Math.log(2) / Math.log(60 / 5.95), 12);
  });

  it("has an exact gear train", () => {
    const problem: Problem = {
      ...cone,
      given: { leadScrewPitch: "6 mm", threadPitch: "2 mm" },
      find: [],
      vary: { threadPitch: oneOf(["1.5 mm", "1.31 mm"]) },
    };
    const pitches = seeds.slice(0, 8).map((seed) => variantOf(problem, changeGears, seed).given.threadPitch);
    expect(new Set(pitches)).toEqual(new Set(["1.5 mm"]));
  });

  it.each([
    [between("90 mm", "50 mm"), /Large diameter: the range runs backwards/],
    [between("5 kg", "9 kg"), /Large diameter: "kg" is a unit of a mass/],
    [between("50 mm", "90 mm", 0), /step must be a number above 0/],
    [between("10 mm", "20 mm"), /no sound problem\. With large diameter \d+\.?\d* mm/],
  ])("explains the impossible range %j", (range, message) => {
    const problem = { ...cone, vary: { largeDiameter: range } };
    expect(() => variantOf(problem, taper, "a")).toThrow(message);
  });
});
