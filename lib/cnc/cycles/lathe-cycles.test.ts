import { describe, expect, test } from "vitest";
import { cuts, ends, findings, lathe } from "../run.fixture";
import { threadPassDepths } from "./thread-passes";

const from = (blocks: string): ReturnType<typeof lathe> => lathe(`G00 X44 Z2|${blocks}`);

describe("box cycles", () => {
  test.each([
    ["G90 X36 Z-20", ["R 36 2", "F 36 -20", "F 44 -20", "R 44 2"]],
    ["G90 U-8 W-22 R-3", ["R 30 2", "F 36 -20", "F 44 -20", "R 44 2"]],
    ["G94 X12 Z-3", ["R 44 -3", "F 12 -3", "F 12 2", "R 44 2"]],
    ["G94 X12 Z-3 R-2", ["R 44 -5", "F 12 -3", "F 12 2", "R 44 2"]],
    ["G92 X39 Z-20 F1.5", ["R 39 2", "F 39 -20", "R 44 -20", "R 44 2"]],
  ])("%s goes round its box", (block, moves) => {
    expect(ends(from(block))).toEqual(moves);
  });

  test("a later block changes one value and keeps the rest, until a motion code", () => {
    const passes = ends(from("G90 X38 Z-20|U-10|R-1|M08|G00 X50"));
    expect(passes.filter((_, place) => place % 4 < 2)).toEqual([
      ...["R 38 2", "F 38 -20", "R 34 2", "F 34 -20", "R 32 2", "F 34 -20"],
      "R 50 2",
    ]);
  });

  test("G90 with no axis word, or with a motion code, starts no cycle", () => {
    expect(ends(from("G90 S900|X50|G90 G01 X48|X46"))).toEqual(["R 50 2", "F 48 2", "F 46 2"]);
  });

  test("G32 is one modal pass with no retract", () => {
    expect(ends(from("X39|G32 Z-20 F2|X44 Z-22"))).toEqual(["R 39 2", "F 39 -20", "F 44 -22"]);
  });
});

describe("pecking", () => {
  test("G75 pecks to depth, and shortens its last peck and step", () => {
    const plunge = (z: number): string[] => [`F 38 ${z}`, `R 39 ${z}`, `F 34 ${z}`, `R 44 ${z}`];
    expect(ends(lathe("G00 X44 Z-10|G75 R0.5|G75 X34 Z-15 P3000 Q3000"))).toEqual([
      ...plunge(-10),
      ...["R 44 -13", ...plunge(-13), "R 44 -15", ...plunge(-15), "R 44 -10"],
    ]);
  });

  test("G75's second R moves the tool off the wall at the bottom", () => {
    expect(cuts(lathe("G00 X44 Z-10|G75 X36 Z-12 P9000 Q2000 R0.3")).slice(2)).toEqual(["F 36 -12", "F 36 -11.7"]);
  });

  test("G74 drills one hole, or with X and P a groove in the face", () => {
    expect(ends(lathe("G00 X0 Z2|G74 R1|G74 Z-10 Q7000"))).toEqual(["F 0 -5", "R 0 -4", "F 0 -10", "R 0 2"]);
    expect(cuts(lathe("G00 X30 Z1|G74 X24 Z-3 P2000 Q5000"))).toEqual(["F 30 -3", "F 26 -3", "F 24 -3"]);
  });

  test("under G20, P counts ten-thousandths of an inch", () => {
    expect(cuts(lathe("G20|G00 X2 Z-1|G75 X1.5 P1500 F.004"))).toEqual(["F 43.18 -25.4", "F 38.1 -25.4"]);
  });

  test("a peck written in millimetres is refused with the reason", () => {
    expect(findings(lathe("G00 X44 Z-10|G75 X10 P2"))).toMatch(/^3 error: .*2 mm is written 2000/);
  });
});

describe("G76", () => {
  test("depth grows with the root of the pass number, but by no less than the least cut", () => {
    const depths = threadPassDepths({
      height: 0.92,
      firstCut: 0.4,
      leastCut: 0.15,
      allowance: 0.02,
      finishingPasses: 2,
    });
    expect(depths.map((depth) => Number(depth.toFixed(3)))).toEqual([0.4, 0.566, 0.716, 0.866, 0.9, 0.92, 0.92]);
  });

  test("a pass starts down the flank, runs out at 45° and returns", () => {
    // 0.5 × tan 30° = 0.289; the run-out is 1.0 × 2 mm.
    const report = from("G76 P011060 Q100 R50|G76 X38 Z-20 P1000 Q500 F2");
    expect(ends(report).slice(0, 5)).toEqual(["R 39 1.711", "F 39 -18", "F 43 -20", "R 44 -20", "R 44 2"]);
    expect(cuts(report).slice(-4, -1)).toEqual(["F 38.1 -18", "F 42.1 -20", "F 38 -18"]);
  });

  test("an inside thread is cut outwards to its root", () => {
    const tube = { bar: { diameter: 40, length: 80, bore: 22 } };
    expect(cuts(lathe("G00 X20 Z3|G76 P010000 Q0 R0|G76 X24 Z-15 P1000 Q800 F2", tube))).toEqual([
      "F 23.6 -15",
      "F 24 -15",
      "F 24 -15",
    ]);
  });

  test("a taper's R is the start radius less the end radius", () => {
    expect(ends(from("G76 P010000|G76 X38 Z-20 R-4 P1000 Q1000 F2"))[0]).toBe("R 30 2");
    expect(findings(from("G76 P010000|G76 X38 Z-20 R4 P1000 Q1000 F2"))).toMatch(/^4 error: .*starts at X46/);
  });

  test.each([
    ["G76 X38 Z-20 Q300 F2", /needs P/],
    ["G76 X38 Z-20 P900 F2", /needs Q/],
    ["G76 X38 Z-20 P900 Q300 F0", /needs F/],
    ["G76 X38 Z-20 K0.9 D300 F2", /not supported/],
  ])("%s is an error", (block, cause) => {
    expect(findings(from(block))).toMatch(cause);
  });
});

test.each(["P2.", "P2000."])("a peck written %s is read as 2 mm, with a warning", (peck) => {
  const report = lathe(`G00 X42 Z-10|G75 X34 ${peck}`);
  expect(cuts(report)).toEqual(["F 38 -10", "F 34 -10"]);
  expect(findings(report)).toMatch(/^3 warning: .*read as 2 mm: write P2000\.$/);
});
