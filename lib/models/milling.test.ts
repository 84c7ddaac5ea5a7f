import { describe, expect, it } from "vitest";
import milling from "./milling.model";

// A radius of 50 mm makes 30-40-50 triangles, and the table moves 1 mm/s.
const PASS = { diameter: "100 mm", length: "200 mm", teeth: "10", spindleSpeed: "60 rpm", feedPerTooth: "0.1 mm" };

describe("milling", () => {
  it.each([
    ["peripheral", "cut", { depthOfCut: "10 mm" }, 230, 0.06],
    ["peripheral", "clear", { depthOfCut: "10 mm" }, 260, 0.06],
    ["peripheral", "cut", { depthOfCut: "50 mm" }, 250, 0.1],
    ["face", "cut", { width: "80 mm" }, 220, 0.1],
    ["face", "cut", { width: "100 mm" }, 250, 0.1],
    ["face", "clear", { width: "80 mm" }, 300, 0.1],
    ["offset-face", "cut", { width: "20 mm" }, 240, 0.08],
  ])("times a %s cut, fed until %s, with %o", (cut, runOut, size, seconds, chip) => {
    const find = ["cuttingTime", "maxChipThickness"];
    const { values, warnings } = milling.solve({ given: { ...PASS, ...size }, find, options: { cut, runOut } });
    expect(values.cuttingTime).toBeCloseTo(seconds, 6);
    expect(values.maxChipThickness * 1000).toBeCloseTo(chip, 9);
    expect(warnings).toEqual([]);
  });

  it("finds the depth from the time, as the root below the cutter's axis", () => {
    const outcome = milling.solve({ given: { ...PASS, cuttingTime: "230 s" }, find: ["depthOfCut"] });
    expect(outcome.values.depthOfCut).toBeCloseTo(0.01, 9);
    expect(outcome.warnings).toEqual([]);
  });

  it("refuses a face wider than the cutter", () => {
    const outcome = milling.solve({
      given: { ...PASS, width: "120 mm" },
      find: ["cuttingTime"],
      options: { cut: "face" },
    });
    expect(outcome.faults[0].message).toContain("cannot be more than the cutter's diameter");
  });
});
