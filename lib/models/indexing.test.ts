import fc from "fast-check";
import katex from "katex";
import { describe, expect, it } from "vitest";
import { evaluate } from "../expression/evaluate";
import { PLATE_SETS, STANDARD_HEAD } from "../setups/indexing/head";
import { type RatedSetup, shareIndexed } from "../setups/indexing/setup";
import type { Request, Solution } from "../solver/solver";
import { stepToTex } from "../solver/step-tex";
import indexing from "./indexing.model";

function solved(given: Request["given"], options: Request["options"] = {}): Solution {
  const outcome = indexing.solve({ given, options });
  if (!outcome.ok) throw new Error(outcome.faults[0]?.message);
  return outcome;
}

const setupsOf = (solution: Solution): RatedSetup[] => solution.setups as RatedSetup[];
const best = (given: Request["given"], options?: Request["options"]): RatedSetup =>
  setupsOf(solved(given, options))[0] as RatedSetup;
const product = (teeth: readonly number[]): number => teeth.reduce((a, b) => a * b, 1);
const upTo = (last: number): number[] => Array.from({ length: last - 1 }, (_, at) => at + 2);

/** Turns of the worm while the work turns through `share`, added up as a machinist would. */
function wormTurns(setup: RatedSetup, share: number): number {
  const crank = setup.turns + setup.holes / setup.circle;
  if (setup.method === "compound") return crank + setup.plateHoles / setup.plateCircle;
  if (setup.method !== "differential") return crank;
  return crank + ((setup.plateDirection === "with" ? 1 : -1) * share * product(setup.drivers)) / product(setup.driven);
}

function expectOnHead(setup: RatedSetup, plates = STANDARD_HEAD.plates): void {
  const circles = setup.method === "compound" ? [setup.circle, setup.plateCircle] : [setup.circle];
  expect(plates.some((plate) => circles.every((circle) => plate.includes(circle)))).toBe(true);
  expect(setup.holes).toBeLessThan(setup.circle);
  if (setup.method !== "differential") return;
  const left = [...STANDARD_HEAD.gears];
  for (const teeth of [...setup.drivers, ...setup.driven]) expect(left.splice(left.indexOf(teeth), 1)).toEqual([teeth]);
}

