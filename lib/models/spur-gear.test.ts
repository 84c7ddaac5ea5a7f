import { describe, expect, it } from "vitest";
import spurGear from "./spur-gear.model";

describe("spur gear", () => {
  it.each([
    [{ module: "4 mm", teeth: "25" }, "rootDiameter", 0.09],
    [{ module: "4 mm", teeth: "25" }, "baseDiameter", 0.0939693],
    [{ module: "4 mm", clearanceFactor: "0.157" }, "wholeDepth", 0.008628],
    [{ blankDiameter: "126 mm", teeth: "40" }, "module", 0.003],
    [{ diametralPitch: "8", teeth: "30" }, "blankDiameter", 0.1016],
    [{ diametralPitch: "10" }, "module", 0.00254],
    [{ module: "2 mm", centreDistance: "80 mm", velocityRatio: "1/3" }, "mateTeeth", 60],
    [{ teeth: "20", mateTeeth: "50", driverSpeed: "1500 rpm" }, "drivenSpeed", 10],
  ])("from %o finds the %s", (given, name, si) => {
    const outcome = spurGear.solve({ given, find: [name] });
    expect(outcome.warnings).toEqual([]);
    expect(outcome.ok && (outcome.values[name] ?? 0) / si).toBeCloseTo(1, 5);
  });

  it("warns where a blank holds no whole number of teeth", () => {
    const { warnings } = spurGear.solve({ given: { module: "3 mm", blankDiameter: "100 mm" }, find: ["teeth"] });
    expect(warnings[0]?.message).toContain("not a whole number");
  });
});
