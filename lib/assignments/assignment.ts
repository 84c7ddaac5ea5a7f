import type { Problem } from "../problems/problem";
import { numberedStudents, type Student } from "../rosters/roster";
import type { UnitSystem } from "../units/kinds";

export const MOST_ITEMS = 200;
export const MOST_MARKS = 100;
export const MOST_TOLERANCE = 50;
export const LONGEST_LINE = 200;
export const LONGEST_TEXT = 4000;

/** A problem as it is set. */
export interface Item {
  /** A whole copy, so that a later change to the bank leaves the assignment as it was. */
  readonly problem: Problem;
  /** By part; a part that is not named carries one mark. */
  readonly marks: Readonly<Record<string, number>>;
  /** How far an answer may lie from the key, in per cent. Without it, each part gets one that suits its working. */
  readonly tolerance?: number;
}

/** Which of their draws each student was given for one problem: 0, unless it collided with another student's. */
export interface Settlement {
  /** Stands for the seed and ranges that the draws were made from. With others, the record no longer applies. */
  readonly basis: string;
  readonly draws: readonly (readonly [student: string, draw: number])[];
}

export interface Assignment {
  readonly title: string;
  readonly course: string;
  readonly date: string;
  readonly instructions: string;
  /** Where students reach the course, for the practice code on their sheets. Empty for no code. */
  readonly site: string;
  readonly seed: string;
  readonly system: UnitSystem;
  readonly items: readonly Item[];
  /** The class, or the number of unnamed sheets. */
  readonly students: readonly Student[] | number;
  /** By problem id. */
  readonly settled: Readonly<Record<string, Settlement>>;
}

/** An assignment that cannot be opened or dealt, with the reason. */
export class AssignmentError extends Error {}

export const EMPTY_ASSIGNMENT: Assignment = {
  title: "Assignment",
  course: "",
  date: "",
  instructions: "",
  site: "",
  seed: "",
  system: "si",
  items: [],
  students: 30,
  settled: {},
};

export const itemOf = (problem: Problem): Item => ({ problem, marks: {} });

export const studentsOf = ({ students }: Assignment): readonly Student[] =>
  typeof students === "number" ? numberedStudents(students) : students;

/** Marks the id of a problem that an instructor wrote, which the course's pages do not know. */
export const OWN_PREFIX = "own-";

export const isOwn = ({ id }: Problem): boolean => id.startsWith(OWN_PREFIX);
