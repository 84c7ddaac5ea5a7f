import { describe, expect, it } from "vitest";
import broaching from "./broaching.model";

// 4000 N/mm² × 0.05 mm × 10 mm = 2000 N on each tooth.
const TOOTH = { risePerTooth: "0.05 mm", width: "10 mm", specificEnergy: "4000 N/mm^2", pitch: "12 mm" };

describe("broaching", () => {
  it.each([
    ["50 mm", 10000],
    ["60 mm", 10000],
    ["61 mm", 12000],
  ])("counts the most teeth in a cut %s long", (length, force) => {
    expect(broaching.solve({ given: { ...TOOTH, length }, find: ["cuttingForce"] }).values.cuttingForce).toBeCloseTo(
      force,
      6,
    );
  });

  it("keeps to a number of teeth that is given", () => {
    const given = { ...TOOTH, length: "60 mm", teethInCut: "6" };
    expect(broaching.solve({ given, find: ["cuttingForce"] }).values.cuttingForce).toBeCloseTo(12000, 6);
  });

  it("carries the last tooth right through the work", () => {
    // (40 + 5) × 12 + 60 = 600 mm, at 100 mm/s.
    const given = { ...TOOTH, length: "60 mm", stock: "2 mm", finishingTeeth: "5", cuttingSpeed: "6 m/min" };
    expect(broaching.solve({ given, find: ["cuttingTime"] }).values.cuttingTime).toBeCloseTo(6, 9);
  });

  it("warns of work shorter than the pitch", () => {
    const { warnings } = broaching.solve({ given: { ...TOOTH, length: "8 mm" }, find: ["cuttingForce"] });
    expect(warnings[0].message).toContain("fewer than two teeth");
  });
});
