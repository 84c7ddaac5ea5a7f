import fc from "fast-check";
import { expect, test } from "vitest";
import { cuts, diameterAt, ends, findings, lathe, missBy } from "../run.fixture";

const from = (blocks: string): ReturnType<typeof lathe> => lathe(`G00 X42 Z2|${blocks}`);
const CONE = "N1 G00 X28|G01 Z-10|N2 X40 Z-22";
const POCKET = "N1 G00 X36 W0|G01 Z-10|X26 Z-12|Z-20|X36 Z-25|N2 Z-40";

test("G71 steps in, cuts to the shifted contour, backs off at 45° and ends along it", () => {
  expect(ends(from(`G71 U3 R1|G71 P1 Q2 U1 W0.2|${CONE}|G00 X60`))).toEqual([
    ...["R 36 2", "F 36 -16.8", "F 38 -15.8", "R 38 2"],
    ...["R 30 2", "F 30 -10.8", "F 32 -9.8", "R 32 2", "R 42 2"],
    ...["R 29 2.2", "F 29 -9.8", "F 41 -21.8", "R 42 -21.8", "R 42 2", "R 60 2"],
  ]);
});

test("the allowance stays on until G70 takes it off", () => {
  const roughing = `G71 U2 R1|G71 P1 Q2 U1 W0.2|${CONE}`;
  expect([-5, -16].map((z) => diameterAt(from(roughing), z))).toEqual([29, 35.2]);
  expect([-5, -16, -30].map((z) => diameterAt(from(`${roughing}|G70 P1 Q2`), z))).toEqual([28, 34, 40]);
});

test("roughing uses the cycle's feed, and G70 the contour's", () => {
  const seconds = (feed: number, finish: string): number =>
    from(`G71 U3 R1|G71 P1 Q2|N1 G00 X30|N2 G01 Z-18 F${feed}${finish}`).seconds;
  expect(seconds(0.1, "")).toBe(seconds(0.05, ""));
  // 20 mm at 50 mm/min, less 20 mm at 100 mm/min.
  expect(seconds(0.05, "|G70 P1 Q2") - seconds(0.1, "|G70 P1 Q2")).toBeCloseTo(12);
});

test("type II clears a pocket, and an allowance in Z does not gouge its near wall", () => {
  const report = from(`G71 U2 R0.5|G71 P1 Q2 U0.2 W0.5|${POCKET}`);
  expect(missBy(report, [30, 0, -16])).toBeCloseTo(0);
  expect([-5, -11, -16, -22].map((z) => diameterAt(report, z))).toEqual([36.2, 31, 26.2, 31.2]);
  expect(findings(report)).toMatch(/^4 warning: [^\n]*Use W0.$/);
});

test("G71 bores outwards when the contour lies outside the start point", () => {
  const report = lathe("G00 X16 Z2|G71 U2 R0.5|G71 P1 Q2 U-0.4|N1 G00 X26|G01 Z-15|N2 X16", {
    bar: { diameter: 40, length: 80, bore: 16 },
  });
  expect(cuts(report).filter((end) => end.endsWith("-15"))).toEqual([
    "F 20 -15",
    "F 24 -15",
    "F 25.6 -15",
    "F 15.6 -15",
  ]);
  expect(diameterAt(report, -8)).toBe(40);
  expect(findings(report)).toBe("");
});

test("G72 cuts along X", () => {
  const report = from("G72 W4 R1|G72 P1 Q2|N1 G00 Z-9|G01 X30|X12 Z0|N2 X0");
  expect(ends(report).slice(0, 6)).toEqual(["R 42 -2", "F 16 -2", "F 18 -1", "R 42 -1", "R 42 -6", "F 24 -6"]);
  expect([-3, -12].map((z) => diameterAt(report, z))).toEqual([18, 40]);
});

test("G73 closes on the contour in equal shares of the total stock", () => {
  const report = from("G73 U4 W1 R3|G73 P1 Q2 U0.4 W0.1|N1 G00 X28|N2 G01 Z-10");
  expect(cuts(report)).toEqual(["F 36.4 -8.9", "F 32.4 -9.4", "F 28.4 -9.9"]);
  expect(ends(report).at(-1)).toBe("R 42 2");
});

test("G73 with no stock in X turns the outside of a contour that widens, wherever it starts", () => {
  expect(diameterAt(lathe("G00 X20 Z2|G73 W2 R2|G73 P1 Q2|N1 G00 X26|G01 Z-10|N2 X42"), -5)).toBe(26);
});

test("a block P that feeds into the bar at a slant is a wall, which the passes keep off", () => {
  const report = lathe("G00 X42 Z-10|G71 U2 R0.5|G71 P1 Q2|N1 G01 X30 Z-16|Z-24|N2 X42");
  expect([-10.5, -13, -15, -20].map((z) => diameterAt(report, z))).toEqual([40, 36, 32, 30]);
  expect(findings(report)).toBe("");
});

test("G70 keeps a mode that block Q sets without moving", () => {
  expect(findings(from("G71 U2 R1|G71 P1 Q2|N1 G42 G00 X30|G01 Z-9|X42|N2 G40|G70 P1 Q2"))).toBe("");
});

test("corners may be rounded inside a contour", () => {
  const report = from("G71 U2 R1|G71 P1 Q2|N1 G00 X20|G01 Z-15 ,R4|N2 X42|G70 P1 Q2");
  // 3 mm into a fillet of radius 4 it has risen 4 − √7.
  expect(diameterAt(report, -14)).toBeCloseTo(28 - 2 * Math.sqrt(7), 1);
});

