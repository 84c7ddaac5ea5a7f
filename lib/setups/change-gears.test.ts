import { describe, expect, it } from "vitest";
import { evaluate } from "../expression/evaluate";
import changeGears from "../models/change-gears.model";
import type { Request, Solution } from "../solver/solver";
import type { ThreadSetup } from "./change-gears";
import { clearsShafts, findTrains } from "./gear-train";

function solved(leadScrewPitch: string, threadPitch: string, more: Partial<Request> = {}): Solution {
  const outcome = changeGears.solve({ ...more, given: { leadScrewPitch, threadPitch, ...more.given } });
  if (!outcome.ok) throw new Error(outcome.faults[0]?.message);
  return outcome;
}

const trainsOf = (solution: Solution): readonly ThreadSetup[] => solution.setups as readonly ThreadSetup[];
const product = (teeth: readonly number[] = []): number => teeth.reduce((all, each) => all * each, 1);

/** Tries every ordered choice of two or four wheels. */
function leastErrorByTrial(wanted: number, gears: readonly number[]): number {
  const without = (list: readonly number[], place: number): number[] => list.filter((_, at) => at !== place);
  const pairs = (list: readonly number[]): [number, number, number[]][] =>
    list.flatMap((first, at) =>
      without(list, at).map((second, next, rest): [number, number, number[]] => [first, second, without(rest, next)]),
    );
  const ratios = pairs(gears).flatMap(([a, b, rest]) => [
    a / b,
    ...pairs(rest).flatMap(([c, d]) => (a + b >= c + 15 && c + d >= b + 15 ? [(a * c) / (b * d)] : [])),
  ]);
  return Math.min(...ratios.map((ratio) => Math.abs(ratio / wanted - 1)));
}

describe("thread change gears", () => {
  it.each([
    ["5 mm", "1.25 mm", 1, 4, 1],
    ["7 mm", "1.5 mm", 3, 14, 2],
    ["4 tpi", "13 tpi", 4, 13, 1],
    ["4 tpi", "1.5 mm", 30, 127, 1],
    ["6 mm", "8 tpi", 127, 240, 2],
    ["6 mm", "12 mm", 2, 1, 1],
  ])("gears a %s lead screw for %s in the ratio %i/%i with %i meshes", (screw, thread, top, bottom, meshes) => {
    const [best] = trainsOf(solved(screw, thread));
    expect(product(best?.drivers) * bottom).toBe(product(best?.driven) * top);
    expect(best?.drivers).toHaveLength(meshes);
    expect(best?.pitchError).toBe(0);
  });

  it("gears for the lead of a thread with several starts", () => {
    const [best] = trainsOf(solved("6 mm", "2.5 mm", { given: { starts: "3" } }));
    expect(product(best?.drivers) / product(best?.driven)).toBe(1.25);
  });

  it("leaves to the change gears only what the gearbox does not do", () => {
    const [best] = trainsOf(solved("6 mm", "1 mm", { options: { fixedRatio: 0.5 } }));
    expect([best?.drivers, best?.driven]).toEqual([[20], [60]]);
  });

  it("uses two equal wheels only when the set holds two", () => {
    expect(trainsOf(solved("6 mm", "6 mm", { options: { gears: "40, 40, 50" } }))[0]).toEqual({
      drivers: [40],
      driven: [40],
      pitchError: 0,
    });
    expect(trainsOf(solved("6 mm", "6 mm", { options: { gears: "40, 50" } }))[0]?.pitchError).toBeCloseTo(-0.2, 12);
  });

  it("gives the nearest train and its error when the 127 wheel is missing", () => {
    // 30/127 is wanted; 20/85 is 4/17, which is short by 2 parts in 510.
    const solution = solved("4 tpi", "1.5 mm", { options: { gears: "20, 85, 90" } });
    expect(trainsOf(solution)[0]).toEqual({ drivers: [20], driven: [85], pitchError: expect.closeTo(-2 / 510, 12) });
    expect(solution.warnings[0]?.message).toContain("0.392 %");
    expect(solution.steps.at(-1)?.remark).toContain("too short");
  });

  it("refuses a train whose stud wheel would hit a shaft", () => {
    expect(clearsShafts({ drivers: [20, 100], driven: [30, 80] })).toBe(false);
    expect(clearsShafts({ drivers: [100, 20], driven: [80, 30] })).toBe(false);
    expect(clearsShafts({ drivers: [20, 100], driven: [80, 30] })).toBe(false);
    expect(clearsShafts({ drivers: [100, 20], driven: [30, 80] })).toBe(true);
  });

  it.each([0.0731, 0.2362, 0.5292, 0.9137, 1.618, Math.PI])(
    "comes as near to %f as trying every train does",
    (wanted) => {
      const gears = [20, 20, 25, 35, 45, 60, 75, 110, 127];
      expect(Math.abs(findTrains(wanted, gears)[0]?.error ?? 1)).toBeCloseTo(leastErrorByTrial(wanted, gears), 12);
    },
  );

  it("scales a ratio to wheels through forms that are all equal to it", () => {
    const sides = solved("7 mm", "1.5 mm").steps[1]?.formulas[0] ?? [];
    expect(sides).toHaveLength(4);
    for (const side of sides) expect(evaluate(side)).toBeCloseTo(3 / 14, 12);
  });

  it("names the pitch that is missing", () => {
    const outcome = changeGears.solve({ given: { threadPitch: "2 mm" } });
    expect(outcome.ok ? [] : outcome.faults[0]?.variables).toEqual(["leadScrewPitch"]);
  });
});
