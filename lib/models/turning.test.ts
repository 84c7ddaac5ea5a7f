import { describe, expect, it } from "vitest";
import turning from "./turning.model";

const BAR = { initialDiameter: "100 mm", finalDiameter: "92 mm", spindleSpeed: "300 rpm", feed: "0.25 mm/rev" };
const STAINLESS = { material: "stainless-steel", tool: "tin-coated-carbide" };
const messages = (outcome) => outcome.warnings.map(({ message }) => message);

describe("turning", () => {
  it("removes the ring between the two diameters", () => {
    const { values } = turning.solve({ given: { ...BAR, specificEnergy: "2 J/mm^3" }, find: ["torque"] });
    // π/4 × (100² − 92²) × 75 mm/min; 2000 N/mm² × 1 mm², at a radius of 48 mm.
    expect(values.removalRate * 60e9).toBeCloseTo(90477.87, 1);
    expect(values.cuttingForce).toBeCloseTo(2000, 6);
    expect(values.torque).toBeCloseTo(96, 6);
  });

  it("finds the depth that stalls the motor, as the root that leaves a bar", () => {
    const { finalDiameter: _, ...settings } = BAR;
    // 2 J/mm³ × 1507.96 mm³/s × 1.25 / 0.8
    const motor = { motorPower: "4712.389 W", efficiency: "80 %", wearFactor: "1.25", specificEnergy: "2 J/mm^3" };
    const outcome = turning.solve({ given: { ...settings, ...motor }, find: ["depthOfCut"] });
    expect(outcome.values.depthOfCut).toBeCloseTo(0.004, 8);
    expect(outcome.warnings).toEqual([]);
    expect(outcome.steps.map(({ kind }) => kind)).not.toContain("numeric");
  });

  it("takes a cut to be light where no diameter is known, and says so", () => {
    const given = { cuttingSpeed: "100 m/min", feed: "0.3 mm/rev", depthOfCut: "2 mm" };
    const outcome = turning.solve({ given, find: ["removalRate"] });
    expect(outcome.values.removalRate * 1e9).toBeCloseTo(1000, 6);
    expect(outcome.assumptions).toEqual([expect.stringContaining("taken to be light")]);
    expect(turning.solve({ given, find: ["removalRate"], options: { basis: "mean" } }).ok).toBe(false);
  });

  it("refuses a cut deeper than the radius", () => {
    const outcome = turning.solve({
      given: { initialDiameter: "20 mm", depthOfCut: "12 mm" },
      find: ["finalDiameter"],
    });
    expect(outcome.faults[0].message).toContain("less than the bar's radius");
  });
});

describe("turning with a material chosen", () => {
  it("counts the drive's losses once", () => {
    const { values, steps } = turning.solve({ given: BAR, find: ["motorPower", "cuttingForce"], options: STAINLESS });
    // The table gives 3.0–5.2 J/mm³ at the motor.
    expect(values.motorPower / values.removalRate).toBeCloseTo(4.1e9, 0);
    expect(values.cuttingForce).toBeCloseTo(3280, 6);
    expect(steps.find(({ variable }) => variable === "specificEnergy").reason).toContain("3–5.2 J/mm³ at the motor");
  });

  it("uses the table's inch figures for a problem in inches", () => {
    const given = { initialDiameter: "4 in", length: "10 in" };
    const { values } = turning.solve({ given, find: ["cuttingTime"], options: STAINLESS });
    // 400 ft/min, the middle of 275–525, and 0.014 in/rev.
    expect(values.cuttingTime / 60).toBeCloseTo((Math.PI * 4 * 10) / (12 * 400 * 0.014), 8);
  });

  it("prefers a feed that the givens imply to the table's", () => {
    const given = { length: "100 mm", cuttingTime: "1 min", spindleSpeed: "500 rpm", depthOfCut: "1 mm" };
    const { values } = turning.solve({ given, find: ["cuttingForce"], options: STAINLESS });
    expect(values.cuttingForce).toBeCloseTo(3280 * 0.2, 6);
  });

  it("notes a speed outside the recommended range, and none inside it", () => {
    const at = (cuttingSpeed) =>
      messages(
        turning.solve({
          given: { initialDiameter: "50 mm", cuttingSpeed },
          find: ["spindleSpeed"],
          options: STAINLESS,
        }),
      );
    expect(at("300 m/min")).toEqual([expect.stringContaining("above the 55–200 m/min")]);
    expect(at("20 m/min")).toEqual([expect.stringContaining("below the 55–200 m/min")]);
    expect(at("200 m/min")).toEqual([]);
  });

  it("names the tools that the table covers where it lacks the one chosen", () => {
    const options = { material: "titanium-alloy", tool: "cermet" };
    expect(messages(turning.solve({ given: BAR, find: ["cuttingSpeed"], options }))).toEqual([
      expect.stringContaining("uncoated carbide and TiN-coated carbide"),
    ]);
  });
});
