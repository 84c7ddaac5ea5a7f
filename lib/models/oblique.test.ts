import { describe, expect, it } from "vitest";
import { answersIn } from "./answers.fixture";
import oblique from "./oblique.model";

describe("oblique cutting", () => {
  it("reduces to Merchant's circle for a level edge", () => {
    // R = 400 × 0.5 / (sin 30° cos 60°) = 800 N, at 30° to the cutting speed.
    const given = {
      inclinationAngle: "0 deg",
      normalRake: "10 deg",
      shearStress: "400 MPa",
      normalShearAngle: "30 deg",
      normalFrictionAngle: "40 deg",
      width: "2 mm",
      uncutThickness: "0.25 mm",
    };
    expect(answersIn(oblique, given, { tangentialForce: "N", feedForce: "N", radialForce: "N" })).toEqual({
      tangentialForce: expect.closeTo(692.82, 2),
      feedForce: expect.closeTo(400, 6),
      radialForce: 0,
    });
  });

  it("works back from measured coefficients to the friction angle and shear stress", () => {
    const given = {
      inclinationAngle: "10.3521 deg",
      normalRake: "7.81503 deg",
      normalShearAngle: "28 deg",
      tangentialCoefficient: "1862.64 MPa",
      feedCoefficient: "758.463 MPa",
      radialCoefficient: "153.753 MPa",
    };
    expect(answersIn(oblique, given, { normalFrictionAngle: "deg", shearStress: "MPa" })).toEqual({
      normalFrictionAngle: expect.closeTo(30, 3),
      shearStress: expect.closeTo(600, 1),
    });
  });

  it("gives an edge with no normal rake an effective rake of asin(sin² i)", () => {
    const given = { inclinationAngle: "45 deg", normalRake: "0 deg" };
    expect(answersIn(oblique, given, { effectiveRake: "deg" }).effectiveRake).toBeCloseTo(30, 8);
  });

  it("takes its angles from a signature in either system", () => {
    const asa = answersIn(oblique, {}, { inclinationAngle: "deg" }, { signature: "12-5-6-6-8-15-0.8" });
    const ors = answersIn(oblique, {}, { backRake: "deg" }, { signature: "0-10-6-6-8-75-1 ORS" });
    expect([asa.inclinationAngle, ors.backRake]).toEqual([expect.closeTo(10.3521, 3), expect.closeTo(2.613, 3)]);
  });

  it("refuses a signature that lacks a number", () => {
    expect(() => answersIn(oblique, {}, { backRake: "deg" }, { signature: "0-10-6-8-75-1" })).toThrow("seven numbers");
  });
});
