import { describe, expect, it } from "vitest";
import { answersIn } from "./answers.fixture";
import dynamometer from "./dynamometer.model";

// I = 12 × 20³ / 12 = 8000 mm⁴ and Z = 800 mm³.
const BEAM = { shankWidth: "12 mm", shankHeight: "20 mm", overhang: "60 mm", elasticModulus: "200 GPa" };

describe("the dynamometer", () => {
  it("bends as a cantilever", () => {
    expect(
      answersIn(dynamometer, { ...BEAM, force: "1 kN" }, { deflection: "mm", strain: "", stiffness: "N/mm" }),
    ).toEqual({
      deflection: expect.closeTo(0.045, 9),
      strain: expect.closeTo(375e-6, 12),
      stiffness: expect.closeTo(22222.2, 1),
    });
  });

  it("reads a force from the bridge, with gauges away from the clamp", () => {
    const given = { ...BEAM, gaugeOffset: "20 mm", gaugeFactor: "2", bridgeRatio: "0.0005" };
    expect(answersIn(dynamometer, given, { force: "N" }).force).toBeCloseTo(1000, 6);
  });

  it("refuses gauges beyond the tip", () => {
    const given = { ...BEAM, force: "1 kN", gaugeOffset: "70 mm" };
    expect(() => answersIn(dynamometer, given, { strain: "" })).toThrow("between the clamp and the tip");
  });
});
