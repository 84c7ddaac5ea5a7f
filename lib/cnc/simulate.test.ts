import fc from "fast-check";
import { expect, test } from "vitest";
import { codesOf } from "./codes";
import { blockGlosses, modeGlosses, plainBlock, stepSentence } from "./plain-words";
import { reportOf } from "./report";
import { samples } from "./samples";
import type { Setup } from "./setup";
import { simulate } from "./simulate";

const setups: Setup[] = [
  { machine: "lathe", bar: { diameter: 40, length: 60 }, grooveWidth: 3, drillDiameter: 8 },
  { machine: "mill", block: { size: [50, 50, 10] }, cutters: { 1: 6 } },
];

function expectSound(text: string, setup: Setup): void {
  const run = simulate(text, setup);
  const lines = text.split(/\r\n|\r|\n/);
  const { moves, profile = [], seconds, diagnostics } = reportOf(run);
  const numbers = [seconds, ...profile.flat(), ...moves.flatMap(({ points }) => points.flat())];
  expect(numbers.every(Number.isFinite)).toBe(true);
  expect(diagnostics.every(({ line }) => line >= 1 && line <= lines.length)).toBe(true);
  const said = run.steps
    .slice(0, 30)
    .map((step) => [
      stepSentence(step, setup.machine),
      blockGlosses(lines[step.line - 1], step, setup.machine),
      modeGlosses(step.modes, step.to, setup.machine),
    ]);
  expect(JSON.stringify(said)).not.toMatch(/NaN|undefined|Infinity/);
}

const RUNS = 200;

test.each(setups)("any text at all gives a finite result on the $machine", (setup) => {
  const letters = fc.constantFrom(..."GMXYZUWRPQFNO0123456789.-,/;()[%# \n\r");
  const texts = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: letters, maxLength: 200, size: "max" }));
  fc.assert(
    fc.property(texts, (text) => expectSound(text, setup)),
    { seed: 7, numRuns: RUNS },
  );
});

test.each(setups)("real programs with words changed at random give a finite result on the $machine", (setup) => {
  const programs = samples.filter((sample) => sample.setup.machine === setup.machine).map(({ text }) => text);
  const value = fc.constantFrom("0", "1", "-1", "2", "10", "20", "-25", "0.001", "3.5", "40", "900");
  const word = fc.oneof(
    fc.constantFrom("", "\n", ...codesOf(setup.machine).map(({ code }) => code)),
    fc.tuple(fc.constantFrom(..."XYZUWIJKRPQFSLD", ",R", ",C"), value).map((parts) => parts.join("")),
  );
  const changes = fc.array(fc.tuple(fc.nat(), fc.oneof(word, value)), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...programs), changes, (program, list) => {
      const words = program.replace(/ ?\(.*\)/g, "").split(/([ \n])/);
      for (const [seed, change] of list) {
        const place = 2 * (seed % Math.floor(words.length / 2));
        words[place] = /^[-\d]/.test(change) ? words[place].charAt(0) + change : change;
      }
      expectSound(words.join(""), setup);
    }),
    { seed: 7, numRuns: RUNS / 2 },
  );
});

test.each(samples)("the sample $name runs without a warning", ({ text, setup }) => {
  expect(simulate(text, setup).diagnostics).toEqual([]);
});

test.each(samples)("the plain moves of $name make the same path", ({ text, setup }) => {
  const run = simulate(text, setup);
  const blocks = run.steps.map((step) => plainBlock(step, setup.machine));
  const again = simulate(blocks.join("\n"), setup);
  const path = ({ steps }: typeof run): number[] =>
    steps.filter(({ kind }) => kind !== "still").flatMap(({ to, arc }) => [...to, arc?.sweep ?? 0]);
  const [first, second] = [path(run), path(again)];
  expect(second).toHaveLength(first.length);
  expect(Math.max(...first.map((value, place) => Math.abs(value - second[place])))).toBeLessThan(0.002);
});

test("a block is explained in the program's own units", () => {
  const text = "G20 G97 S800 M03 T0204\nG01 X1 Z0 F0.01\nW-0.5";
  const { steps } = simulate(text, { machine: "lathe" });
  expect(stepSentence(steps[2], "lathe")).toBe("Feed straight for 0.5 in to X1 Z-0.5 at 0.01 in/rev.");
  expect(blockGlosses("W-0.5", steps[2], "lathe")[0].meaning).toMatch(/^Straight feed, still in force/);
  expect(blockGlosses("T0204", steps[0], "lathe")).toEqual([{ word: "T0204", meaning: "Tool 2, with offset 4." }]);
});
