import { occurrences } from "../expression/expression";
import { parseEquation } from "../expression/parse";
import { toTex } from "../expression/to-tex";
import { listOf } from "../text/list";
import { inUnitOf } from "../units/format";
import { unitOf } from "../units/unit";
import type { Model, Relation } from "./model";
import { variableIn } from "./variable";

export interface Formula {
  readonly title: string;
  readonly tex: string;
  /** When it holds, and in which units, with symbols between dollars. */
  readonly proviso: string;
  readonly variables: readonly string[];
}

const MOST_COST = 1.5;

/** The relations and theories that a book would print: the first under each title, and none of the solver's shortcuts. */
export function formulasOf({ definition, variables, options }: Model): Formula[] {
  const symbolOf = (name: string): string => variableIn(variables, name).symbol;
  const keyOf = ({ title, when }: Relation): string => JSON.stringify([title, when]);
  return [...definition.relations, ...(definition.theories ?? [])]
    .filter((relation): relation is Relation => "equation" in relation && (relation.cost ?? 1) <= MOST_COST)
    .filter((relation, place, all) => all.findIndex((other) => keyOf(other) === keyOf(relation)) === place)
    .map(({ title, equation, when = {}, units = {} }) => {
      const sides = parseEquation(equation);
      const names = occurrences(...sides);
      const choices = Object.entries(when).map(([id, choice]) =>
        options[id]?.type === "choice" ? options[id].choices[choice] : choice,
      );
      const inUnits = Object.entries(units)
        .filter(([name]) => names.includes(name))
        .map(([name, unit]) => `$${symbolOf(name)}$ ${inUnitOf(unitOf(unit, variableIn(variables, name).kind).label)}`);
      return {
        title,
        tex: sides.map((side) => toTex(side, symbolOf)).join(" = "),
        proviso: [...choices, listOf(inUnits)].filter(Boolean).join("; "),
        variables: names,
      };
    });
}
