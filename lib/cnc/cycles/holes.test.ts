import { expect, test } from "vitest";
import { cuts, ends, findings, mill } from "../run.fixture";
import { simulate } from "../simulate";

const hole = (blocks: string): ReturnType<typeof mill> => mill(`G00 X0 Y0 Z20|${blocks}`);
/** The kind and height of each move. */
const heights = (blocks: string): string =>
  ends(hole(blocks))
    .map((end) => end.replace(" 0 0 ", ""))
    .join(" ");

test.each([
  ["G81 Z-8 R2", "R2 F-8 R20"],
  ["G99 G81 Z-8 R2", "R2 F-8 R2"],
  ["G82 Z-8 R2 P500", "R2 F-8 R20"],
  ["G83 Z-8 R2 Q4", "R2 F-2 R2 R-1 F-6 R2 R-5 F-8 R20"],
  ["G83 Z-12 R2 I6 J2 K3", "R2 F-4 R2 R-3 F-8 R2 R-7 F-11 R2 R-10 F-12 R20"],
  ["G73 Z-8 R2 Q4", "R2 F-2 R-1.746 F-6 R-5.746 F-8 R20"],
  ["G84 Z-8 R2", "R2 F-8 F2 R20"],
  ["G74 Z-8 R2", "R2 F-8 F2 R20"],
  ["G85 Z-8 R2", "R2 F-8 F2 R20"],
  ["G86 Z-8 R2", "R2 F-8 R20"],
  ["G89 Z-8 R2 P100", "R2 F-8 F2 R20"],
  ["G91 G81 Z-10 R-18", "R2 F-8 R20"],
  ["G76 Z-8 R2 Q0.5", "R2 F-8 R 0.5 0 -8 R 0.5 0 20 R20"],
  ["G99 G87 Z-8 R-14 Q1", "R 1 0 20 R 1 0 -14 R-14 F-8 R 1 0 -8 R 1 0 20 R20"],
])("%s moves %s", (block, moves) => {
  expect(heights(block)).toBe(moves);
});

test("each position after G82 is a hole, until G80 or a motion code", () => {
  expect(cuts(hole("G82 X5 Z-3 R1 P200|X15 Y4|Z-6|G80|X25|G81 Z-1 R1|G00 X35"))).toEqual([
    "F 5 0 -3",
    "F 15 4 -3",
    "F 15 4 -6",
    "F 25 4 -1",
  ]);
});

test("K and L repeat a hole under G91, and zero only stores the cycle", () => {
  expect(cuts(hole("G81 X5 Z-3 R1 K0|G91 X10 K2|Y6 L1"))).toEqual(["F 10 0 -3", "F 20 0 -3", "F 20 6 -3"]);
});

test("the initial level is the height at which the cycle began, whatever G99 did since", () => {
  expect(heights("G99 G81 Z-3 R1|G98 G85 Z-4")).toBe("R1 F-3 R1 F-4 F1 R20");
});

test("tapping starts a stopped spindle and reverses it; G86 comes out with it stopped", () => {
  const spindles = (start: string, code: string): number[] =>
    simulate(`S500 F400 G00 Z9 ${start}\n${code} Z-5 R2\nM30`, { machine: "mill" })
      .steps.slice(2, -1)
      .map(({ modes }) => modes.spindle);
  expect(spindles("", "G84")).toEqual([3, 4, 3]);
  expect(spindles("", "G74")).toEqual([4, 3, 4]);
  expect(spindles("M03", "G86")).toEqual([3, 5]);
});

test.each([
  ["G81 X5 R2", /needs Z/],
  ["G81 X5 Z-4", /needs R/],
  ["G83 Z-4 R2", /needs Q/],
  ["G73 Z-4 R2 Q-1", /needs Q/],
  ["G81 Z4 R2", /bottom is above its R level/],
  ["G87 Z-8 R2 Q1", /R must be below Z/],
  ["G18 G81 Z-4 R2", /not supported/],
  ["G83 Z-90 R2 Q0.001", /limit of 5,000 passes/],
])("%s is an error", (block, cause) => {
  expect(findings(hole(block))).toMatch(/^3 error/);
  expect(findings(hole(block))).toMatch(cause);
});

test("pecks that shrink to nothing ask for K", () => {
  expect(findings(mill("G00 Z9|G83 Z-30 R2 I6 J2"))).toMatch(/^3 error: .*Give K/);
});
