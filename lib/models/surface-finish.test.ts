import { describe, expect, it } from "vitest";
import { answersIn } from "./answers.fixture";
import finish from "./surface-finish.model";

const ROUGHNESS = { peakToValley: "µm", averageRoughness: "µm" };
const VEE = { feed: "0.2 mm/rev", sideCuttingEdgeAngle: "45 deg", endCuttingEdgeAngle: "45 deg" };

describe("surface finish", () => {
  it("uses the nose radius where there is one, whatever the edge angles", () => {
    expect(answersIn(finish, { ...VEE, noseRadius: "1 mm" }, ROUGHNESS)).toEqual({
      peakToValley: expect.closeTo(5, 9),
      averageRoughness: expect.closeTo(1.25, 9),
    });
  });

  it.each([VEE, { ...VEE, noseRadius: "0 mm" }])("treats a tool with no nose radius as sharp", (given) => {
    expect(answersIn(finish, given, ROUGHNESS)).toEqual({
      peakToValley: expect.closeTo(100, 9),
      averageRoughness: expect.closeTo(25, 9),
    });
  });

  it("finds the feed for a finish", () => {
    expect(answersIn(finish, { averageRoughness: "1.25 µm", noseRadius: "1 mm" }, { feed: "mm/rev" }).feed).toBeCloseTo(
      0.2,
      9,
    );
  });

  it("finds the end cutting edge angle for a finish", () => {
    const given = { feed: "0.2 mm/rev", sideCuttingEdgeAngle: "45 deg", peakToValley: "100 µm" };
    expect(answersIn(finish, given, { endCuttingEdgeAngle: "deg" }).endCuttingEdgeAngle).toBeCloseTo(45, 9);
  });
});
