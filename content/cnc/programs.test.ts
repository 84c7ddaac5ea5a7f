import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { MakeThisPartProps } from "@/components/cnc/MakeThisPart";
import type { SimulatorProps } from "@/components/cnc/Simulator";
import { type Marking, markPart } from "@/lib/cnc/mark-part";
import { type Run, simulate } from "@/lib/cnc/simulate";
import * as axes from "./axes-and-programs/programs";
import * as boxes from "./box-cycles/programs";
import * as contours from "./contour-cycles/programs";
import * as threads from "./grooving-and-threading/programs";
import * as holes from "./hole-cycles/programs";
import * as arcs from "./lines-and-arcs/programs";
import * as calls from "./subprograms/programs";

const LESSONS: Record<string, Record<string, SimulatorProps | MakeThisPartProps>> = {
  "axes-and-programs": axes,
  "lines-and-arcs": arcs,
  "hole-cycles": holes,
  subprograms: calls,
  "box-cycles": boxes,
  "contour-cycles": contours,
  "grooving-and-threading": threads,
};
const everything = Object.values(LESSONS).flatMap((lesson) => Object.values(lesson));
const examples = everything.filter((each) => "program" in each);
const exercises = everything.filter((each) => "starter" in each);

/** Runs an example, after an edit of the kind that its lesson suggests. */
function run(example: SimulatorProps, from: string | RegExp = "", to = ""): Run {
  expect(example.program).toMatch(from);
  return simulate(example.program.replace(from, to), example);
}

function mark(exercise: MakeThisPartProps, text: string): Marking & Pick<Run, "diagnostics"> {
  const result = simulate(text, { ...exercise, machine: "lathe" });
  return { ...markPart(text, result, { ...exercise, part: exercise }), diagnostics: result.diagnostics };
}

const rounded = (value: number): number => Number(value.toFixed(3));
const severities = ({ diagnostics }: Run): string[] => diagnostics.map(({ severity }) => severity);
const crashes = ({ steps }: Run): boolean => steps.some(({ crash }) => crash);
const feedEnds = ({ steps }: Run): number[] =>
  steps.filter(({ kind }) => kind === "feed").map(({ to }) => rounded(to[2]));
const section = ({ turning }: Run, z: number): number[] =>
  (turning?.finished.sectionAt(z)[0] ?? []).map((radius) => rounded(2 * radius));

describe("the lessons' programs", () => {
  test.each(Object.entries(LESSONS))("%s shows every program that it keeps", (id, programs) => {
    const lesson = readFileSync(new URL(`${id}/lesson.mdx`, import.meta.url), "utf8");
    const shown = [...lesson.matchAll(/\{\.\.\.(\w+)\}/g)].map(([, name]) => name);
    expect(shown.sort()).toEqual(Object.keys(programs).sort());
  });

  test.each(examples.filter((each) => each !== axes.wrongWayHome))("$title runs with no diagnostic", (example) => {
    expect(run(example).diagnostics).toEqual([]);
  });

  test.each(exercises)("$title is made by its solution and not by its starter", (exercise) => {
    expect(mark(exercise, exercise.solution ?? "")).toMatchObject({ verdict: "right", diagnostics: [] });
    expect(mark(exercise, exercise.starter).verdict).not.toBe("right");
    expect(mark(exercise, exercise.starter).diagnostics).toEqual([]);
  });

  test("each exercise keeps the reader's work under its own id", () => {
    expect(new Set(exercises.map(({ id }) => id)).size).toBe(exercises.length);
  });
});

describe("what the lessons say will happen", () => {
  test("G28 X0 Z0 crashes, and G28 U0 W0 cures it", () => {
    expect(run(axes.wrongWayHome).diagnostics).toMatchObject([{ line: 8, message: expect.stringMatching(/crash/i) }]);
    expect(run(axes.wrongWayHome, "X0 Z0", "U0 W0").diagnostics).toEqual([]);
  });

  test("an arc takes a negative radius, but not a short one or none", () => {
    expect(severities(run(arcs.sealGroove, "R20.", "R-20."))).toEqual([]);
    expect(severities(run(arcs.sealGroove, "R20.", "R12."))).toContain("error");
    expect(severities(run(arcs.sealGroove, "G01 Y40.", "Y40."))).toContain("error");
  });

  test("G41 runs the cutter 6 mm outside the plate's edge at X5, and G42 as far inside", () => {
    const alongEdge = ({ steps }: Run): number | undefined =>
      steps.findLast(({ line, arc }) => line === 8 && !arc)?.to[0];
    expect(alongEdge(run(arcs.coverPlate))).toBeCloseTo(-1);
    expect(alongEdge(run(arcs.coverPlate, "G41", "G42"))).toBeCloseTo(11);
  });

  test("Haas pecks shrink from 10 to 4 mm", () => {
    expect(feedEnds(run(holes.twoPecks, /Q6\.$/m, "I10. J2. K4.")).slice(5)).toEqual([-8, -16, -22, -26, -28]);
  });

  test("slots are deeper with more calls, and shallow when G91 is left on", () => {
    expect(Math.min(...feedEnds(run(calls.threeSlots, "P0421 L3", "P0421 L5")))).toBe(-10);
    expect(feedEnds(run(calls.threeSlots, "Y16.\nG90", "Y16.")).at(-1)).toBe(-4);
  });

  test("a box started behind the face crashes", () => {
    expect(crashes(run(boxes.steppedShaft, "X42. Z2.", "X42. Z-2."))).toBe(true);
  });

  test("a taper's R must allow for the clearance", () => {
    expect(section(run(boxes.cone), -0.0001)[1]).toBe(28);
    expect(section(run(boxes.cone, "R-6.4", "R-6."), -0.0001)[1]).toBe(28.75);
  });

  test("without G70 the allowance stays on", () => {
    expect(section(run(contours.stubAxle, "G70 P10 Q20", ""), -10)[1]).toBe(22.4);
  });

  test("G71 begun at home roughs air for minutes", () => {
    const wasted = run(contours.stubAxle, /.*START POINT.*/, "").seconds - run(contours.stubAxle).seconds;
    expect(wasted).toBeGreaterThan(300);
  });

  test("type I refuses a waist", () => {
    expect(severities(run(contours.waistedRoller, "X36. W0", "X36."))).toContain("error");
  });

  test("a positive allowance takes a bore oversize", () => {
    expect(section(run(contours.bearingHousing, "U-0.4", "U0.4"), -6)[0]).toBe(40.4);
  });

  test("steps wider than the grooving tool leave a fin", () => {
    expect(section(run(threads.grooves), -18.25)[1]).toBe(30);
    expect(section(run(threads.grooves, "Q2500", "Q3500"), -18.25)[1]).toBe(40);
  });

  test("the stud's thread takes ten passes, and nineteen with a lighter first cut", () => {
    const micrometres = ({ steps }: Run): number[] =>
      steps.filter(({ purpose }) => purpose?.action === "thread").map(({ to }) => Math.round(1000 * (12 - to[0])));
    expect(micrometres(run(threads.threadedStud))).toEqual([400, 566, 693, 800, 894, 980, 1058, 1131, 1197, 1227]);
    expect(micrometres(run(threads.threadedStud, "Q400", "Q250"))).toHaveLength(19);
  });
});
