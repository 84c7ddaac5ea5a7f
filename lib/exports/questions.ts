import { AssignmentError } from "../assignments/assignment";
import { type Deal, type DealtItem, distinctTasks, type Task } from "../assignments/deal";
import type { Part } from "../assignments/parts";
import { variableIn, workingUnit } from "../solver/variable";
import type { UnitSystem } from "../units/kinds";
import type { Unit } from "../units/unit";

/** A file, and what the instructor should know about it. */
export interface Export<Content> {
  readonly content: Content;
  readonly notices: readonly string[];
}

/** An item that an LMS can mark, with each of its variants once. */
export interface Question {
  readonly item: DealtItem;
  /** Its number on the printed sheets. */
  readonly number: number;
  readonly system: UnitSystem;
  readonly variants: readonly Task[];
}

/** An LMS draws at random, so more would only slow its import. */
export const MOST_LMS_VARIANTS = 500;

export function questionsOf({ items, assignment }: Deal, lms: string): { questions: Question[]; notices: string[] } {
  const notices: string[] = [];
  const questions = items.flatMap((item, place) => {
    const { title, system = assignment.system } = item.problem;
    const variants = distinctTasks(item);
    if (variants.some(({ parts }) => parts.some(({ amount }) => !amount))) {
      notices.push(
        `"${title}" cannot be exported: its answer is a set-up, several may be right, and ${lms} marks only numbers. Set it on paper.`,
      );
      return [];
    }
    if (variants.length > MOST_LMS_VARIANTS)
      notices.push(`"${title}": the first ${MOST_LMS_VARIANTS} of its ${variants.length} variants are exported.`);
    return { item, number: place + 1, system, variants: variants.slice(0, MOST_LMS_VARIANTS) };
  });
  if (!questions.length) throw new AssignmentError(`Nothing is left to export. ${notices.join(" ")}`);
  return { questions, notices };
}

export const unitOfPart = ({ item, system }: Question, part: Part): Unit =>
  workingUnit(variableIn(item.solver.variables, part.id), system);

/** What to print beside a gap, which takes no unit. */
export function unitBeside({ item }: Question, part: Part, unit: Unit): string {
  return unit.label || (item.solver.variables[part.id]?.kind === "fraction" ? "(as a decimal, not a percentage)" : "");
}

/** A number as an LMS reads it: ASCII, no exponent, and no digits that are only floating-point dust. */
export const decimal = (value: number, digits = 7): string =>
  (Math.abs(value) < 1e-12 ? 0 : value).toLocaleString("en-US", {
    useGrouping: false,
    maximumSignificantDigits: digits,
  });
