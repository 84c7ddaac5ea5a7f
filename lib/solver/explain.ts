import { evaluate } from "../expression/evaluate";
import { type Expression, nodesOf, numberNode, variableNode } from "../expression/expression";
import { listOf } from "../text/list";
import { formatNumber, inUnitOf, RESULT_DIGITS } from "../units/format";
import type { Quantity } from "../units/quantity";
import { fromSI, sameSize, type Unit } from "../units/unit";
import type { Law } from "./law";
import type { State } from "./propagate";
import type { Question } from "./read-request";
import { type Move, routeTo } from "./route";
import type { Step } from "./solver";
import { degreesNode, type Entry, substitute } from "./substitute";
import { amountOf, nameOf, shown, type Variables, variableIn, workingUnit } from "./variable";

const MOST_DIGITS = 12;

/** Turns the moves of a route into steps that a reader can follow with a calculator. */
class Narrator {
  /** The units in which each variable has been shown so far. */
  private readonly converted = new Set<string>();

  constructor(
    private readonly state: State,
    private readonly variables: Variables,
    private readonly question: Question,
  ) {}

  stepsFor(move: Move): Step[] {
    const [law] = move.laws;
    if (!law) return [];
    const conversions = move.inputs.flatMap((name) => this.conversion(name, this.unitIn(law, name)));
    return [...conversions, move.branch ? this.closedStep(move, law, move.branch) : this.numericStep(move, law)];
  }

  private valueOf(name: string): number {
    return this.state.known.get(name) ?? Number.NaN;
  }

  /** A given as it was typed, unless it was set aside. */
  private typed(name: string): Quantity | undefined {
    return this.state.origins.has(name) ? undefined : this.question.given[name];
  }

  private unitIn(law: Law, name: string): Unit {
    return law.units[name] ?? workingUnit(variableIn(this.variables, name), this.question.system);
  }

  private conversion(name: string, unit: Unit): Step[] {
    const variable = variableIn(this.variables, name);
    const value = this.valueOf(name);
    const working = workingUnit(variable, this.question.system);
    const from = this.typed(name) ?? { unit: working, digits: formatNumber(fromSI(value, working), 6) };
    const key = `${name} ${unit.label}`;
    if (sameSize(from.unit, unit) || this.converted.has(key) || !unit.label) return [];
    this.converted.add(key);
    return [
      {
        kind: "conversion",
        title: `${variable.name} ${inUnitOf(unit.label)}`,
        reason: sameSize(unit, working)
          ? "The working uses one set of units throughout."
          : "The law that follows holds only in its own units.",
        formulas: [[variableNode(name), { ...numberNode(value, from.digits), unit: from.unit }]],
        variable: name,
        result: { value, digits: formatNumber(fromSI(value, unit), 5), unit: unit.label },
      },
    ];
  }

  private entry(law: Law, digits: number): Entry {
    return (name) => {
      const unit = this.unitIn(law, name);
      const typed = this.typed(name);
      const asTyped = typed && sameSize(typed.unit, unit) && typed.digits.length <= 9 && digits < 9;
      const text = asTyped
        ? typed.digits
        : formatNumber(fromSI(this.valueOf(name), unit), typed ? Math.max(digits, 5) : digits);
      if (unit.label === "°") return { node: { ...degreesNode(text), variable: name }, scale: 1 };
      return { node: { ...numberNode(Number(text), text), variable: name }, scale: law.units[name] ? 1 : unit.factor };
    };
  }

  /** The substitution with the fewest digits that still gives the printed result. */
  private substitution(law: Law, name: string, branch: Expression): Pick<Step, "substitution" | "result"> {
    const variable = variableIn(this.variables, name);
    const unit = workingUnit(variable, this.question.system);
    const isAngle = unit.label === "°";
    const target = isAngle ? 1 : unit.factor / (law.units[name]?.factor ?? 1);
    const result = amountOf(variable, this.valueOf(name), this.question.system);
    for (let digits = RESULT_DIGITS; ; digits++) {
      const substitution = substitute(branch, this.entry(law, digits), target);
      const keyedIn = evaluate(substitution) / (isAngle ? unit.factor : 1);
      if (digits === MOST_DIGITS || Number(formatNumber(keyedIn)) === Number(result.digits))
        return { substitution, result };
    }
  }

  /** A relation that is named after what it usually gives would mislead when it is worked backwards. */
  private titleOf({ source: { title }, subject }: Law, name: string): string {
    if (!subject || subject === name || title !== variableIn(this.variables, subject).name) return title;
    return `${variableIn(this.variables, name).name} from the ${nameOf(this.variables, subject)}`;
  }

  private closedStep({ name, inputs, otherRoots }: Move, law: Law, branch: Expression): Step {
    const { system } = this.question;
    const variable = variableIn(this.variables, name);
    const step: Step = {
      kind: law.kind,
      title: this.titleOf(law, name),
      reason: law.source.why,
      formulas: [law.equation],
      variable: name,
      rearranged: law.subject === name && branch === law.equation[1] ? undefined : branch,
      result: amountOf(variable, this.valueOf(name), system),
      table: law.procedure?.table?.((input) => this.valueOf(input), system),
      remark: otherRoots.length
        ? `The formula also allows ${listOf(otherRoots.map((root) => shown(variable, root, system)))}; the root taken is the one that suits the other values better, or else the principal one.`
        : undefined,
    };
    if (branch.type === "notation" || branch.type === "number" || branch.type === "variable") return step;
    const { substitution = branch, result } = this.substitution(law, name, branch);
    const needsUnits =
      inputs.some((input) => law.units[input]) ||
      nodesOf(substitution).some((node) => node.type === "number" && node.converts);
    const units = inputs
      .map((input) => [input, this.unitIn(law, input).label])
      .filter(([, label]) => label && label !== "°");
    return { ...step, substitution, result, units: needsUnits && units.length ? Object.fromEntries(units) : undefined };
  }

  private numericStep({ name, laws, inputs }: Move, first: Law): Step {
    const variable = variableIn(this.variables, name);
    const { system } = this.question;
    const assumed = laws.filter((law) => law.kind !== "relation");
    const method =
      laws.length === 1
        ? `${first.source.why} It cannot be rearranged for the ${nameOf(this.variables, name)}, so the root is found numerically, within the possible range.`
        : `No single relation gives the ${nameOf(this.variables, name)} from what is known, so these are solved together, numerically, within the possible range.`;
    const knowns = inputs.map(
      (input) =>
        `${nameOf(this.variables, input)} ${shown(variableIn(this.variables, input), this.valueOf(input), system)}`,
    );
    return {
      kind: "numeric",
      title: laws.length === 1 ? first.source.title : variable.name,
      reason: [method, ...(laws.length > 1 ? assumed.map((law) => law.source.why) : [])].join(" "),
      formulas: laws.map((law) => law.equation),
      variable: name,
      result: amountOf(variable, this.valueOf(name), system),
      remark: `Known: ${listOf(knowns)}.`,
    };
  }
}

export function explain(state: State, laws: readonly Law[], variables: Variables, question: Question): Step[] {
  const narrator = new Narrator(state, variables, question);
  return routeTo(question.find, state, laws, variables).flatMap((move) => narrator.stepsFor(move));
}
