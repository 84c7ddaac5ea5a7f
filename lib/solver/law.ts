import { evaluate, type Lookup, magnitude } from "../expression/evaluate";
import { type Equation, type Expression, nodesOf, occurrences, variableNode } from "../expression/expression";
import { isolate } from "../expression/isolate";
import { parseEquation } from "../expression/parse";
import { type Unit, unitOf } from "../units/unit";
import type { Default, Procedure, Relation } from "./model";
import { type Variables, variableIn } from "./variable";

export type Known = ReadonlyMap<string, number>;
export type LawKind = "relation" | "default" | "table" | "theory";

const STEPWISE = new Set(["ceil", "floor", "max", "min"]);

/** A relation, default or theory made ready for solving. Values go in and out in SI. */
export class Law {
  readonly names: readonly string[];
  /** The variable alone on the left, if one is. */
  readonly subject: string | undefined;
  /** It rounds or chooses, so it can only be worked forwards. */
  readonly stepwise: boolean;
  private readonly arrangements = new Map<string, readonly Expression[]>();

  constructor(
    readonly kind: LawKind,
    readonly source: Pick<Relation, "title" | "why" | "cost"> & Pick<Default, "firmUnless" | "reversible">,
    readonly equation: Equation,
    private readonly forms: readonly Equation[] = [],
    readonly units: Readonly<Partial<Record<string, Unit>>> = {},
    readonly procedure?: Procedure,
  ) {
    const [left, right] = equation;
    this.names = [...new Set([...occurrences(left, right), ...(procedure?.inputs ?? [])])];
    this.subject = left.type === "variable" ? left.name : undefined;
    this.stepwise = nodesOf(right).some((node) => node.type === "call" && STEPWISE.has(node.name));
  }

  /** What the variable equals, one expression for each branch; none where only a numeric root would do. */
  arrangedFor(name: string): readonly Expression[] {
    let branches = this.arrangements.get(name);
    if (!branches) {
      const isSubject = ([left, right]: Equation): boolean =>
        left.type === "variable" && left.name === name && !occurrences(right).includes(name);
      const direct = [this.equation, ...this.forms].filter(isSubject);
      const candidates = this.stepwise && !direct.length ? [] : [...direct, this.equation, ...this.forms];
      branches = candidates.map((form) => isolate(form, name)).find((found) => found.length) ?? [];
      this.arrangements.set(name, branches);
    }
    return branches;
  }

  valueOf(name: string, branch: Expression, known: Known): number {
    return this.evaluate(branch, this.lookup(known)) * (this.units[name]?.factor ?? 1);
  }

  sides(known: Known): [number, number] {
    const lookup = this.lookup(known);
    return [this.evaluate(this.equation[0], lookup), this.evaluate(this.equation[1], lookup)];
  }

  /** Undefined where a side has no finite value, so that nothing can be said. */
  holds(known: Known, tolerance = 1e-6): boolean | undefined {
    const [left, right] = this.sides(known);
    const gap = Math.abs(left - right);
    if (!Number.isFinite(gap)) return undefined;
    if (gap <= tolerance * Math.abs(left)) return true;
    const lookup = this.lookup(known);
    return gap <= tolerance * (magnitude(this.equation[0], lookup) + magnitude(this.equation[1], lookup));
  }

  private evaluate(expression: Expression, lookup: Lookup): number {
    return this.procedure && expression.type === "notation"
      ? this.procedure.compute(lookup)
      : evaluate(expression, lookup);
  }

  private lookup(known: Known): Lookup {
    return (name) => (known.get(name) ?? Number.NaN) / (this.units[name]?.factor ?? 1);
  }
}

export function lawOf(kind: LawKind, source: Relation | Procedure, variables: Variables): Law {
  if ("compute" in source)
    return new Law(
      kind,
      source,
      [variableNode(source.output), { type: "notation", ...source.notation }],
      [],
      {},
      source,
    );
  const units = Object.entries(source.units ?? {}).map(
    ([name, unit]) => [name, unitOf(unit, variableIn(variables, name).kind)] as const,
  );
  return new Law(
    kind,
    source,
    parseEquation(source.equation),
    source.forms?.map(parseEquation),
    Object.fromEntries(units),
  );
}
