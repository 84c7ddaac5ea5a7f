import { describe, expect, it } from "vitest";
import { answersIn } from "./answers.fixture";
import model from "./nose-radius-turning.model";

// With no rake, every element has K_tc = 400 cos 30° / (sin 30° cos 60°) and K_fc = K_tc tan 30°.
const FLAT = {
  backRake: "0 deg",
  sideRake: "0 deg",
  shearStress: "400 MPa",
  normalShearAngle: "30 deg",
  normalFrictionAngle: "30 deg",
};
const [TANGENTIAL, FEED] = [800 * Math.sqrt(3), 800];

/** Many thin elements round a nose of radius 1 mm, each with its thickness from the sine and cosine rules. */
function bruteForce(feed, depth) {
  const strip = (Math.PI - Math.acos(feed / 2)) / 50_000;
  const sums = { forceX: TANGENTIAL * feed * Math.max(depth - 1, 0), forceY: 0 };
  for (let place = 0; place < 50_000; place++) {
    const angle = (place + 0.5) * strip;
    const gamma = angle - Math.asin(feed * Math.sin(angle));
    const inner = Math.max(Math.sqrt(feed ** 2 + 1 - 2 * feed * Math.cos(gamma)), (1 - depth) / Math.sin(angle));
    const area = Math.max(1 - inner, 0) * strip;
    sums.forceX += TANGENTIAL * area;
    sums.forceY -= FEED * area * Math.sin(angle);
  }
  return sums;
}

const cutOf = (feed, depth) => ({ ...FLAT, noseRadius: "1 mm", feed: `${feed} mm/rev`, depthOfCut: `${depth} mm` });

describe("turning with a nose radius", () => {
  it.each([0.05, 0.39, 0.7, 0.95, 0.995].flatMap((feed) => [0.2, 0.6, 0.9, 0.99, 1, 3].map((depth) => [feed, depth])))(
    "converges to one part in ten thousand at a feed of %s and a depth of %s nose radii",
    (feed, depth) => {
      const found = answersIn(model, cutOf(feed, depth), { forceX: "N", forceY: "N" });
      const expected = bruteForce(feed, depth);
      expect(Math.abs(found.forceX / expected.forceX - 1)).toBeLessThan(1e-4);
      expect(Math.abs(found.forceY / expected.forceY - 1)).toBeLessThan(1e-4);
    },
  );

  it("finds the depth at which a force is reached", () => {
    const { depthOfCut: _, ...given } = { ...cutOf(0.2, 3), forceX: `${bruteForce(0.2, 3).forceX} N` };
    expect(answersIn(model, given, { depthOfCut: "mm" }).depthOfCut).toBeCloseTo(3, 4);
  });

  it("refuses a feed beyond the nose radius", () => {
    expect(() => answersIn(model, cutOf(1.2, 3), { forceX: "N" })).toThrow("at most the nose radius");
  });
});
