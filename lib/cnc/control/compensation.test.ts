import { expect, test } from "vitest";
import { ends, findings, mill, missBy } from "../run.fixture";

const cutters = { 1: 10 };
const START = "G00 X-20 Y0 Z0";

test("outside a corner the cutter rolls round it at its radius", () => {
  const report = mill(`${START}|G41 D1 G01 X0|Y30|X40|G40 X60`, { cutters });
  expect(ends(report)).toEqual(["F -5 0 0", "F -5 30 0", "F 0 35 0", "F 40 35 0", "F 60 30 0"]);
  expect(missBy(report, [-5 * Math.SQRT1_2, 30 + 5 * Math.SQRT1_2, 0])).toBeLessThan(0.005);
});

test("inside a corner both moves are cut back to where they cross, across a plunge", () => {
  expect(ends(mill(`${START}|G42 D1 G01 X0|Y30|Z-2|X40|G40 Y0`, { cutters }))).toEqual([
    "F 5 0 0",
    "F 5 25 0",
    "F 5 25 -2",
    "F 40 25 -2",
    "F 40 0 -2",
  ]);
});

test("an arc grows or shrinks by the cutter's radius", () => {
  const path = (side: string): ReturnType<typeof mill> =>
    mill(`${START}|${side} D1 G01 X0|G02 X40 R20|G40 G01 Y-20`, { cutters });
  expect(missBy(path("G41"), [20, 25, 0])).toBeLessThan(0.005);
  expect(missBy(path("G42"), [20, 15, 0])).toBeLessThan(0.005);
});

test("a line is cut back to an arc, and one arc to another", () => {
  // Circles of radius 25 about (20, 0) and (60, 0) meet y = 5 at x = 20 − √600, and each other at (40, 15).
  const report = mill("G00 X-40 Y20 Z0|G41 D1 G01 X-30 Y0|X0|G02 X40 R20|X80 R20|G40 G01 X100", { cutters });
  expect(ends(report).slice(1, 3)).toEqual(["F -4.495 5 0", "F 40 15 0"]);
});

test("compensation works in the ZX plane", () => {
  expect(ends(mill("G00 X0 Y0 Z-10|G18 G41 D1 G01 Z0|Z30|G40 Z40", { cutters }))[1]).toBe("F 5 0 30");
});

test("with no D, or an empty one, the path is as programmed", () => {
  for (const word of ["", "D", "D2"])
    expect(ends(mill(`${START}|G41 ${word} G01 X0|Y30|G40 X9`, { cutters }))[1]).toBe("F 0 30 0");
});

test.each([
  ["G42 D1 G01 X0|Y10|G02 X8 R4", /^5 error: This inside arc is tighter/],
  ["G42 D1 G01 X0|Y30|X6|Y0", /^5 error: The cutter is too large/],
  ["G41 D1 G02 X0 R10", /^3 error: .*cannot start or end on an arc/],
  ["G41 D1|G02 X0 R10", /^4 error: .*cannot start or end on an arc/],
])("%s is an error", (blocks, cause) => {
  expect(findings(mill(`${START}|${blocks}|G40 G01 X-50`, { cutters }))).toMatch(cause);
});

test("G41 in a block of its own cannot start on the arc after it, whatever the cutter", () => {
  expect(findings(mill("G00 X0 Y0|G41 D1|G02 X10 Y10 R10|G40 G01 X20"))).toMatch(/^4 error: [^\n]*on an arc[^\n]*$/);
});
