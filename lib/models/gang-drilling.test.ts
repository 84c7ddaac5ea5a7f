import { describe, expect, it } from "vitest";
import gangDrilling from "./gang-drilling.model";

describe("gang drilling", () => {
  it.each([
    ["10 mm", "20 mm"],
    ["20 mm", "10 mm"],
  ])("waits for the larger cone with drills of %s and %s", (diameter1, diameter2) => {
    const given = { diameter1, diameter2, holeDepth: "30 mm", pointAngle: "90 deg", feedRate: "2 mm/s" };
    expect(gangDrilling.solve({ given, find: ["cuttingTime"] }).values.cuttingTime).toBeCloseTo(20, 9);
  });

  it("gives feeds in the ratio of the diameters", () => {
    const given = { diameter1: "10 mm", diameter2: "25 mm", feed1: "0.1 mm/rev" };
    expect(gangDrilling.solve({ given, find: ["feed2"] }).values.feed2).toBeCloseTo(0.25e-3, 12);
  });
});
