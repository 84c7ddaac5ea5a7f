import { expect, test } from "vitest";
import { reportOf } from "../report";
import { ends, findings, lathe, mill } from "../run.fixture";
import { simulate } from "../simulate";

test.each([
  ["no spaces", "G1X7Y-.5Z10"],
  ["lower case and signs", "g01 x+7. y-0.5 z+10"],
  ["a space after the letter", "G 1 X 7 Y - 0.5 Z 10"],
  ["comments", "(in) G01 (a (nested) one) X7 Y-.5 Z10 ; X99"],
  ["a double slash", "G01 X7 Y-.5 Z10 // X99"],
  ["a pasted minus and spaces", "G01\u00a0X7\u200b Y\u22120.5\tZ10"],
])("a block is read with %s", (_, block) => {
  expect(ends(mill(block), 2)).toEqual(["F 7 -0.5 10"]);
});

test.each(["\n", "\r\n", "\r"])("lines may end in %j, between tape marks", (ending) => {
  const text = ["\ufeff%", ":0042", "G00 X5", "X6 Y", "M30", "%\u001a"].join(ending);
  expect(findings(reportOf(simulate(text, { machine: "mill" })))).toBe("4 error: Y needs a number after it.");
});

test.each([
  ["G01 31.5", /31.5 has no address letter/],
  ["G0 0 X5", /0 has no address letter/],
  ["GO1 X5", /letter O stands where a zero/],
  ["G01 X1O", /letter O stands where a zero/],
  ["G01 X12,5", /decimal point/],
  ["G01 X1.2.3", /two decimal points/],
  ["G01 X1 X2", /X is given twice/],
  ["G00 X5 rapid in", /"rapid" is not G-code/],
  ["#1=5", /Macro programming .* not supported/],
  ["G68 X0 Y0 R30", /G68 \(coordinate rotation\) is not supported/],
  ["G54.1 P2", /G54.1 is not supported/],
  ["G71 U1 R1", /is a lathe code/],
  ["G00 A90", /no rotary/],
  ["G00 X1234567", /too large/],
  ["F-5", /cannot be negative/],
])("%s is refused on its line", (block, cause) => {
  const report = mill(`G00 X1|${block}`);
  expect(findings(report)).toMatch(/^3 error/);
  expect(findings(report)).toMatch(cause);
  expect(report.moves).toHaveLength(1);
});

test("every error is listed, on lines that are never reached too", () => {
  expect(lathe("G00 X50 Y2|G02 X60 Z-4|M30|G91").diagnostics.map(({ line }) => line)).toEqual([2, 3, 5]);
});

test("a program number typed with a zero is accepted with a warning", () => {
  expect(findings(reportOf(simulate("02101\nM30", { machine: "lathe" })))).toMatch(/^1 warning: [^\n]*letter O[^\n]*$/);
});

test("digits split by a space are joined after T", () => {
  expect(simulate("T07 07\nM30", { machine: "lathe" }).steps[0].modes.tool).toBe(7);
});

test("a BILLET line gives the stock unless the set-up does", () => {
  const text = "[BILLET X28 Z55\n[TOOLDEF T1 D8\nM30";
  expect(simulate(text, { machine: "lathe" }).turning?.stock).toEqual({ diameter: 28, length: 55 });
  expect(simulate(text, { machine: "lathe", bar: { diameter: 9, length: 9 } }).turning?.stock.diameter).toBe(9);
  expect(simulate("[BILLET X2 Y3 Z1]\nG20\nM30", { machine: "mill" }).setup.block?.size[0]).toBe(50.8);
});

test("a program past the limits on size is refused unread", () => {
  expect(findings(mill("X1|".repeat(250_000)))).toMatch(/limit of 250,000 lines/);
  expect(findings(mill(" ".repeat(10_000_001)))).toMatch(/limit of 10,000,000 characters/);
});

test("a second block after a semicolon is not dropped in silence, though a remark is", () => {
  expect(findings(mill("G00 X5; G01 Z-2; X9;"))).toMatch(/^2 warning: The words after ; are not run/);
  expect(findings(mill("G00 X5 ; X5 is clear|X6 ; ;"))).toBe("");
});

test("a faulty block draws no false findings on itself or the corner before it", () => {
  expect(findings(lathe("G17 G49"))).not.toMatch(/warning/);
  expect(mill("G00 X0 Y0 Z0|G01 X20 ,R5|Y20 A3|X0").diagnostics.map(({ line }) => line)).toEqual([4]);
});
