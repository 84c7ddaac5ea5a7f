import { describe, expect, it } from "vitest";
import { stepToTex } from "../solver/step-tex";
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
