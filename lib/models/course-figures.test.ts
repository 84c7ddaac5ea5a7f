import { expect, it } from "vitest";
import { solveProblem } from "../problems/problem-file";
// The numeric problems of the lecture notes. Their answers were worked out apart from this solver.
import problems from "./course-figures.json";

it.each(problems)("solves $id ($model)", ({ expect: figures, conflicts = false, ...problem }) => {
  const find = Object.fromEntries(Object.entries(figures).map(([name, text]) => [name, text.replace(/^\S+\s*/, "")]));
  const { values, warnings, error } = solveProblem({ ...problem, find });
  expect(error).toBeUndefined();
  for (const [name, text] of Object.entries(figures)) {
    const figure = Number.parseFloat(text);
    expect(Math.abs(values[name] - figure), name).toBeLessThanOrEqual(5e-4 * Math.abs(figure) + 1e-12);
  }
  expect(warnings.some(({ kind }) => kind === "conflict")).toBe(conflicts);
});
