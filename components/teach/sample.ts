import { wordingFault } from "@/lib/assignments/deal";
import { type Part, partsOf } from "@/lib/assignments/parts";
import { type Datum, sheetData } from "@/lib/assignments/sheet-data";
import type { Problem } from "@/lib/problems/problem";
import { familyOf, type Variant, VariantError } from "@/lib/problems/variant";
import type { Solver } from "@/lib/solver/solver";
import type { UnitSystem } from "@/lib/units/kinds";

export interface Sample {
  /** The problem that it was drawn from, which may be an edit behind. */
  readonly problem: Problem;
  readonly variant?: Variant;
  readonly parts: readonly Part[];
  readonly data?: readonly Datum[];
  /** How many combinations the ranges allow. */
  readonly size: number;
  readonly fault?: string;
}

/** One variant to show, which is no student's, or why there can be none. */
export function sampleOf(problem: Problem, solver: Solver, system: UnitSystem, turn: number): Sample {
  try {
    const family = familyOf(problem, solver, system);
    const variant = family.variant(`sample ${turn}`);
    const parts = partsOf(problem, solver, variant.solution);
    const fault = parts.length ? wordingFault({ problem }, solver) : "Nothing is asked. Add a part.";
    return { problem, variant, parts, data: sheetData(problem, solver, variant.solution), size: family.size, fault };
  } catch (error) {
    if (!(error instanceof VariantError)) throw error;
    return { problem, parts: [], size: 0, fault: error.message };
  }
}
