import { describe, expect, it } from "vitest";
import { stepToTex } from "../solver/step-tex";
import { stepToText } from "../solver/step-text";
import { hintsFor, stepsShown } from "./hints";
import { CUT, keyFor } from "./key.fixture";

describe("hints", () => {
  const key = keyFor("orthogonal", CUT, ["shearAngle", "shearForce"]);
  const texAfter = (part: string, taken: number): string =>
    stepsShown(hintsFor(key, part), taken)
      .flatMap((step) => stepToTex(step, key.solver.variables).flat())
      .join(" ");

  it("come as relation, formula, substitution and result", () => {
    expect(hintsFor(key, "shearForce").map(({ gives }) => gives)).toEqual([
      "relation",
      "formula",
      "substitution",
      "result",
    ]);
  });

  it("give no number before the substitution, and no answer before the last", () => {
    expect(texAfter("shearForce", 1)).toBe("");
    expect(texAfter("shearForce", 2)).not.toContain("1200");
    expect(texAfter("shearForce", 3)).toContain("1200");
    expect(texAfter("shearForce", 3)).not.toContain("895");
    expect(texAfter("shearForce", 4)).toContain("895");
  });

  it("pass through the values on the way, and keep each finished step in view", () => {
    const shown = stepsShown(hintsFor(key, "shearAngle"), 5);
    expect(shown.map(({ title, result }) => [title, result?.digits])).toEqual([
      ["Chip ratio", "0.4167"],
      ["Shear angle", undefined],
    ]);
  });
});

describe("hints for a set-up", () => {
  it.each([
    ["change-gears", { leadScrewPitch: "6 mm", threadPitch: "2 mm" }, {}, /20\D+60/, /1\D+3/],
    ["indexing", { divisions: "28" }, {}, /9 holes/, /3\D+7/],
    ["indexing", { divisions: "33" }, {}, /7\D+33/, /40/],
    ["indexing", { divisions: "20" }, {}, /= 2\b/, /40/],
    ["indexing", { divisions: "6" }, { method: "direct" }, /= 4\b/, /24/],
    ["indexing", { divisions: "69" }, { method: "compound" }, /Then plate and crank/, /40\D+69/],
    ["indexing", { divisions: "119" }, { method: "differential" }, /24\D+72/, /120 divisions/],
  ])("keep %s %j back until the last, which counts as showing the answer", (model, given, options, answer, help) => {
    const key = keyFor(model, given, [], options);
    const hints = hintsFor(key, "setup");
    const textAfter = (taken: number): string =>
      stepsShown(hints, taken)
        .flatMap((step) => [step.reason, ...stepToText(step, key.solver.variables), step.remark])
        .join("\n");
    expect(textAfter(hints.length - 1)).toMatch(help);
    expect(textAfter(hints.length - 1)).not.toMatch(answer);
    expect(textAfter(hints.length)).toMatch(answer);
  });
});
