import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { firmDefaults } from "../solver/plan";
import { completed } from "../solver/rules";
import { givensOf, questionsOf, variants } from "./states.fixture";

// SUBSETS=40 measures the share that the docs quote, and prints it for each model.
const MEASURED_RUNS = Number(process.env.SUBSETS ?? 0);

/** How each variable moves with the independent values, found by moving them: not the way that the solver reasons. */
function slopesOf({ model, rules }, state) {
  const free = [
    ...new Set([
      ...Object.keys(model.definition.typical),
      ...rules.relations.filter((law) => law.stepwise).map((law) => law.subject),
    ]),
  ];
  const moved = (name, by) =>
    completed(
      new Map(free.map((other) => [other, state.get(other) * (other === name ? 1 + by : 1)])),
      rules.relations,
      model.variables,
    );
  const columns = free.map((name) => [moved(name, 1e-5), moved(name, -1e-5)]);
  return (name) => {
    const row = columns.map(([up, down]) => up.get(name) - down.get(name));
    return row.map((slope) => slope / Math.hypot(...row));
  };
}

function rankOf(rows) {
  const pivot = rows
    .flatMap((row) => row.map((value, column) => ({ row, column, size: Math.abs(value) })))
    .sort((a, b) => b.size - a.size)[0];
  if (!(pivot?.size > 1e-6)) return 0;
  const { row: chosen, column } = pivot;
  return (
    1 +
    rankOf(
      rows
        .filter((row) => row !== chosen)
        .map((row) => row.map((value, at) => value - (chosen[at] * row[column]) / chosen[column])),
    )
  );
}

describe.each(variants)("$name", (variant) => {
  const { model } = variant;
  // The state obeys these options, so the model must not fall back on others.
  const pinned = Object.keys(model.definition.fallback?.options ?? {}).map((id) => [id, model.options[id].default]);
  const options = { ...Object.fromEntries(pinned), ...variant.options };

  it("finds what random subsets of a consistent state determine, rightly and with no false conflict", () => {
    const tally = { determined: 0, found: 0, twoSolutions: 0, numeric: 0 };
    const missed = [];
    // Each run asks for every variable in turn, so a large model gets fewer, as does one that integrates.
    const questions = variant.rules.relations.some((law) => law.procedure?.table) ? 200 : 500;
    const runs = MEASURED_RUNS || Math.ceil(questions / Object.keys(model.variables).length);
    for (const { state, given } of fc.sample(questionsOf(variant), { seed: 3, numRuns: runs })) {
      // A firm default overrules a state that departs from it unannounced.
      if (firmDefaults(variant.rules, given, []).length) continue;
      const slopes = slopesOf(variant, state);
      const rank = rankOf(given.map(slopes));
      const texts = givensOf(model, state, given);
      for (const name of [...state.keys()].filter((each) => !given.includes(each))) {
        const outcome = model.solve({ given: texts, find: [name], options });
        const isDetermined = rankOf([...given, name].map(slopes)) === rank;
        const isFound = outcome.ok && !outcome.assumptions.length;
        const context = `${name} from ${JSON.stringify(texts)}`;
        if (isDetermined) tally.determined++;
        if (isDetermined && !isFound) missed.push(`${context}: ${outcome.faults?.[0].message ?? outcome.assumptions}`);
        if (!isFound) continue;
        if (isDetermined) tally.found++;
        if (outcome.steps.some(({ kind }) => kind === "numeric")) tally.numeric++;
        expect(
          outcome.warnings.filter(({ kind }) => kind === "conflict"),
          context,
        ).toEqual([]);
        if (outcome.warnings.some(({ message }) => message.startsWith("A second solution"))) tally.twoSolutions++;
        else expect(outcome.answers[0].amount.value / state.get(name), context).toBeCloseTo(1, 5);
      }
    }
    if (MEASURED_RUNS) console.log(variant.name, JSON.stringify(tally), missed.slice(0, 3));
    expect(tally.found, missed.slice(0, 3).join("\n")).toBeGreaterThanOrEqual(0.99 * tally.determined);
    expect(tally.found).toBeGreaterThan(0);
  });
});
