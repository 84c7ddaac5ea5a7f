import { describe, expect, it } from "vitest";
import grinding from "./grinding.model";

describe("grinding", () => {
  it("finds the force in surface grinding", () => {
    // 0.02 × 10 × 200 = 40 mm³/s, so 1800 W at 30 m/s.
    const cut = { depthOfCut: "0.02 mm", width: "10 mm", tableSpeed: "12 m/min" };
    const given = { ...cut, specificEnergy: "45 J/mm^3", cuttingSpeed: "30 m/s" };
    expect(grinding.solve({ given, find: ["cuttingForce"] }).values.cuttingForce).toBeCloseTo(60, 9);
  });

  it("rounds the passes up", () => {
    // Eight passes of 10 s.
    const given = { stock: "0.15 mm", depthOfCut: "0.02 mm", length: "200 mm", feed: "10 mm", spindleSpeed: "120 rpm" };
    expect(grinding.solve({ given, find: ["cuttingTime"] }).values.cuttingTime).toBeCloseTo(80, 9);
  });

  it("removes a ring from round work, and says so", () => {
    const given = { workDiameter: "50 mm", depthOfCut: "0.02 mm", feed: "10 mm", spindleSpeed: "120 rpm" };
    const outcome = grinding.solve({ given, find: ["removalRate"] });
    expect(outcome.values.removalRate * 1e9).toBeCloseTo(20 * Math.PI, 6);
    expect(outcome.assumptions.join()).toContain("cylindrical");
  });

  it("finds the tilt for a through-feed", () => {
    const given = { regulatingDiameter: "200 mm", regulatingSpeed: "50 rpm", throughFeed: `${1000 * Math.PI} mm/min` };
    expect(Math.sin(grinding.solve({ given, find: ["inclination"] }).values.inclination)).toBeCloseTo(0.1, 9);
  });
});