describe("indexing", () => {
  it.each([
    [{ divisions: "6" }, "direct", { holes: 4, circle: 24 }],
    [{ divisions: "10" }, "simple", { turns: 4, holes: 0 }],
    [{ divisions: "30" }, "simple", { turns: 1, holes: 5, circle: 15 }],
    [{ angle: "3°30'" }, "simple", { turns: 0, holes: 7, circle: 18 }],
    [{ angle: "31°20'" }, "simple", { turns: 3, holes: 13, circle: 27 }],
    [{ angle: "34°12'" }, "simple", { turns: 3, holes: 12, circle: 15 }],
    [{ divisions: "69" }, "compound", { turns: 0, holes: 21, circle: 23, plateHoles: -11, plateCircle: 33 }],
    [{ divisions: "77" }, "compound", { turns: 0, holes: 9, circle: 21, plateHoles: 3, plateCircle: 33 }],
    [{ divisions: "119" }, "differential", { drivers: [24], driven: [72], idlers: 1, plateDirection: "with" }],
    [{ divisions: "57" }, "differential", { drivers: [40], driven: [56], idlers: 2, plateDirection: "against" }],
    [{ divisions: "139" }, "differential", { holes: 6, circle: 21, idlers: 0, plateDirection: "with" }],
  ])("sets up %o by %s indexing as it is done by hand", (given, method, setup) => {
    expect(best(given, { method })).toMatchObject({ ...setup, method, angleError: 0 });
  });

  it("divides exactly by every number up to 382 with the standard plates and gears", () => {
    for (const divisions of upTo(382)) {
      const isSimple = STANDARD_HEAD.plates.flat().some((circle) => (40 * circle) % divisions === 0);
      for (const setup of setupsOf(solved({ divisions: `${divisions}` }))) {
        expect(wormTurns(setup, 1 / divisions) * divisions, `${divisions}`).toBeCloseTo(40, 9);
        expect(setup.method === "simple").toBe(isSimple);
        expectOnHead(setup);
      }
    }
  });

  it.each(Object.entries(PLATE_SETS))("finds every exact compound set-up on the %s plates", (plates, { lists }) => {
    for (const divisions of upTo(200)) {
      const fits = (a: number, b: number): boolean =>
        a < b &&
        Array.from({ length: a }).some((_, holes) => (b * (40 * a - holes * divisions)) % (a * divisions) === 0);
      const setup = best({ divisions: `${divisions}` }, { method: "compound", plates });
      expect(setup.angleError === 0).toBe(lists.some((plate) => plate.some((a) => plate.some((b) => fits(a, b)))));
      expect(9 * wormTurns(setup, 0) - 360 / divisions).toBeCloseTo(setup.angleError, 9);
      expectOnHead(setup, lists);
    }
  });

  it("prints working whose every line is true and can be typeset", () => {
    const given = fc.oneof(
      fc.integer({ min: 1, max: 600 }).map((divisions) => ({ divisions: `${divisions}` })),
      fc.tuple(fc.nat(359), fc.nat(59), fc.constantFrom(1, 15, 30)).map(([d, m, s]) => ({ angle: `${d}°${m}'${s}"` })),
      fc.integer({ min: 12, max: 2160 }).map((sixths) => ({ angle: `${sixths}/6 deg` })),
    );
    const methods = fc.constantFrom("auto", "direct", "simple", "compound", "differential");
    const property = fc.property(given, methods, fc.constantFrom(40, 60, 90), (given, method, wormRatio) => {
      for (const step of solved(given, { method, wormRatio }).steps) {
        for (const tex of stepToTex(step, indexing.variables).flat()) katex.renderToString(tex, { strict: "error" });
        for (const line of step.formulas) {
          const [first = 1, ...rest] = line.map((side) => evaluate(side)).filter(Number.isFinite);
          for (const value of rest)
            expect(Math.abs(value - first), step.title).toBeLessThanOrEqual(1e-5 * Math.abs(first));
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it("gives the nearest set-up and its error where none is exact", () => {
    // 10°07′ is 1.12407 turns, and 1 + 2/16 turns is 10°07′30″.
    const solution = solved({ angle: "10°7'" }, { method: "simple" });
    expect(solution.setups?.[0]).toMatchObject({ turns: 1, holes: 2, circle: 16, angleError: 30 / 3600 });
    expect(solution.warnings[0]?.message).toContain("30″ too far");
  });

  it("uses the plates and worm ratio of the user's own head", () => {
    expect(best({ divisions: "127" }, { plates: "63, 127", wormRatio: 90 })).toMatchObject({ holes: 90, circle: 127 });
  });

  it("sets aside an angle that disagrees with the divisions", () => {
    expect(solved({ divisions: "7", angle: "51.4 deg" }).warnings).toEqual([]);
    expect(solved({ divisions: "7", angle: "45 deg" }).warnings).toMatchObject([{ kind: "conflict" }]);
  });

  it.each([
    [{}, {}, /divisions, or the angle/],
    [{ divisions: "7.5" }, {}, /whole number/],
    [{ divisions: "10001" }, {}, /at most 10000/],
    [{ angle: "400 deg" }, {}, /at most 360/],
    [{ divisions: "7" }, { wormRatio: 40.5 }, /worm ratio/],
    [{ divisions: "69" }, { method: "compound", plates: "23; 33" }, /two different hole circles/],
    [{ divisions: "119" }, { method: "differential", gears: [24] }, /two wheels/],
  ])("refuses %o with %o and says why", (given, options, message) => {
    expect(indexing.solve({ given, options })).toMatchObject({ faults: [{ message: expect.stringMatching(message) }] });
  });
});

describe("what a set-up really indexes", () => {
  const geared = { method: "differential", turns: 0, holes: 6, circle: 18, drivers: [24], driven: [72] } as const;

  it("is 121 divisions, not 119, if the plate turns the wrong way", () => {
    expect(shareIndexed({ ...geared, plateDirection: "with" }, 40).toFraction()).toBe("1/119");
    expect(shareIndexed({ ...geared, plateDirection: "against" }, 40).toFraction()).toBe("1/121");
  });

  it("is nothing if the plate keeps pace with the worm", () => {
    expect(shareIndexed({ ...geared, drivers: [800], driven: [20], plateDirection: "with" }, 40).valueOf()).toBe(0);
  });
});
