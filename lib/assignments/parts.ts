import type { Problem } from "../problems/problem";
import type { Amount, Solution, Solver } from "../solver/solver";
import { answerOf } from "../solver/variable";
import { inSentence } from "../text/list";
import type { Item } from "./assignment";

/** One thing that a student is asked for, with its answer. */
export interface Part {
  /** Its variable, or SETUP. */
  readonly id: string;
  readonly label: string;
  readonly text: string;
  /** Absent for a set-up, which is no single number. */
  readonly amount?: Amount;
}

export const SETUP = "setup";

/** What the problem asks for. A search that names nothing asks for all that it finds. */
export function partsOf({ find }: Problem, { variables }: Solver, solution: Solution): Part[] {
  const { answers, values, system } = solution;
  const asked = find.flatMap((name) => {
    const value = values[name];
    const answer = answers.find(({ variable }) => variable === name);
    return answer ?? (value === undefined ? [] : answerOf(variables, name, value, system));
  });
  if (asked.length || answers.every(({ amount }) => amount))
    return (asked.length ? asked : answers).map(({ variable = "", ...answer }) => ({ id: variable, ...answer }));
  const text = answers.map(
    ({ label, text: value }, place) => `${place ? inSentence(label) : label}: ${value.replace(": ", ", ")}`,
  );
  return [{ id: SETUP, label: "Set-up", text: text.join("; ") }];
}

export const marksFor = ({ marks }: Item, part: Pick<Part, "id">): number => marks[part.id] ?? 1;

export const marksIn = (item: Item, parts: readonly Part[]): number =>
  parts.reduce((sum, part) => sum + marksFor(item, part), 0);

export const marksText = (marks: number): string => `${marks} ${marks === 1 ? "mark" : "marks"}`;

/** a, b, … z, aa, ab, … */
export const partLetter = (place: number): string =>
  (place >= 26 ? partLetter(Math.floor(place / 26) - 1) : "") + String.fromCharCode(97 + (place % 26));
