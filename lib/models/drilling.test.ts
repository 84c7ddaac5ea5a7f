import { describe, expect, it } from "vitest";
import drilling from "./drilling.model";

const HOLE = { diameter: "20 mm", holeDepth: "40 mm", spindleSpeed: "300 rpm", feed: "0.2 mm/rev" };

describe("drilling", () => {
  it("adds the cone to a through hole but not to a blind one", () => {
    // A 90° cone is one radius high, and the drill advances 1 mm/s.
    const request = { given: { ...HOLE, pointAngle: "90 deg" }, find: ["cuttingTime"] };
    expect(drilling.solve(request).values.cuttingTime).toBeCloseTo(50, 9);
    expect(drilling.solve({ ...request, options: { hole: "blind" } }).values.cuttingTime).toBeCloseTo(40, 9);
  });

  it("leaves the cone out where no point angle is given, and says so", () => {
    const outcome = drilling.solve({ given: HOLE, find: ["cuttingTime"], options: { hole: "through" } });
    expect(outcome.values.cuttingTime).toBeCloseTo(40, 9);
    expect(outcome.assumptions.join()).toContain("No point angle");
  });

  it("asks for the diameter rather than ignore a point angle that is given", () => {
    const given = { holeDepth: "40 mm", feedRate: "60 mm/min", pointAngle: "118 deg" };
    expect(drilling.solve({ given, find: ["cuttingTime"] }).faults[0].variables).toContain("diameter");
  });

  it("finds the torque with no speed known", () => {
    // 2000 N/mm² × 0.2 mm × 400 mm² / 8 = 20 000 N·mm
    const given = { diameter: "20 mm", feed: "0.2 mm", specificEnergy: "2 J/mm^3" };
    expect(drilling.solve({ given, find: ["torque"] }).values.torque).toBeCloseTo(20, 9);
  });

  it("takes the motor power of a tabulated material without counting the losses twice", () => {
    // The middle of 0.4 to 1.1 J/mm³, at 100π mm³/s.
    const outcome = drilling.solve({ given: HOLE, find: ["motorPower"], options: { material: "aluminium-alloy" } });
    expect(outcome.values.motorPower).toBeCloseTo(75 * Math.PI, 6);
  });
});
