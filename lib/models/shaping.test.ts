import { describe, expect, it } from "vitest";
import shaping from "./shaping.model";

describe("shaping", () => {
  it("returns in 120° when the crank is half the centre distance", () => {
    const given = { crankRadius: "100 mm", centreDistance: "200 mm", leverLength: "400 mm", strokeRate: "30 rpm" };
    const { values } = shaping.solve({ given, find: ["cuttingSpeed", "midReturnSpeed"] });
    expect(values.quickReturnRatio).toBeCloseTo(2, 9);
    // 400 mm in two thirds of 2 s. The pin moves at 0.1π m/s, a quarter of the way up the lever.
    expect(values.cuttingSpeed).toBeCloseTo(0.3, 9);
    expect(values.midReturnSpeed).toBeCloseTo(0.4 * Math.PI, 9);
  });

  it("sends a crank longer than the centre distance to the Whitworth mechanism", () => {
    const request = { given: { crankRadius: "100 mm", centreDistance: "50 mm" }, find: ["quickReturnRatio"] };
    expect(shaping.solve(request).faults[0].message).toContain("Whitworth");
    expect(shaping.solve({ ...request, options: { mechanism: "whitworth" } }).values.quickReturnRatio).toBeCloseTo(
      2,
      9,
    );
  });

  it("works back from the cutting speed to the time", () => {
    // 12 000 / (200 × 5/3) = 36 strokes a minute, and 180 strokes.
    const given = {
      cuttingSpeed: "12 m/min",
      strokeLength: "200 mm",
      returnRatio: "2:3",
      feed: "0.5 mm",
      width: "90 mm",
    };
    expect(shaping.solve({ given, find: ["cuttingTime"] }).values.cuttingTime).toBeCloseTo(300, 6);
  });

  it("allows a machine with no quick return", () => {
    const given = { strokeLength: "200 mm", strokeRate: "30 strokes/min", returnRatio: "1" };
    const outcome = shaping.solve({ given, find: ["cuttingSpeed"] });
    expect(outcome.values.cuttingSpeed).toBeCloseTo(0.2, 9);
    expect(outcome.warnings).toEqual([]);
  });
});
