import { describe, expect, it } from "vitest";
import hobbing from "./hobbing.model";

const DEGREE = Math.PI / 180;

describe("hobbing", () => {
  it.each([
    [{ hobSpeed: "120 rpm", starts: "2", teeth: "40" }, "workSpeed", 0.1],
    [{ hobSpeed: "144 rpm", motorSpeed: "1440 rpm", speedConstant: "8" }, "speedRatio", 0.8],
    [{ indexRatio: "0.4", indexConstant: "24" }, "teeth", 60],
    [{ feed: "0.1 in/rev", feedConstant: "0.75" }, "feedRatio", 1.905],
    [{ helixAngle: "30 deg", normalModule: "2 mm", differentialConstant: "6 mm" }, "differentialRatio", 1.5],
    [{ helixAngle: "0 deg", normalModule: "2 mm", differentialConstant: "6 mm" }, "differentialRatio", 0],
    [
      { hobSpeed: "100 rpm", teeth: "50", feed: "2 mm/rev", faceWidth: "30 mm", allowance: "10 mm" },
      "cuttingTime",
      600,
    ],
  ])("from %o finds the %s", (given, name, si) => {
    const outcome = hobbing.solve({ given, find: [name] });
    expect(outcome.ok && outcome.values[name]).toBeCloseTo(si, 8);
  });

  it.each([
    ["same", 17],
    ["opposite", 23],
  ])("swivels a 3° hob for a 20° gear with %s hands to %i°", (hands, degrees) => {
    const given = { helixAngle: "20 deg", hobLeadAngle: "3 deg" };
    const outcome = hobbing.solve({ given, find: ["swivelAngle"], options: { hands } });
    expect(outcome.ok && outcome.values.swivelAngle).toBeCloseTo(degrees * DEGREE, 9);
  });
});
