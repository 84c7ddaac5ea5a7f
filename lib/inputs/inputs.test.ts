import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { solvers } from "../models";
import changeGears from "../models/change-gears.model";
import orthogonal from "../models/orthogonal.model";
import taper from "../models/taper.model";
import { isPossible } from "../solver/variable";
import { toSI } from "../units/unit";
import { readField } from "./field";
import { findVariables } from "./find-variable";
import { inputsOf, inSystem, requestOf } from "./inputs";
import { inputsFromQuery, inputsToQuery } from "./link";
import { sliderRange } from "./slider-range";

const start = inputsOf(taper, {
  given: { largeDiameter: "80.0 mm", smallDiameter: "1 1/2 in", taperLength: "127 mm" },
  find: ["halfAngle"],
});
const answersOf = (solver, inputs, mark) => solver.solve(requestOf(inputs, mark)).answers?.map(({ text }) => text);

describe("the unit switch", () => {
  it("converts the givens, and changing back restores what was typed", () => {
    const us = inSystem(start, "us", taper);
    expect(us.given).toMatchObject({
      largeDiameter: { text: "3.1496", unit: "in" },
      smallDiameter: { text: "1 1/2" },
      taperLength: { text: "5" },
    });
    expect(inSystem(us, "si", taper).given.largeDiameter).toEqual({ text: "80.0", unit: "mm" });
  });

  it("leaves a thread's pitch as it is", () => {
    const inputs = inputsOf(changeGears, { given: { leadScrewPitch: "4 tpi", threadPitch: "1.5 mm" } });
    expect(inSystem(inputs, "us", changeGears).given).toEqual(inputs.given);
  });
});

describe("a link", () => {
  it("from the first release still opens", () => {
    const query = new URLSearchParams(
      "x.largeDiameter=80+mm&x.smallDiameter=50+mm&x.taperLength=80+mm&x.find=halfAngle&x.units=si&y.feed=1",
    );
    expect(answersOf(taper, inputsFromQuery(query, taper, "x."))).toEqual(["10.62°"]);
    expect(inputsFromQuery(query, taper, "z.")).toBeUndefined();
  });

  it("restores any text with the same reading, in any locale", () => {
    const text = fc.oneof(fc.string(), fc.constantFrom("1,250", "0,5", "90 ", "1e", "-", "3 in", "9 9/64", "9 cm x"));
    const property = fc.property(text, fc.constantFrom("mm", "in"), fc.constantFrom(".", ","), (typed, unit, mark) => {
      const inputs = { ...start, given: { ...start.given, largeDiameter: { text: typed, unit } } };
      const restored = inputsFromQuery(new URLSearchParams(String(inputsToQuery(inputs, taper, "", mark))), taper);
      expect(answersOf(taper, restored)).toEqual(answersOf(taper, inputs, mark));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it.each(solvers)("keeps the givens and options of $id apart", ({ variables, options }) => {
    const keys = [...Object.keys(variables), ...Object.keys(options), "find", "units"];
    expect(new Set(keys).size).toBe(keys.length);
  });
});

it.each(solvers)("gives each slider of $id possible ends around its value", (solver) => {
  const inputs = inputsOf(solver, solver.example);
  expect(answersOf(solver, inputs)).toEqual(solver.solve(solver.example).answers.map(({ text }) => text));
  for (const [name, field] of Object.entries(inputs.given)) {
    const variable = solver.variables[name];
    const { value, unit } = readField(field, variable);
    const { min, max } = sliderRange(variable, value, unit);
    const ends = [min, max].map((end) => toSI(end, unit));
    expect(
      ends.every((end) => isPossible(variable, end)) && Math.min(...ends) <= value && value <= Math.max(...ends),
      name,
    ).toBe(true);
  }
});

it.each([
  ["tangential force", "cuttingForce"],
  ["feed force", "feedForce"],
  ["cutting ratio", "chipRatio"],
  ["unit horsepower", "specificEnergy"],
  ["phi", "shearAngle"],
  ["Fc", "cuttingForce"],
  ["τs", "shearStress"],
  ["R", "resultantForce"],
  ["r", "chipRatio"],
])("finds %s", (typed, name) => {
  expect(findVariables(orthogonal.variables, Object.keys(orthogonal.variables), typed)[0].name).toBe(name);
});
