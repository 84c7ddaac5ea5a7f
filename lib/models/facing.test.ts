import { describe, expect, it } from "vitest";
import facing from "./facing.model";

const DISC = { diameter: "200 mm", feed: "0.25 mm/rev", spindleSpeed: "200 rpm" };
const minutes = (given, speed = "constant-rpm") =>
  facing.solve({ given, find: ["cuttingTime"], options: { speed } }).values.cuttingTime / 60;

describe("facing", () => {
  it("crosses one radius in a single pass unless told otherwise", () => {
    expect(minutes(DISC)).toBeCloseTo(100 / 50, 9);
  });

  it("stops at the bore, and repeats the allowance in every pass", () => {
    const ring = { ...DISC, innerDiameter: "80 mm", allowance: "5 mm", stock: "4.5 mm", maxDepthOfCut: "2 mm" };
    expect(minutes(ring)).toBeCloseTo((3 * 65) / 50, 9);
  });

  it("halves the time for a solid face at constant surface speed", () => {
    expect(minutes(DISC, "constant-surface")).toBeCloseTo(1, 9);
  });

  it("faces a ring at constant surface speed as if at its mean diameter", () => {
    // 50 mm of travel at the 266.7 rpm that suits 150 mm.
    expect(minutes({ ...DISC, innerDiameter: "100 mm" }, "constant-surface")).toBeCloseTo(0.75, 9);
  });

  it("takes its limit on depth from the table before assuming one pass", () => {
    const options = { material: "stainless-steel", tool: "cermet" };
    expect(facing.solve({ given: { ...DISC, stock: "9 mm" }, find: ["cuttingTime"], options }).values.passes).toBe(3);
  });

  it("refuses a bore larger than the work", () => {
    const outcome = facing.solve({ given: { ...DISC, innerDiameter: "250 mm" }, find: ["cuttingTime"] });
    expect(outcome.faults[0].message).toContain("less than the outer diameter");
  });
});
