import { describe, expect, it } from "vitest";
import orthogonal from "../models/orthogonal.model";
import taylor from "../models/taylor.model";
import { reachOf } from "./reach";
import { stepToText } from "./step-text";

const solve = (given, find, options) => orthogonal.solve({ given, find, options });
const texts = ({ answers }) => answers.map(({ text }) => text);
const chip = { rakeAngle: "10 deg", uncutThickness: "0.2 mm", chipThickness: "0.4 mm" };

describe("the route", () => {
  it("has only the steps that the question needs", () => {
    const solution = solve({ ...chip, cuttingForce: "900 N", thrustForce: "400 N" }, ["shearAngle"]);
    expect(solution.steps.map(({ variable }) => variable)).toEqual(["chipRatio", "shearAngle"]);
    expect(texts(solution)).toEqual(["28.33°"]);
  });

  it("rearranges for the shear angle from the forces and the shear stress", () => {
    const cut = { rakeAngle: "5 deg", uncutThickness: "0.2 mm", width: "3 mm", shearStress: "400 MPa" };
    const solution = solve({ ...cut, cuttingForce: "1000 N", thrustForce: "500 N" }, ["shearAngle"]);
    expect(texts(solution)).toEqual(["17.33°"]);
    expect(solution.steps.map(({ kind }) => kind)).not.toContain("numeric");
  });

  it("shows a conversion of units, and the factor that a substitution needs", () => {
    const { steps } = solve({ diameter: "5 cm", spindleSpeed: "400 rpm" }, ["cuttingSpeed"]);
    expect(steps.flatMap((step) => stepToText(step, orthogonal.variables))).toEqual([
      "D = 5 cm",
      "D = 50 mm",
      "V = π × D × N",
      "V = π × 50 × 400 / 1000",
      "V = 62.83 m/min",
    ]);
  });
});

describe("assumptions", () => {
  it("are not made where measurements settle the answer", () => {
    expect(solve({ ...chip, frictionCoefficient: "1" }, ["shearAngle"]).assumptions).toEqual([]);
  });

  it.each([
    ["merchant", "27.5°", /Merchant/],
    ["lee-shaffer", "10°", /Lee and Shaffer/],
  ])("declare the theory %s", (theory, angle, name) => {
    const solution = solve({ rakeAngle: "10 deg", frictionCoefficient: "1" }, ["shearAngle"], { theory });
    expect(texts(solution)).toEqual([angle]);
    expect(solution.assumptions).toEqual([expect.stringMatching(name)]);
  });

  it("let a default give way to a value that can be derived", () => {
    expect(solve({ feed: "0.2 mm" }, ["uncutThickness"])).toMatchObject({
      answers: [{ text: "0.2 mm" }],
      assumptions: [expect.stringMatching(/approach angle/)],
    });
    expect(solve({ feed: "0.2 mm", depthOfCut: "2 mm", width: "4 mm" }, ["uncutThickness"])).toMatchObject({
      answers: [{ text: "0.1 mm" }],
      assumptions: [],
    });
  });
});

describe("givens", () => {
  it("that conflict are reported, and the one set aside is named", () => {
    const solution = solve({ ...chip, chipRatio: "0.95" }, ["shearAngle"]);
    expect(texts(solution)).toEqual(["28.33°"]);
    expect(solution.warnings).toMatchObject([
      { kind: "conflict", message: expect.stringMatching(/chip ratio.*set aside/s) },
    ]);
  });

  it("that differ only by their rounding do not conflict", () => {
    expect(solve({ ...chip, shearAngle: "28 deg" }, ["shearStrain"]).warnings).toEqual([]);
  });

  it("that are too few name those that would settle it", () => {
    expect(solve({ rakeAngle: "10 deg" }, ["shearAngle"]).faults).toMatchObject([
      { kind: "missing", variables: expect.arrayContaining(["chipRatio", "frictionCoefficient"]) },
    ]);
  });

  it("that are too few name the plain measurements before a derived one", () => {
    const given = { rakeAngle: "10 deg", chipRatio: "0.4", cuttingForce: "900 N", thrustForce: "400 N" };
    expect(solve(given, ["shearStress"]).faults[0].message).toMatch(/uncut thickness and width of cut.*uncut area/);
  });

  it.each([
    [{ ...chip, cuttingForce: "500 N", thrustForce: "-300 N" }, /friction force −208.6 N/],
    [{ ...chip, chipThickness: "-0.4 mm" }, /chip thickness must be more than 0/],
    [{ ...chip, rakeAngle: "10 mm" }, /Rake angle.*length/],
    [{ rakeAngel: "10 deg" }, /Did you mean rakeAngle/],
    [{ rakeAngle: "30 deg", chipRatio: "2.5" }, /upside down/],
  ])("that cannot be are refused by name: %j", (given, message) => {
    expect(solve(given, ["shearForce"]).faults[0].message).toMatch(message);
  });

  it("that repeat one test settle no exponent", () => {
    const given = { testSpeed1: "80 m/min", testLife1: "40 min", testSpeed2: "80 m/min", testLife2: "40 min" };
    expect(taylor.solve({ given, find: ["exponent"] }).faults[0].message).toMatch(/test/);
  });

  it("that could mean two things offer the other reading", () => {
    expect(solve({ depthOfCut: "0.2 mm", chipThickness: "0.4 mm" }, ["chipRatio"]).warnings).toMatchObject([
      { kind: "reading", readAs: "uncutThickness" },
    ]);
  });

  it("show what they settle, and what one more would open up", () => {
    const { found, unlocks } = reachOf(orthogonal, Object.keys(chip));
    expect(found).toEqual(expect.arrayContaining(["chipRatio", "shearAngle", "shearStrain"]));
    expect(found).not.toContain("chipVelocity");
    expect(unlocks.find(({ given }) => given === "cuttingSpeed").opens).toContain("chipVelocity");
  });
});
