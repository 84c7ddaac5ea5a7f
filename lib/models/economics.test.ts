import { describe, expect, it } from "vitest";
import { answersIn } from "./answers.fixture";
import economics from "./economics.model";

const SHOP = { exponent: "0.2", constant: "400 m/min", toolChangeTime: "2 min", machineRate: "30 /h", edgeCost: "3" };
const JOB = { ...SHOP, diameter: "100 mm", length: "500 mm", feed: "0.25 mm/rev", handlingTime: "1 min" };

describe("the economics of speed", () => {
  it("finds both best lives and speeds", () => {
    expect(
      answersIn(economics, SHOP, {
        minCostLife: "min",
        minCostSpeed: "m/min",
        maxRateLife: "min",
        maxRateSpeed: "m/min",
      }),
    ).toEqual({
      minCostLife: expect.closeTo(32, 9),
      minCostSpeed: expect.closeTo(200, 9),
      maxRateLife: expect.closeTo(8, 9),
      maxRateSpeed: expect.closeTo(263.9, 1),
    });
  });

  it.each([
    ["$30/h", "$3"],
    ["0,5 €/min", "3 €"],
    ["Rs. 30 per hour", "Rs 3"],
  ])("reads costs written as %s and %s", (machineRate, edgeCost) => {
    expect(answersIn(economics, { ...SHOP, machineRate, edgeCost }, { minCostLife: "min" }).minCostLife).toBeCloseTo(
      32,
      9,
    );
  });

  it("costs a piece at a working speed", () => {
    // Cutting takes π min and uses π/32 of an edge.
    expect(
      answersIn(economics, { ...JOB, cuttingSpeed: "200 m/min" }, { timePerPiece: "min", costPerPiece: "" }),
    ).toEqual({
      timePerPiece: expect.closeTo(4.3379, 4),
      costPerPiece: expect.closeTo(2.4635, 4),
    });
  });

  it("gives least values that a sweep of speeds just fails to beat", () => {
    const { leastCost, leastTime } = answersIn(economics, JOB, { leastCost: "", leastTime: "min" });
    const sweep = Array.from({ length: 40 }, (_, place) =>
      answersIn(
        economics,
        { ...JOB, cuttingSpeed: `${151 + 4 * place} m/min` },
        { timePerPiece: "min", costPerPiece: "" },
      ),
    );
    for (const gap of [
      Math.min(...sweep.map(({ costPerPiece }) => costPerPiece)) - leastCost,
      Math.min(...sweep.map(({ timePerPiece }) => timePerPiece)) - leastTime,
    ]) {
      expect(gap).toBeGreaterThan(0);
      expect(gap).toBeLessThan(1e-3);
    }
  });

  it("refuses an exponent of 1, for which no speed is best", () => {
    expect(() => answersIn(economics, { ...SHOP, exponent: "1" }, { minCostLife: "min" })).toThrow("less than 1");
  });
});
