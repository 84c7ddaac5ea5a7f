import { describe, expect, it } from "vitest";
import model from "./multi-pass-turning.model";

const BAR = { initialDiameter: "100 mm", finalDiameter: "70 mm", length: "200 mm", feed: "0.5 mm/rev" };

describe("multi-pass-turning", () => {
  it.each([
    ["5 mm", 3],
    ["4.99 mm", 4],
    ["0.3 mm", 50],
    ["40 mm", 1],
  ])("takes 15 mm off the radius, at most %s at a time, in %i passes", (maxDepthOfCut, passes) => {
    expect(model.solve({ given: { ...BAR, maxDepthOfCut }, find: ["passes"] }).values.passes).toBe(passes);
  });

  it("adds up passes from 100, 90 and 80 mm when the spindle is reset for each", () => {
    const given = { ...BAR, passes: "3", cuttingSpeed: "100 m/min" };
    const { values } = model.solve({ given, find: ["cuttingTime"], options: { speed: "per-pass" } });
    expect(values.cuttingTime / 60).toBeCloseTo((Math.PI * (100 + 90 + 80) * 200) / (0.5 * 100_000), 9);
  });

  it("finds the spindle speed that meets a cycle time", () => {
    const given = { ...BAR, maxDepthOfCut: "5 mm", cycleTime: "5 min", handlingTime: "2 min" };
    expect(model.solve({ given, find: ["spindleSpeed"] }).values.spindleSpeed * 60).toBeCloseTo(400, 9);
  });

  it("uses a stated number of passes, and warns only if they are too deep", () => {
    const withPasses = (passes) =>
      model.solve({ given: { ...BAR, passes, maxDepthOfCut: "5 mm" }, find: ["depthOfCut"] });
    expect(withPasses("5").values.depthOfCut).toBeCloseTo(0.003, 12);
    expect(withPasses("5").warnings).toEqual([]);
    expect(withPasses("2").warnings).toMatchObject([{ message: expect.stringContaining("deeper than the greatest") }]);
  });

  it("warns where a stated depth leaves a fraction of a pass", () => {
    const outcome = model.solve({
      given: { ...BAR, depthOfCut: "4 mm", spindleSpeed: "400 rpm" },
      find: ["cuttingTime"],
    });
    expect(outcome.warnings).toMatchObject([{ message: expect.stringContaining("whole number of passes") }]);
  });

  it("runs high-speed steel at half the tabulated speed of carbide", () => {
    const given = { initialDiameter: "60 mm", finalDiameter: "55 mm", length: "0.4 m" };
    const options = { material: "copper-alloy", tool: "high-speed-steel" };
    const { values } = model.solve({ given, find: ["cuttingTime"], options });
    expect(values.cuttingTime / 60).toBeCloseTo((Math.PI * 60 * 400) / (0.25 * 130_000), 9);
  });
});
