import { numberNode, variableNode } from "../expression/expression";
import { parseEquation } from "../expression/parse";
import type { UnitSystem } from "../units/kinds";
import { isUnreadable, readQuantity, siValue } from "../units/quantity";
import { type Condition, conditionOf } from "./check";
import { type Known, Law, lawOf } from "./law";
import type { ModelDefinition, TableValue } from "./model";
import type { OptionValues } from "./options";
import { propagate, stateOf } from "./propagate";
import { Structure } from "./structure";
import { type Variables, variableIn } from "./variable";

/** A model under one choice of options, ready to solve. */
export interface Rules {
  readonly variables: Variables;
  readonly relations: readonly Law[];
  /** Table values among them, in the order in which they are tried. */
  readonly defaults: readonly Law[];
  readonly theories: readonly Law[];
  readonly conditions: readonly Condition[];
  readonly structure: Structure;
}

/** Completes a state from independent values, taking the principal branch of each root. */
export function completed(independent: Known, relations: readonly Law[], variables: Variables): Known {
  const state = stateOf(independent);
  for (let fork = propagate(state, relations, variables); fork; fork = propagate(state, relations, variables)) {
    state.known.set(fork.name, fork.values[0] ?? Number.NaN);
  }
  return state.known;
}

function typicalState({ id, typical, variables }: ModelDefinition, relations: readonly Law[]): Known {
  const stated = Object.entries(typical).map(
    ([name, text]) => [name, siValue(text, variableIn(variables, name).kind)] as const,
  );
  const known = completed(new Map(stated), relations, variables);
  const missing = relations.flatMap((law) => law.names).filter((name) => !known.get(name));
  if (missing.length)
    throw new Error(`The typical state of ${id} leaves ${[...new Set(missing)].join(", ")} unknown or zero`);
  // A variable that this choice of options does not use is free, and any value stands for it.
  return new Map(Object.keys(variables).map((name) => [name, known.get(name) ?? 1]));
}

function tableLaw({ variable, text, title, why }: TableValue, variables: Variables): Law {
  const { name, kind } = variableIn(variables, variable);
  const reading = readQuantity(text, kind);
  if (isUnreadable(reading)) throw new Error(reading.message);
  const stated = { ...numberNode(reading.value, reading.digits), unit: reading.unit.label ? reading.unit : undefined };
  return new Law("table", { title: title ?? `${name} from the table`, why }, [variableNode(variable), stated]);
}

function build(definition: ModelDefinition, options: OptionValues, system: UnitSystem): Rules {
  const { variables } = definition;
  const chosen = <T extends { when?: Readonly<Record<string, string>> }>(items: readonly T[] = []): T[] =>
    items.filter(({ when = {} }) => Object.entries(when).every(([option, choice]) => options[option] === choice));
  const relations = chosen(definition.relations).map((relation) => lawOf("relation", relation, variables));
  const defaults = chosen(definition.defaults).map(({ equation, ...source }) => {
    const { name } = variableIn(variables, equation.split("=")[0]?.trim() ?? "");
    return new Law("default", { ...source, title: name }, parseEquation(equation));
  });
  const fromTables = (late: boolean): Law[] =>
    (definition.tableValues?.(options, system) ?? [])
      .filter(({ afterDefaults = false }) => afterDefaults === late)
      .map((value) => tableLaw(value, variables));
  return {
    variables,
    relations,
    defaults: [...fromTables(false), ...defaults, ...fromTables(true)],
    theories: chosen(definition.theories).map((theory) => lawOf("theory", theory, variables)),
    conditions: chosen(definition.checks).map(conditionOf),
    structure: new Structure(relations, typicalState(definition, relations)),
  };
}

const built = new WeakMap<ModelDefinition, Map<string, Rules>>();

export function rulesOf(definition: ModelDefinition, options: OptionValues, system: UnitSystem): Rules {
  const byOptions = built.get(definition) ?? new Map<string, Rules>();
  const key = JSON.stringify([options, definition.tableValues && system]);
  const rules = byOptions.get(key) ?? build(definition, options, system);
  built.set(definition, byOptions.set(key, rules));
  return rules;
}
