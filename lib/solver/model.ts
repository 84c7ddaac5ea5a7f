import type { UnitSystem } from "../units/kinds";
import type { OptionValues } from "./options";
import type { Solver, Table, Values, Warning } from "./solver";

interface Explained {
  readonly title: string;
  /** The reason that a lecturer would give, in a sentence or two. */
  readonly why: string;
  /** The choices of option under which it holds. */
  readonly when?: Readonly<Record<string, string>>;
}

export interface Relation extends Explained {
  /** Dimensionally sound and free of conversion factors, unless `units` is given. */
  readonly equation: string;
  /** The same relation in other arrangements, for a variable that stands in `equation` more than once. */
  readonly forms?: readonly string[];
  /** For an empirical law: the unit in which each of these variables enters as a bare number. */
  readonly units?: Readonly<Record<string, string>>;
  /** How unwilling a route is to use it; 1 for an ordinary step. A shortcut that books seldom print costs more. */
  readonly cost?: number;
}

/** A value that no closed formula gives, such as an integral. */
export interface Procedure extends Explained {
  readonly output: string;
  readonly inputs: readonly string[];
  /** What the output equals. */
  readonly notation: { readonly tex: string; readonly text: string };
  readonly compute: (si: (name: string) => number) => number;
  /** Samples of the sum, so that a reader can follow it. */
  readonly table?: (si: (name: string) => number, system: UnitSystem) => Table;
}

export interface Default extends Omit<Explained, "title"> {
  /** With the variable that it is a default for alone on the left: "efficiency = 1". */
  readonly equation: string;
  /**
   * For a value that a problem seldom means to vary. It gives way only where its variable is given or asked, or where
   * the givens settle one of these; otherwise givens that imply another value are in conflict.
   */
  readonly firmUnless?: readonly string[];
  /** It also gives its inputs from its variable. */
  readonly reversible?: boolean;
}

/** A figure from a reference table. Like a default, it gives way to the givens. */
export interface TableValue {
  readonly variable: string;
  readonly text: string;
  /** Its step's title, for a figure that is read from something other than a table. */
  readonly title?: string;
  /** Which figure was taken from which range. */
  readonly why: string;
  /** Use it only for what the model's own defaults leave open. */
  readonly afterDefaults?: boolean;
}

export interface Check {
  /** Two expressions about one of < <= > >= !=. */
  readonly holds: string;
  readonly message: string;
  /** A breach is only a warning: of an unusual value, or of a conflict. */
  readonly advisory?: boolean | "conflict";
  /** It limits only the formulas for these, so a breach stops only the answers that rest on them. */
  readonly guards?: readonly string[];
  readonly when?: Explained["when"];
}

/** Books use one name for two things: `given` may have meant `readAs`, unless one of `unless` is given too. */
export interface OtherReading {
  readonly given: string;
  readonly readAs: string;
  readonly unless: readonly string[];
  readonly message: string;
}

/** A slip that students make, stated so that marking can make it too. */
export interface Mistake {
  readonly id: string;
  /** Said to the student: what seems to have happened, and what to do instead. */
  readonly message: string;
  /** What is used in place of each of these variables, as an expression in the true values: "diameter / 2". */
  readonly instead: Readonly<Record<string, string>>;
}

export interface ModelDefinition extends Omit<Solver, "solve" | "options"> {
  readonly options?: Solver["options"];
  /** They may be redundant: a shortcut spares the reader steps or a numeric root. All must agree. */
  readonly relations: readonly (Relation | Procedure)[];
  /** In the order in which they are tried. */
  readonly defaults?: readonly Default[];
  /** Used only where givens and defaults leave the answer open. Those that hold together are forms of one theory. */
  readonly theories?: readonly Relation[];
  readonly checks?: readonly Check[];
  /** Its own. Radians and lost conversion factors are tried for every model. */
  readonly mistakes?: readonly Mistake[];
  readonly otherReadings?: readonly OtherReading[];
  /** Options to fall back on where the givens do not settle the variable `without`, and the answer needs it. */
  readonly fallback?: {
    readonly without: string;
    readonly options: Readonly<Record<string, string>>;
    readonly why: string;
    /** Unless one of these is asked or settled, the options also come first where they leave more givens to check. */
    readonly firstUnless?: readonly string[];
  };
  readonly tableValues?: (options: OptionValues, system: UnitSystem) => readonly TableValue[];
  readonly advise?: (values: Values, options: OptionValues, system: UnitSystem) => readonly Warning[];
  /**
   * Independent values from which every other variable follows one relation at a time, with no default or theory.
   * The solver studies this state to learn what determines what, so it must have no zeros or coincidences.
   */
  readonly typical: Readonly<Record<string, string>>;
}

export interface Model extends Solver {
  readonly definition: ModelDefinition;
}

export const isModel = (solver: Solver): solver is Model => "definition" in solver;
