import { describe, expect, it } from "vitest";
import { solverById } from "@/lib/models";
import type { Problem } from "@/lib/problems/problem";
import { familyOf, fingerprintOf, varies } from "@/lib/problems/variant";
import { fillWording, slotsIn } from "@/lib/problems/wording";
import { isModel } from "@/lib/solver/model";
import type { UnitSystem } from "@/lib/units/kinds";
import { bank, problemsByLesson } from "./bank";

const SEEDS = 200;

/** 200 draws from 200 variants give about 127 different ones. A search's subject, such as standard threads, allows fewer. */
const fewestDistinct = (problem: Problem): number => (isModel(solverById(problem.model)) ? 115 : 6);

function checkVariants(problem: Problem, system: UnitSystem): void {
  const solver = solverById(problem.model);
  const family = familyOf(problem, solver, system);
  const variants = Array.from({ length: SEEDS }, (_, seed) => family.variant(String(seed)));
  const distinct = new Map(variants.map((variant) => [fingerprintOf(variant.given), variant]));
  for (const { given, options, solution } of distinct.values()) {
    const slots = fillWording(problem.wording, given, solver.variables).filter(({ variable }) => variable);
    const printed = Object.fromEntries(slots.map(({ variable, text }) => [variable, text]));
    expect(printed).toEqual(given);
    const again = solver.solve({ given: printed, find: problem.find, options, system: solution.system });
    expect(again.warnings, fingerprintOf(given)).toEqual([]);
    expect(again.ok && again.answers).toEqual(solution.answers);
  }
  if (!varies(problem)) return;
  const standardSizes = Object.values(problem.vary ?? {}).every((range) => "oneOf" in range);
  const fewest = Math.min(fewestDistinct(problem), standardSizes ? family.size / 2 : SEEDS);
  expect(distinct.size, `different variants; the ranges allow ${family.size}`).toBeGreaterThanOrEqual(fewest);
}

for (const [lesson, problems] of Object.entries(problemsByLesson).filter(([, { length }]) => length)) {
  describe(lesson, () => {
    describe.each(problems.map((problem) => [problem.id, problem] as const))("%s", (id, problem) => {
      it("has a kebab-case id of its own", () => {
        expect(id).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
        expect(bank.filter((other) => other.id === id)).toHaveLength(1);
      });

      it("has a slot for every given and no other, and derives only givens", () => {
        expect([...new Set(slotsIn(problem.wording))].sort()).toEqual(Object.keys(problem.given).sort());
        expect(Object.keys(problem.given)).toEqual(expect.arrayContaining([...(problem.derive ?? [])]));
      });

      it("solves as a worked example", () => {
        const outcome = solverById(problem.model).solve(problem);
        expect(outcome.ok ? [] : outcome.faults).toEqual([]);
        expect(outcome.ok && outcome.answers.length && outcome.steps.length).toBeGreaterThan(0);
      });

      it("varies, unless its data is a table", () => {
        const holdsTable = Object.values(solverById(problem.model).options).some(({ type }) => type === "text");
        expect(varies(problem) || holdsTable).toBe(true);
      });

      it.each(["si", "us"] as const)("gives variants in %s units whose printed givens reproduce the key", (system) => {
        checkVariants(problem, system);
      });
    });
  });
}
