import { describe, expect, it } from "vitest";
import { CONE } from "../assignments/assignment.fixture";
import { solvers } from "../models";
import taper from "../models/taper.model";
import { variableIn } from "../solver/variable";
import { edited, plainWording, startingProblem } from "./reword";
import { ruleOf, withoutValue, withRule } from "./value-rules";
import { variantOf } from "./variant";

describe("editing a problem", () => {
  it("rewrites a bare request when the parts change", () => {
    expect(edited(CONE, { find: ["halfAngle"] }, taper).wording).toMatch(/\{taperLength\}\. Find the half angle\.$/);
  });

  it("leaves a request that states a condition", () => {
    const wording = "A cone. Find the half angle, taking the usual allowance.";
    expect(edited({ ...CONE, wording }, { find: ["conicity"] }, taper).wording).toBe(wording);
  });

  it("keeps a plain wording in step with the givens", () => {
    const plain = { ...CONE, wording: plainWording(CONE, taper) };
    expect(edited(plain, withoutValue(plain, "taperLength"), taper).wording).toBe(
      "The large diameter is {largeDiameter} and the small diameter is {smallDiameter}. Find the conicity and the half angle.",
    );
  });

  it("offers a range about a fixed value, and holds a given to one rule at a time", () => {
    const variable = variableIn(taper.variables, "largeDiameter");
    const derived = withRule(CONE, "largeDiameter", "derived", variable);
    expect(ruleOf(derived, "largeDiameter")).toBe("derived");
    expect(withRule(derived, "largeDiameter", "range", variable)).toMatchObject({
      vary: { largeDiameter: { from: "60 mm", to: "100 mm" } },
      derive: [],
    });
  });

  it.each(solvers.map((solver) => [solver.id, solver] as const))(
    "starts from a problem that solves, for %s",
    (_, solver) => {
      for (const system of ["si", "us"] as const)
        expect(variantOf(startingProblem("own-a", solver), solver, "a", system).solution.answers).not.toEqual([]);
    },
  );
});
