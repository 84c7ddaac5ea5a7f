import { expect, test } from "vitest";
import { reportOf } from "../report";
import { ends, findings, lathe, mill, missBy } from "../run.fixture";
import { simulate } from "../simulate";

const D = 10 * Math.SQRT1_2;

test("motion is modal, and G91 counts from the tool", () => {
  expect(ends(mill("G00 X10 Y10 Z5|G01 Z-1|G91 X5|Y-2|G90 G00 Z5"))).toEqual([
    "F 10 10 -1",
    "F 15 10 -1",
    "F 15 8 -1",
    "R 15 8 5",
  ]);
});

test("on the lathe X and U are diameters, and the later of the two wins", () => {
  expect(ends(lathe("G00 X50 Z4|U-6 W-1|X46 W-1"))).toEqual(["R 44 3", "R 46 2"]);
  const both = lathe("G00 X50 Z4|X70 U2|U2 X70");
  expect(ends(both)).toEqual(["R 52 4", "R 70 4"]);
  expect(findings(both)).toMatch(/3 warning: X and U/);
});

test.each([
  ["G17 G02 X10 Y10 R10", [10 - D, D, 0]],
  ["G17 G03 X10 Y10 CR=10", [D, 10 - D, 0]],
  ["G17 G02 X10 Y10 R-10", [-D, 10 + D, 0]],
  ["G17 G02 X10 Y10 U10", [10 - D, D, 0]],
  ["G17 G02 X10 Y10 I3 R10", [10 - D, D, 0]],
  ["G17 G03 X20 I10 Z-4", [10, -10, -2]],
  ["G18 G02 X20 I10", [10, 0, -10]],
  ["G19 G02 Y20 J10", [0, 10, 10]],
  ["G02 X20.03 R10", [10.015, 10.015, 0]],
])("from the origin, %s passes through %j", (arc, point) => {
  expect(missBy(mill(`G00 X0 Y0 Z0|${arc}`), point)).toBeLessThan(0.005);
});

test.each([
  ["G02", 1],
  ["G03", -1],
])("%s with no end point is a full circle", (code, sense) => {
  const report = mill(`G00 X0 Y0 Z0|${code} I10`);
  expect(missBy(report, [20, 0, 0])).toBeLessThan(0.005);
  expect(Math.sign(report.moves[1].points[1][1])).toBe(sense);
});

test("a lathe's G03 towards the chuck is a convex quarter circle", () => {
  const report = lathe("G00 X0 Z0|G18 G3 X20 Z-10 I0 K-10");
  expect(missBy(report, [2 * D, 0, D - 10])).toBeLessThan(0.005);
  expect(report.moves[1].points.every(([x, , z]) => x >= 0 && z >= -10)).toBe(true);
});

test.each([
  ["G02 X10", /G02 needs a radius R/],
  ["G02 X10 R5|X20", /^4 error: G02 is still in force.*add G01/],
  ["G02 X10 K5", /I and J in the G17 plane/],
  ["G02 X20.1 R10", /at least 10.05/],
  ["G02 R10", /cannot give a full circle/],
  ["G02 X20 I9", /9 mm from this arc's start but 11 mm/],
  ["G00 X5 R2", /R means nothing on a rapid/],
  ["G01 X5 F0", /no feed is in force/],
  ["G20", /after the tool has moved/],
  ["G01 X10 ,R11|Y30", /^3 error: A corner radius of 11 mm does not fit/],
  ["G01 X10 ,C2|G00 Y30", /^3 error: A rounded or chamfered corner needs/],
])("%s is an error", (blocks, cause) => {
  expect(findings(mill(`G00 X0 Y0 Z0|${blocks}`))).toMatch(cause);
});

test("a corner is rounded or chamfered, and the next block counts from the sharp corner", () => {
  expect(ends(mill("G00 X0 Y0 Z0|G91 G01 X30 ,R5|Y20 ,C4|X-30"))).toEqual([
    "F 25 0 0",
    "F 30 5 0",
    "F 30 16 0",
    "F 26 20 0",
    "F 0 20 0",
  ]);
});

test("a corner between a line and an arc is rounded tangent to both", () => {
  // The fillet's centre is 5 above the line and 15 + 5 from (45, 0): x = 45 − √375.
  expect(ends(mill("G00 X0 Y0 Z0|G01 X30 ,R5|G02 X45 Y15 R15"))).toEqual([
    "F 25.635 0 0",
    "F 30.476 3.75 0",
    "F 45 15 0",
  ]);
});

test("G20 dimensions are inches", () => {
  expect(ends(mill("G20|G00 X1 Y.5 Z2"))).toEqual(["R 25.4 12.7 50.8"]);
});

test("G28 goes through its point to home on the named axes, and leaves the motion mode", () => {
  expect(ends(mill("G01 X5 Y5 Z5|G28 Z20|X6|G91 G28 X0|G28"))).toEqual([
    "R 5 5 20",
    "R 5 5 100",
    "F 6 5 100",
    "R 0 5 100",
    "R 0 0 100",
  ]);
  expect(ends(lathe("G00 X50 Z5|G28 U0|G28 W0"))).toEqual(["R 200 5", "R 200 100"]);
});

test("G53 measures from home, and tool lengths and work offsets leave the tip where it is programmed", () => {
  expect(ends(mill("G55|G43 H1 Z10|G44 H2 Z8|G49 G53 Z-20"))).toEqual(["R 0 0 10", "R 0 0 8", "R 0 0 80"]);
});

test("G50 X Z renames the point where the tool stands", () => {
  expect(lathe("G50 X120 Z60|G00 U-20|G28 U0").moves.map(({ points }) => points[0][0])).toEqual([120, 100]);
});

test("a slashed block is skipped only with block delete on", () => {
  expect(ends(mill("G00 X1|/X2|Y3"))).toEqual(["R 2 0 100", "R 2 3 100"]);
  expect(ends(mill("G00 X1|/X2|Y3", { blockDelete: true }))).toEqual(["R 1 3 100"]);
});

test("the spindle stops after the move in its block, and at a mill's tool change", () => {
  expect(findings(mill("G01 X5 M05"))).toBe("");
  expect(findings(mill("T2 M06|G01 X5"))).toMatch(/^3 warning: .*spindle stopped/);
});

test.each([
  ["G01 X45 Z2 F80", /80 mm in every revolution.*G98/],
  ["G98 G01 X45 Z2", /0.2 mm in a whole minute.*G99/],
  ["G96 S150 G01 X45 Z2", /G50 S3000/],
  ["G42 G00 X45 Z2", /G42 is still on/],
  ["M77", /M77 is not known/],
  ["G00 G01 X45 Z2", /G00 and G01 cannot both act/],
])("%s earns a warning", (block, cause) => {
  expect(findings(lathe(block))).toMatch(/^\d warning/);
  expect(findings(lathe(block))).toMatch(cause);
});

test("a program without an end earns a warning", () => {
  expect(findings(reportOf(simulate("G00 X5", { machine: "mill" })))).toMatch(/^1 warning: .*M30/);
});
