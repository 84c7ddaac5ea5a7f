import fc from "fast-check";
import { isModel } from "../solver/model";
import { readOptions } from "../solver/options";
import { completed, rulesOf } from "../solver/rules";
import { exactText, isUsual } from "../solver/variable";
import { siValue } from "../units/quantity";
import { solvers } from ".";

/** Every model under its default options, and under each other choice that changes its relations. */
export const variants = solvers.filter(isModel).flatMap((model) => {
  const { relations, theories = [] } = model.definition;
  const choices = new Set([...relations, ...theories].map(({ when }) => JSON.stringify(when ?? {})));
  const byName = new Map();
  for (const choice of ["{}", ...choices]) {
    const options = JSON.parse(choice);
    const { values } = readOptions(model.options, options);
    const name = `${model.id} ${Object.values(values).filter(Boolean).join(" ")}`.trim();
    byName.set(name, { name, model, options, rules: rulesOf(model.definition, values, "si") });
  }
  return [...byName.values()];
});

export const givensOf = (model, state, names, system = "si") =>
  Object.fromEntries(names.map((name) => [name, exactText(model.variables[name], state.get(name), system)]));

/** Consistent, ordinary states: the typical one with each independent value moved by up to a quarter. */
export function statesOf({ model, rules }) {
  const basis = Object.entries(model.definition.typical);
  return fc
    .noBias(
      fc.array(fc.integer({ min: 750_000, max: 1_250_000 }), { minLength: basis.length, maxLength: basis.length }),
    )
    .map((millionths) => {
      const moved = basis.map(([name, text], at) => {
        const { kind } = model.variables[name];
        const value = (siValue(text, kind) * millionths[at]) / 1e6;
        return [name, kind === "count" ? Math.round(value) : value];
      });
      return completed(new Map(moved), rules.relations, model.variables);
    })
    .filter(
      (state) =>
        rules.relations.every((law) => law.names.every((name) => state.has(name))) &&
        [...state].every(([name, value]) => isUsual(model.variables[name], value)) &&
        !rules.conditions.some((condition) => !condition.advisory && condition.isBroken(state)),
    );
}

/** A state with a random part of its variables to give. Counts that are not whole in that state cannot be typed. */
export const questionsOf = (variant) =>
  statesOf(variant).chain((state) => {
    const typable = [...state.keys()].filter(
      (name) => variant.model.variables[name].kind !== "count" || Number.isInteger(state.get(name)),
    );
    const most = Math.min(typable.length - 1, Object.keys(variant.model.definition.typical).length + 3);
    return fc
      .noBias(fc.shuffledSubarray(typable, { minLength: 1, maxLength: most }))
      .map((given) => ({ state, given }));
  });
