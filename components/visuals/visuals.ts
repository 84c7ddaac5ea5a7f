import type { ComponentType } from "react";
import type { Chart } from "@/components/charts/chart";
import type { Solution, Solver } from "@/lib/solver/solver";
import type { UnitSystem } from "@/lib/units/kinds";

export interface Solved {
  readonly solver: Solver;
  readonly solution: Solution;
}

export interface FigureProps extends Solved {
  /** Sets givens to these SI values, for a figure that can be dragged. It is absent on paper. */
  readonly onChange?: (values: Readonly<Record<string, number>>) => void;
}

export interface OptionEditorProps {
  /** The option as text, which may be half typed. */
  readonly text: string;
  readonly onChange: (text: string) => void;
  readonly system: UnitSystem;
}

/** The default export of `<model id>.visuals.tsx`. Any of a model's values may be unknown, so draw what there is. */
export interface Visuals {
  readonly Figure?: ComponentType<FigureProps>;
  readonly charts?: (solved: Solved) => readonly Chart[];
  /** By option, for one that needs more than a text box. */
  readonly editors?: Readonly<Record<string, ComponentType<OptionEditorProps>>>;
}
