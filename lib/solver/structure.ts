import { isOperation } from "../expression/brackets";
import type { Known, Law } from "./law";
import { dot, extended, isNegligible, normalised, outside, plusScaled, type Span, type Vector } from "./span";

/** Laws that together fix `name`, though none does alone. */
export interface Circuit {
  readonly name: string;
  readonly laws: readonly Law[];
  readonly unknowns: readonly string[];
}

/**
 * What determines what. Near a typical state the relations are linear, and leave a few directions in which the state
 * is free to move. Each variable changes along those directions as some vector, and it is determined exactly when that
 * vector lies in the span of the known variables' vectors. This holds however redundant the relations are.
 */
export class Structure {
  readonly names: readonly string[];
  private readonly freedoms: Span;
  private readonly vectors = new Map<string | Law, Vector>();
  private readonly gradients = new Map<Law, Vector>();
  private readonly stepwise: readonly Law[];

  constructor(
    relations: readonly Law[],
    readonly typical: Known,
  ) {
    this.names = [...typical.keys()];
    this.stepwise = relations.filter((law) => law.stepwise);
    const bound = relations
      .filter((law) => !law.stepwise)
      .map((law) => this.gradient(law))
      .reduce(extended, []);
    this.freedoms = this.names
      .map((name) => this.axis(name))
      .reduce(extended, bound)
      .slice(bound.length);
  }

  /** The span once a variable is known or an assumption is made; the same object where that tells nothing new. */
  with(span: Span, fact: string | Law): Span {
    // A default works forwards only: "one revolution's length" gives a length from a diameter, never the reverse.
    const isIdle =
      typeof fact !== "string" && fact.kind === "default" && !fact.source.reversible && !this.hasInputs(span, fact);
    const larger = isIdle ? span : extended(span, this.vector(fact));
    if (larger === span) return span;
    const ready = this.stepwise.filter((law) => this.hasInputs(larger, law));
    return ready.reduce((all, law) => this.with(all, law.subject ?? ""), larger);
  }

  spanOf(facts: readonly (string | Law)[], start: Span = []): Span {
    return facts.reduce((span, fact) => this.with(span, fact), start);
  }

  determines(span: Span, name: string): boolean {
    return isNegligible(outside(span, this.vector(name)));
  }

  /** For each unknown that the laws fix, a small set of them that does; the smallest sets first. */
  circuits(laws: readonly Law[], known: Known): Circuit[] {
    const unknownsOf = (law: Law): string[] => law.names.filter((name) => !known.has(name));
    const open = laws
      .filter((law) => !law.stepwise && unknownsOf(law).length)
      .sort((a, b) => unknownsOf(a).length - unknownsOf(b).length);
    // Each axis remembers which mix of laws it is.
    const axes: { vector: Vector; mix: Vector }[] = [];
    const reduce = (vector: Vector, mix: Vector): { vector: Vector; mix: Vector } =>
      axes.reduce(
        (rest, axis) => {
          const share = -dot(rest.vector, axis.vector);
          return { vector: plusScaled(rest.vector, share, axis.vector), mix: plusScaled(rest.mix, share, axis.mix) };
        },
        { vector, mix },
      );
    for (const law of open) {
      const row = this.gradient(law).map((slope, at) => (known.has(this.names[at] ?? "") ? 0 : slope));
      const { vector, mix } = reduce(
        row,
        open.map((other) => (other === law ? 1 : 0)),
      );
      if (!isNegligible(vector))
        axes.push({ vector: normalised(vector), mix: mix.map((share) => share / Math.sqrt(dot(vector, vector))) });
    }
    const circuits = this.names
      .filter((name) => !known.has(name))
      .flatMap((name) => {
        const { vector, mix } = reduce(
          this.axis(name),
          open.map(() => 0),
        );
        const used = open.filter((_, at) => Math.abs(mix[at] ?? 0) > 1e-5);
        return isNegligible(vector) ? [{ name, laws: used, unknowns: [...new Set(used.flatMap(unknownsOf))] }] : [];
      });
    return circuits.sort((a, b) => a.laws.length - b.laws.length);
  }

  private hasInputs(span: Span, law: Law): boolean {
    return law.names.every((name) => name === law.subject || this.determines(span, name));
  }

  private axis(name: string): Vector {
    return this.names.map((other) => (other === name ? 1 : 0));
  }

  private vector(fact: string | Law): Vector {
    let vector = this.vectors.get(fact);
    if (!vector) {
      const change = typeof fact === "string" ? this.axis(fact) : this.gradient(fact);
      vector = this.freedoms.map((freedom) => dot(freedom, change));
      this.vectors.set(fact, vector);
    }
    return vector;
  }

  /** How a law's imbalance moves with a relative change in each variable. */
  private gradient(law: Law): Vector {
    let gradient = this.gradients.get(law);
    if (gradient) return gradient;
    const STEP = 1e-5;
    // An assumption need not hold in the typical state, so a product is compared by ratio, whose slope is the same anywhere.
    const byRatio = law.kind !== "relation" && isOperation(law.equation[1], "*/");
    const imbalance = (name: string, change: number): number => {
      const moved = new Map(
        law.names.map((other) => [other, (this.typical.get(other) ?? Number.NaN) * (other === name ? 1 + change : 1)]),
      );
      const [left, right] = law.sides(moved);
      return byRatio ? left / right : left - right;
    };
    gradient = normalised(
      this.names.map((name) => (law.names.includes(name) ? imbalance(name, STEP) - imbalance(name, -STEP) : 0)),
    );
    this.gradients.set(law, gradient);
    return gradient;
  }
}