test.each([
  [`G71 P1 Q9|${CONE}`, /^4 error: Q9 names block N9/m],
  [`G71 P1 Q2|${CONE}|N2 M08`, /^8 error: N2 is on line 7 too/m],
  ["G71 P1 Q2|N1 G03 X20 Z-9 R20|N2 G01 Z-20", /^5 error: .*G00 or G01/m],
  ["G71 P1 Q2|N1 G01 Z0|N2 X20 Z-20", /^5 error: .*must move X/m],
  ["G71 P1 Q2|N1 G00 X20|G01 Z-9|N2 G28 U0", /^7 error: G28 cannot stand inside/m],
  [`G71 P1 Q2|${POCKET.replace(" W0", "")}`, /^7 error: The contour turns back in X/m],
  ["G71 P1 Q2|N1 G00 X20|G01 Z-9|X24 Z-7|N2 Z-20", /^7 error: The contour turns back along Z/m],
  ["G71 P1 Q2|N1 G00 X20 Z0|G01 Z-9|X42|N2 G00 Z2", /^8 error: The contour turns back along Z/m],
  ["G71 P1 Q2|N1 G00 X44|G01 Z-9|N2 X50", /^7 error: .*makes this a boring cycle/m],
  [`G71 U0|G71 P1 Q2|${CONE}`, /^4 error: .*depth of cut/m],
  [`G71 U0.001|G71 P1 Q2|${CONE}`, /^5 error: .*limit of 5,000 passes/m],
  [`G71 P1 Q2 D2000|${CONE}`, /^4 error: .*not supported/m],
  [`G71 P1 Q2|${CONE}|G71 P1 Q2`, /^8 error: .*use G70/m],
])("%s is an error", (blocks, cause) => {
  expect(findings(from(`G71 U2 R1|${blocks}`))).toMatch(cause);
});

const tenths = (least: number, most: number): fc.Arbitrary<number> =>
  fc.integer({ min: 10 * least, max: 10 * most }).map((value) => value / 10);

test.each([
  ["G71", "outside"],
  ["G71", "inside"],
  ["G72", "face"],
])("%s on the %s never moves below its contour, and clears the stock to within one cut", (code, side) => {
  const rises = fc.array(fc.tuple(tenths(0.5, 8), tenths(1, 14), fc.boolean()), { minLength: 1, maxLength: 7 });
  const settings = fc.tuple(tenths(0.5, 4), tenths(0, 2), tenths(0, 0.5), tenths(0, 0.5));
  // A contour is heights above a floor at distances along the passes; the start point is at height 16.
  const words = (along: number, height: number): [x: number, z: number] =>
    side === "face" ? [140 - 2 * along, height - 15] : [side === "outside" ? 10 + 2 * height : 70 - 2 * height, -along];
  const spot = ([x, , z]: readonly number[]): number[] =>
    side === "face" ? [(140 - x) / 2, z + 15] : [-z, side === "outside" ? (x - 10) / 2 : (70 - x) / 2];
  fc.assert(
    fc.property(rises, tenths(1, 14), settings, (steps, first, [depth, retract, up, back]) => {
      const contour = [-1, 1].map((along) => [along, first]);
      for (const [run, height, square] of steps) {
        const [along] = contour[contour.length - 1];
        contour.push(...(square ? [[along, height]] : []), [along + run, height]);
      }
      const at = ([along, height]: number[]): string =>
        words(along, height)
          .map((value, axis) => "XZ"[axis] + value.toFixed(3))
          .join(" ");
      const allowance = side === "face" ? `U${2 * back} W${up}` : `U${side === "inside" ? -2 * up : 2 * up} W${back}`;
      const report = lathe(
        [
          `G00 ${at([-1, 16])}|${code} ${side === "face" ? "W" : "U"}${depth} R${retract}|${code} P1 Q2 ${allowance}`,
          `N1 G00 ${at(contour[0])}|G01`,
          ...contour.slice(1).map(at),
          "N2",
        ].join("|"),
        {
          bar: {
            diameter: side === "face" ? 140 : side === "outside" ? 40 : 80,
            length: 80,
            bore: side === "inside" ? 40 : 0,
          },
        },
      );
      const heightAt = (along: number): number => {
        const next = contour.findIndex(([end]) => end > along);
        if (next <= 0) return Number.NEGATIVE_INFINITY;
        const [[a0, h0], [a1, h1]] = [contour[next - 1], contour[next]];
        return h0 + ((h1 - h0) * (along - a0)) / (a1 - a0);
      };
      expect(findings(report)).not.toMatch(/error|Crash/);
      let [worst, lowest] = [0, 16];
      for (const { points, kind } of report.moves.slice(1)) {
        const [[a0, h0], [a1, h1]] = points.map(spot);
        if (kind === "feed" && h0 === h1) lowest = Math.min(lowest, h0);
        for (let share = 0; share <= 1; share += 1 / 32) {
          const along = a0 + (a1 - a0) * share;
          worst = Math.max(worst, Math.min(heightAt(along - 1e-5), heightAt(along + 1e-5)) - h0 - (h1 - h0) * share);
        }
      }
      expect(worst).toBeLessThan(1e-3);
      expect(lowest).toBeLessThanOrEqual(first + up + depth + 1e-3);
    }),
    { seed: 71, numRuns: 100 },
  );
});
