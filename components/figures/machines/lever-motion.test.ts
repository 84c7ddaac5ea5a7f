import { describe, expect, it } from "vitest";
import { ramPosition, ramSlope } from "./lever-motion";

const lever = { crankRadius: 100, centreDistance: 200, leverLength: 400 };

describe("a slotted lever", () => {
  it("stops at half its stroke when it is tangent to the crank circle", () => {
    expect(ramPosition(lever, (2 * Math.PI) / 3)).toBeCloseTo(200, 9);
    expect(ramSlope(lever, (2 * Math.PI) / 3)).toBeCloseTo(0, 9);
  });

  it.each([0, 0.7, 1.9, 3.1, 4.4])("moves as fast as its position changes, at %f rad", (turned) => {
    const change = ramPosition(lever, turned + 1e-6) - ramPosition(lever, turned - 1e-6);
    expect(ramSlope(lever, turned)).toBeCloseTo(change / 2e-6, 4);
  });
});
