import { isDeepStrictEqual } from "node:util";
import { describe, expect, it } from "vitest";
import { solverById } from "@/lib/models";
import type { Problem } from "@/lib/problems/problem";
import { familyOf, fingerprintOf, varies } from "@/lib/problems/variant";
import { fillWording, slotsIn } from "@/lib/problems/wording";
import { isModel } from "@/lib/solver/model";
import type { UnitSystem } from "@/lib/units/kinds";
import { bank, problemsByLesson } from "./bank";

/** For each problem, shared between its unit systems. */
const SEEDS = 200;
const FEWEST_VARIANTS = 200;
/** A search's subject, such as standard threads, allows fewer. */
const FEWEST_OF_A_SEARCH = 6;

/** How many different ones so many draws give, less an allowance for bad luck. */
const fewestIn = (draws: number, variants: number): number => 0.88 * variants * (1 - (1 - 1 / variants) ** draws);

function checkVariants(problem: Problem, system: UnitSystem): void {
  const solver = solverById(problem.model);
  const family = familyOf(problem, solver, system);
  const length = problem.system ? SEEDS : SEEDS / 2;
  const variants = Array.from({ length }, (_, seed) => family.variant(`${system} ${seed}`));
  const distinct = new Map(variants.map((variant) => [fingerprintOf(variant.given), variant]));
  const failing = [...distinct].filter(([, { given, options, solution }]) => {
    const slots = fillWording(problem.wording, given, solver.variables).filter(({ variable }) => variable);
    const printed = Object.fromEntries(slots.map(({ variable, text }) => [variable, text]));
    const again = solver.solve({ given: printed, find: problem.find, options, system: solution.system });
    return !again.ok || !isDeepStrictEqual([printed, again.warnings, again.answers], [given, [], solution.answers]);
  });
  expect(failing.map(([givens]) => givens)).toEqual([]);
  if (!varies(problem)) return;
  const standardSizes = Object.values(problem.vary ?? {}).every((range) => "oneOf" in range);
  const wanted = isModel(solver) ? FEWEST_VARIANTS : FEWEST_OF_A_SEARCH;
  if (!standardSizes) expect(family.size).toBeGreaterThanOrEqual(wanted);
  const fewest = fewestIn(length, Math.min(wanted, standardSizes ? family.size / 2 : wanted));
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

      const systems: UnitSystem[] = problem.system ? [problem.system] : ["si", "us"];
      it.each(systems)("gives variants in %s units whose printed givens reproduce the key", (system) => {
        checkVariants(problem, system);
      });
    });
  });
}
