import { describe, expect, it } from "vitest";
import thread from "./thread.model";

describe("thread", () => {
  it("gives the standard's diameters for M24 × 3", () => {
    const { values } = thread.solve({ given: { majorDiameter: "24 mm", pitch: "3 mm" }, find: ["minorDiameter"] });
    expect(values.minorDiameter * 1000).toBeCloseTo(20.319, 2);
    expect(values.pitchDiameter * 1000).toBeCloseTo(22.051, 2);
  });

  it("finds the pitch from the two diameters", () => {
    const given = { majorDiameter: "10 mm", minorDiameter: "8.160 mm" };
    expect(thread.solve({ given, find: ["pitch"] }).values.pitch * 1000).toBeCloseTo(1.5, 3);
  });

  it("takes half the depth in the first of four equal areas", () => {
    const { values } = thread.solve({ given: { threadDepth: "1 mm", passes: "4" }, find: ["lastDepth"] });
    expect(values.firstDepth * 1000).toBeCloseTo(0.5, 9);
    expect(values.lastDepth * 1000).toBeCloseTo(0.133975, 6);
  });

  it("rounds the passes up to keep the first within its limit", () => {
    // (1.2268 / 0.4)² = 9.4
    expect(thread.solve({ given: { pitch: "2 mm", maxFirstDepth: "0.4 mm" }, find: ["passes"] }).values.passes).toBe(
      10,
    );
  });

  it("refuses a pitch that would leave no core", () => {
    const outcome = thread.solve({ given: { majorDiameter: "2 mm", pitch: "2 mm" }, find: ["minorDiameter"] });
    expect(outcome.faults[0].message).toContain("too coarse");
  });
});
