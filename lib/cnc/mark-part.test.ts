import { expect, test } from "vitest";
import { type Exercise, type Marking, markPart } from "./mark-part";
import type { BarStock } from "./setup";
import { simulate } from "./simulate";

const PIN = {
  outline: [
    { x: 20, z: 0 },
    { x: 20, z: -15 },
    { x: 26, z: -18, concave: 3 },
    { x: 30, z: -18 },
  ],
};
const CUT = "G00 X20 Z2|G01 Z-15|G02 X26 Z-18 R3|G01 X32";

function mark(blocks: string, exercise: Partial<Exercise> = {}, stock: Partial<BarStock> = {}): Marking {
  const text = `S900 M03 F0.2|${blocks}|M30`.replaceAll("|", "\n");
  const run = simulate(text, { machine: "lathe", bar: { diameter: 30, length: 50, ...stock }, drillDiameter: 8 });
  return markPart(text, run, { part: PIN, ...exercise });
}

test("any route to the drawn shape is right, within the tolerance", () => {
  const cycle = "G00 X32 Z2|G71 U2 R1|G71 P1 Q2 U0.4 W0.1|N1 G00 X20|G01 Z-15|G02 X26 Z-18 R3|N2 G01 X32|G70 P1 Q2";
  for (const blocks of [CUT, cycle, CUT.replace("X20", "X20.04"), CUT.replace("Z-18", "Z-18.01")])
    expect(mark(blocks)).toEqual({ verdict: "right", remarks: [], misses: [] });
});

test("a wrong size is reported with its place", () => {
  expect(mark(CUT.replace("G00 X20", "G00 X20.5").replace("R3", "R3.2")).remarks[0]).toMatch(
    /^Metal is left from Z0 to Z-1\d.*the diameter is 2\d.*, not 2\d/,
  );
  expect(mark(`${CUT}|G00 Z-30|G01 X28|Z-34|X32`).remarks).toEqual([
    "Too much is cut away from Z-30 to Z-34: at Z-30 the diameter is 28, not 30.",
  ]);
});

test("an arc turned the wrong way, or a face left on, is wrong", () => {
  expect(mark(CUT.replace("G02", "G03")).verdict).toBe("wrong");
  expect(mark(CUT, {}, { face: 1 }).remarks[0]).toMatch(/has not been faced/);
  expect(mark(`G00 X32 Z0|G01 X-1|G00 Z2|${CUT}`, {}, { face: 1 }).verdict).toBe("right");
});

test("a bore is measured too, and the drill may go beyond it", () => {
  const bore = [0, -10].map((z) => ({ x: 12, z }));
  const bored = (x: number): string => `${CUT}|G00 Z2|X0|G01 Z-16|G00 Z2|X${x}|G01 Z-10|X7|G00 Z2`;
  expect(mark(bored(12), { part: { ...PIN, bore } }).verdict).toBe("right");
  expect(mark(bored(11), { part: { ...PIN, bore } }).remarks[0]).toMatch(/the bore is 11, not 12/);
  expect(mark(bored(12)).verdict).toBe("wrong");
});

test("the right shape by a crash or with the spindle stopped is unsafe", () => {
  expect(mark(`${CUT}|G00 X10 Z2`)).toMatchObject({
    verdict: "unsafe",
    remarks: ["The rapid on line 6 hits the bar."],
  });
  expect(mark(`M05|${CUT}`).verdict).toBe("unsafe");
});

test("a program with an error or no cut is unfinished, not wrong", () => {
  expect([mark(`${CUT}|G01 7`).verdict, mark("G00 X40").verdict]).toEqual(["unfinished", "unfinished"]);
});

test("a required code must be run, not merely written", () => {
  expect(mark(`G90|${CUT}|(G71)`, { mustUse: ["G02", "G71", "G90"] }).remarks).toEqual([
    "This exercise asks you to use G71.",
    "This exercise asks you to use G90.",
  ]);
});
