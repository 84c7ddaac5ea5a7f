import { describe, expect, it } from "vitest";
import { solveProblem } from "../problems/problem-file";

const conflicts = ({ warnings }) => warnings.filter(({ kind }) => kind === "conflict").map(({ message }) => message);
const pass = { length: "500 mm", feed: "0.45 mm/rev", spindleSpeed: "100 rpm" };
const bar = { initialDiameter: "50 mm", spindleSpeed: "200 rpm", cuttingForce: "1600 N" };
const shank = { overhang: "40.4 mm", shankHeight: "19.0 mm", deflection: "0.0196 mm" };
const chip = { uncutThickness: "0.250 mm", chipThickness: "0.500 mm", uncutLength: "100 mm" };
const sharp = { feed: "0.200 mm", sideCuttingEdgeAngle: "0 deg", endCuttingEdgeAngle: "10.0 deg" };
const drills = {
  diameter1: "10 mm",
  diameter2: "20 mm",
  holeDepth: "30 mm",
  pointAngle: "118 deg",
  feedRate: "60 mm/min",
};
const roughing = { initialDiameter: "50 mm", finalDiameter: "38 mm", maxDepthOfCut: "2 mm" };

describe.each([
  ["turning", pass, "cuttingTime", "11.1 min", "8.00 min", { feedRate: "mm/min" }, /cutting time was set aside/],
  ["turning", bar, "cuttingPower", "838 W", "700 W", { torque: "N*m" }, /cutting power was set aside/],
  [
    "drilling",
    { diameter: "12.70 mm", feedRate: "188.0 mm/min" },
    "removalRate",
    "23800 mm^3/min",
    "23600 mm^3/min",
    { diameter: "mm" },
    /removal rate was set aside/,
  ],
  ["dynamometer", shank, "strain", "0.000343", "0.000300", { overhang: "mm" }, /strain.* was set aside/],
  ["orthogonal", chip, "chipLength", "50 mm", "30 mm", { chipRatio: "" }, /length was set aside/],
  ["surface-finish", sharp, "peakToValley", "35.3 um", "30.0 um", { averageRoughness: "um" }, /was set aside/],
  ["gang-drilling", drills, "cuttingTime", "0.600 min", "0.900 min", { removalRate: "mm^3/min" }, /time was set aside/],
  ["multi-pass-turning", roughing, "passes", "3", "2", { depthOfCut: "mm" }, /greatest depth of cut.*set aside/],
])("a redundant given in %s, beside %j", (model, others, name, rounded, wrong, find, message) => {
  const solve = (text) => solveProblem({ model, given: { ...others, [name]: text }, find });

  it("is no conflict where it is only rounded", () => {
    expect(solve(rounded).error).toBeUndefined();
    expect(conflicts(solve(rounded))).toEqual([]);
  });

  it("is a conflict where it is wrong, and the answer is still given", () => {
    expect(solve(wrong).error).toBeUndefined();
    expect(conflicts(solve(wrong))).toEqual([expect.stringMatching(message)]);
  });
});

describe("a default that is asked for", () => {
  const allowanceFor = (cuttingTime) =>
    solveProblem({ model: "turning", given: { ...pass, cuttingTime }, find: { allowance: "mm" } });

  it("is derived, or kept where rounding alone would make it impossible", () => {
    expect(allowanceFor("12 min").values.allowance).toBeCloseTo(40);
    expect(allowanceFor("11.1 min").values.allowance).toBe(0);
  });

  it("is refused where the givens rule it out", () => {
    expect(allowanceFor("8.00 min").error).toMatch(/allowance/);
  });
});

it("remarks on a default that gives way to an odd value", () => {
  const given = { ...chip, chipLength: "20 mm", width: "3 mm" };
  expect(solveProblem({ model: "orthogonal", given, find: { chipRatio: "" } }).warnings).toMatchObject([
    { kind: "range", message: expect.stringMatching(/side.flow/i) },
  ]);
});

it("takes the light-cut form where a removal rate was worked out by it", () => {
  const given = {
    cuttingSpeed: "100 m/min",
    feed: "0.2 mm",
    depthOfCut: "2 mm",
    removalRate: "40 cm3/min",
    specificEnergy: "3 J/mm3",
  };
  const result = solveProblem({ model: "turning", given, find: { cuttingPower: "kW" } });
  expect(result.values.cuttingPower).toBeCloseTo(2);
  expect(result.warnings).toEqual([]);
});

it("stops only the answers that rest on a formula beyond its limit", () => {
  const given = { diameter: "20 mm", depthOfCut: "12 mm", width: "20 mm", feedRate: "100 mm/min" };
  expect(solveProblem({ model: "milling", given, find: { removalRate: "cm^3/min" } })).toMatchObject({
    values: { removalRate: expect.closeTo(24) },
    warnings: [{ kind: "range" }],
  });
  expect(solveProblem({ model: "milling", given, find: { approach: "mm" } }).error).toMatch(/radius/);
});

it.each([
  [
    "taper",
    { halfAngle: "2.86 deg", largeDiameter: "50 mm", smallDiameter: "30 mm", workLength: "200 mm" },
    "setOver",
    "mm",
    9.992,
  ],
  [
    "drilling",
    { diameter: "10 mm", holeDepth: "30 mm", pointAllowance: "0 mm", feedRate: "60 mm/min" },
    "cuttingTime",
    "min",
    0.5,
  ],
  ["multi-pass-turning", { initialDiameter: "50 mm", finalDiameter: "38 mm", passes: "3" }, "maxDepthOfCut", "mm", 2],
  ["multi-pass-turning", { initialDiameter: "50 mm", maxDepthOfCut: "2 mm", passes: "3" }, "finalDiameter", "mm", 38],
  ["milling", { length: "300 mm", approach: "0 mm", feedRate: "100 mm/min" }, "cuttingTime", "min", 3],
  ["oblique", { chipFlowAngle: "8 deg", sideCuttingEdgeAngle: "0 deg", sideRake: "5 deg" }, "backRake", "deg", 8],
])("solves %s at the edge of the possible: %j", (model, given, name, unit, value) => {
  expect(solveProblem({ model, given, find: { [name]: unit } }).values[name]).toBeCloseTo(value);
});
