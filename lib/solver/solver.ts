import type { Chain, Expression } from "../expression/expression";
import type { UnitSystem } from "../units/kinds";
import type { DecimalMark } from "../units/numeral";
import type { Quantity } from "../units/quantity";
import type { Option, OptionValues } from "./options";
import type { Variables } from "./variable";

/** Values in SI, by variable. Angles are in radians and rotation is in revolutions a second. */
export type Values = Readonly<Partial<Record<string, number>>>;

export interface Request {
  /** Text as a person types it, by variable. */
  readonly given: Readonly<Record<string, string>>;
  /** The unit shown beside each given's field, which a bare number takes. */
  readonly units?: Readonly<Record<string, string>>;
  readonly find?: readonly string[];
  readonly options?: Readonly<Record<string, unknown>>;
  /** The units that the steps are worked in. By default, those that most givens use. */
  readonly system?: UnitSystem;
  readonly decimalMark?: DecimalMark;
}

/** Why a problem cannot be solved. */
export interface Fault {
  readonly kind: "input" | "impossible" | "missing";
  readonly message: string;
  /** The variables or options at fault, or those that would settle the problem. */
  readonly variables: readonly string[];
}

export interface Warning {
  readonly kind: "conflict" | "range" | "reading";
  readonly message: string;
  readonly variables: readonly string[];
  /** Offers to take the first of `variables` as this one instead. */
  readonly readAs?: string;
}

/** A value as it is printed. */
export interface Amount {
  /** In SI, unrounded. */
  readonly value: number;
  readonly digits: string;
  readonly unit: string;
}

export interface Table {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Step {
  readonly kind: "relation" | "numeric" | "conversion" | "default" | "table" | "theory" | "working";
  readonly title: string;
  readonly reason: string;
  /** The relations used, or the lines of a search's working. */
  readonly formulas: readonly Chain[];
  /** The variable that the step finds. */
  readonly variable?: string;
  /** What the variable equals, where the formula does not already say so. */
  readonly rearranged?: Expression;
  /** The same with numbers. Evaluated as it stands it gives the result: in the result's unit, or in radians for an angle. */
  readonly substitution?: Expression;
  readonly result?: Amount;
  /** The unit of each number substituted, where the substitution needs a conversion factor or a law fixes its units. */
  readonly units?: Readonly<Record<string, string>>;
  readonly table?: Table;
  readonly remark?: string;
}

export interface Answer {
  readonly label: string;
  /** The answer as it is read out, with its unit. */
  readonly text: string;
  /** Both are set where the answer is a variable's value, not a set-up. */
  readonly variable?: string;
  readonly amount?: Amount;
}

/** What a search returns, such as a gear train. */
export type Setup = Readonly<Record<string, number | string | readonly number[] | undefined>>;

export interface Solution {
  readonly ok: true;
  readonly system: UnitSystem;
  readonly options: OptionValues;
  readonly given: Readonly<Record<string, Quantity>>;
  /** All that followed from the givens, asked for or not. */
  readonly values: Values;
  readonly answers: readonly Answer[];
  /** A model works these out on first use, so that answers need not wait for them. */
  readonly steps: readonly Step[];
  /** Each default, table value or theory that the answers rest on, as a sentence. */
  readonly assumptions: readonly string[];
  readonly warnings: readonly Warning[];
  /** A search's set-ups, best first. */
  readonly setups?: readonly Setup[];
}

export interface Failure {
  readonly ok: false;
  readonly faults: readonly Fault[];
  readonly warnings: readonly Warning[];
}

export type Outcome = Solution | Failure;

/** A model or a search, as pages and the command see it. */
export interface Solver {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** In order of trust: where givens conflict, the later one is set aside. */
  readonly variables: Variables;
  readonly options: Readonly<Record<string, Option>>;
  /** The problem that its page opens with. */
  readonly example: Pick<Request, "given" | "find" | "options">;
  solve(request: Request): Outcome;
}

export const failure = (faults: readonly Fault[], warnings: readonly Warning[] = []): Failure => ({
  ok: false,
  faults,
  warnings,
});
