import { describe, expect, it } from "vitest";
import { symptomsOf } from "@/lib/marking/diagnose";
import { hintsFor } from "@/lib/marking/hints";
import { intermediatesOf, type Key } from "@/lib/marking/key";
import { keyFor } from "@/lib/marking/key.fixture";
import { markAnswer } from "@/lib/marking/mark-answer";
import { markValue } from "@/lib/marking/mark-value";
import type { Part } from "@/lib/marking/part";
import { rework } from "@/lib/marking/route";
import { solverById } from "@/lib/models";
import { exerciseOf } from "@/lib/practice/exercise";
import type { Problem } from "@/lib/problems/problem";
import { type Train, trainText } from "@/lib/setups/gear-train";
import type { IndexingSetup } from "@/lib/setups/indexing/setup";
import { isModel, type Model } from "@/lib/solver/model";
import type { Setup } from "@/lib/solver/solver";
import { shown, variableIn } from "@/lib/solver/variable";
import { bank } from "./bank";

const SEEDS = 8;

const made = new Map<Problem, Key[]>();

function keysOf(problem: Problem): Key[] {
  const keys =
    made.get(problem) ??
    (problem.system ? [problem.system] : (["si", "us"] as const)).flatMap((system) =>
      Array.from({ length: SEEDS }, (_, seed) => exerciseOf(problem, solverById(problem.model), `${seed}`, system).key),
    );
  made.set(problem, keys);
  return keys;
}

/** One variant in each unit system, for what does not turn on the numbers. */
const firstKeysOf = (problem: Problem): Key[] => keysOf(problem).filter((_, at) => at % SEEDS === 0);

/** A value as a student would type it, in the units of the problem unless others are named. */
const typed = (key: Key, name: string, value: number, digits = 4, system = key.solution.system): string =>
  shown(variableIn(key.solver.variables, name), value, system, digits);

function boxesFor({ fields }: Part, found: Setup): string[] {
  const setup = found as IndexingSetup;
  const byLabel: Record<string, unknown> = {
    "Whole turns": setup.turns,
    Holes: setup.holes,
    "Hole circle": setup.circle,
    "Gears, driver/driven": found.drivers && trainText(found as Train),
    ...(setup.method === "differential" && { "Plate turns": `${setup.plateDirection} the crank` }),
    ...(setup.method === "compound" && {
      "Plate: holes": Math.abs(setup.plateHoles),
      "Plate: hole circle": setup.plateCircle,
      "Plate moves": setup.plateHoles < 0 ? "back" : "forward",
    }),
  };
  return fields.map(({ label }) => String(byLabel[label] ?? ""));
}

function checkSetups(key: Key, part: Part): void {
  const [best = {}, ...others] = key.solution.setups ?? [];
  const exact = others.filter((setup) => !setup.pitchError && !setup.angleError);
  for (const setup of [best, ...exact]) {
    const boxes = boxesFor(part, setup);
    expect(markAnswer(key, part.id, boxes).verdict, boxes.join()).toBe("right");
  }
  expect(hintsFor(key, part.id).length, "a hint before the answer").toBeGreaterThan(1);
  const { drivers, holes } = best as Partial<Train & IndexingSetup>;
  const spoilt = holes === undefined ? { drivers: drivers?.map((teeth) => teeth + 5) } : { holes: holes + 2 };
  expect(markAnswer(key, part.id, boxesFor(part, { ...best, ...spoilt })).verdict).toBe("wrong");
}

function checkNumbers(key: Key, { id }: Part): void {
  const truth = key.solution.answers.find(({ variable }) => variable === id)?.amount?.value ?? Number.NaN;
  const verdictOf = (text: string): string => markValue(key, id, text).verdict;
  const where = `${id} from ${Object.values(key.request.given).join(", ")}`;
  const other = key.solution.system === "si" ? "us" : "si";
  expect(verdictOf(typed(key, id, truth, 6, other)), where).toBe("right");
  expect(verdictOf(typed(key, id, truth)), where).toBe("right");
  if (truth === 0) return;
  for (const share of [0.9, 1.1]) expect(["wrong", "near"], where).toContain(verdictOf(typed(key, id, share * truth)));
}

describe.each(bank.map((problem) => [problem.id, problem] as const))("%s", (_, problem) => {
  it("passes the right answer in SI and US units, and not one that is off", () => {
    for (const key of keysOf(problem))
      for (const part of key.parts) (part.id === "setup" ? checkSetups : checkNumbers)(key, part);
  });

  it("has hints for every part, and a route that can be worked again", () => {
    for (const key of firstKeysOf(problem)) {
      for (const { id } of key.parts) expect(hintsFor(key, id).length, id).toBeGreaterThan(0);
      for (const name of key.route.moves.keys()) {
        const truth = key.route.truth.get(name) ?? Number.NaN;
        expect(Math.abs(rework(key.route, name, {}) - truth), name).toBeLessThanOrEqual(1e-6 * Math.abs(truth) + 1e-12);
      }
    }
  });
});

/** Every value that follows from a model's typical state, for a mistake that no problem in the bank gives room for. */
function typicalKey({ id, definition }: Model): Key {
  const given = definition.typical;
  return keyFor(id, given, intermediatesOf(keyFor(id, given)).others);
}

const declared = [...new Set(bank.map(({ model }) => solverById(model)))]
  .filter(isModel)
  .flatMap((model) => (model.definition.mistakes ?? []).map(({ id }) => [model.id, id, model] as const));

describe("a declared mistake", () => {
  it.each(declared)("of %s, %s, is named and never taken for another", (_, mistake, model) => {
    const keys = bank.filter((problem) => problem.model === model.id).flatMap(firstKeysOf);
    const named = [...keys, typicalKey(model)].flatMap((key) => {
      const answers = key.parts.map(({ id }) => ({
        id,
        symptom: symptomsOf(key, id).find((each) => each.id === mistake),
      }));
      const right = answers.filter(({ symptom }) => !symptom).map(({ id }) => id);
      return answers.flatMap(
        ({ id, symptom }) => (symptom && markValue(key, id, typed(key, id, symptom.value), { right }).mistake) ?? [],
      );
    });
    expect([...new Set(named)]).toEqual([mistake]);
  });
});
