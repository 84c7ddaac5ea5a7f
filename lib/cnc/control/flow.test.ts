import { expect, test } from "vitest";
import { ends, findings, mill } from "../run.fixture";

const STEP = "M30|O0071|G91 X2|M99";

test.each(["M98 P71 L3", "M98 P030071", "M98 P03 0071"])("%s runs the subprogram three times", (call) => {
  expect(ends(mill(`G00|${call}|Y1|${STEP}`))).toEqual(["R 2 0 100", "R 4 0 100", "R 6 0 100", "R 6 1 100"]);
});

test("a call comes after the move in its block, and L0 makes none", () => {
  expect(ends(mill(`G00|X10 M98 P71|M98 P71 L0|${STEP}`))).toEqual(["R 10 0 100", "R 12 0 100"]);
});

test("M97 calls blocks of the same program", () => {
  expect(ends(mill("G91|M97 P50 L2|M30|N50 Y4|M99"))).toEqual(["R 0 4 100", "R 0 8 100"]);
});

test("M99 P returns to a chosen block of the caller", () => {
  expect(ends(mill("G00|M98 P8|X1|N40 X2|M30|O8|M99 P40"))).toEqual(["R 2 0 100"]);
});

test("M99 in the main program runs it once, and M02 ends it", () => {
  expect(findings(mill("G00 X1|M99"))).toMatch(/^3 warning: .*run once/);
  expect(ends(mill("M00|M01 X1|M02|X2"))).toEqual(["R 1 0 100"]);
});

test("calls nest four deep and no further", () => {
  const nested = (depth: number): string =>
    `M98 P1|M30|${Array.from({ length: depth }, (_, at) => `O${at + 1}|${at + 1 < depth ? `M98 P${at + 2}` : "X9"}|M99`).join("|")}`;
  expect(ends(mill(nested(4)))).toEqual(["R 9 0 100"]);
  expect(findings(mill(nested(5)))).toMatch(/nested more than 4 deep/);
});

test.each([
  ["M98 P99", /^2 error: There is no program O0099/],
  ["M97 P7", /^2 error: P7 names block N7/],
  ["M98 P1|M30|O1|X1|O2|M99", /ends without returning/],
  ["N5 M98 P1|M30|O1|M99 P5", /limit of 500,000 moves and blocks/],
])("%s is an error", (blocks, cause) => {
  expect(findings(mill(blocks))).toMatch(cause);
});
