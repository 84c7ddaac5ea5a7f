export interface Student {
  /** Text, so leading zeros stay. A student's numbers follow from it. */
  readonly id: string;
  /** Empty where the list gives none. */
  readonly name: string;
}

/** The cells of a class list, trimmed. */
export type Rows = readonly (readonly string[])[];

export const MOST_STUDENTS = 5000;
export const MOST_ROSTER_BYTES = 10e6;
export const LONGEST_CELL = 200;

/** A class list that cannot be used, with the reason. */
export class RosterError extends Error {}

export const TOO_MANY = `The list holds more than ${MOST_STUDENTS} students, which is the limit. Split it by section.`;

/** Stand-ins for a class without a list: sheets numbered from 1, with a line for the name. */
export const numberedStudents = (count: number): Student[] =>
  Array.from({ length: count }, (_, place) => ({ id: String(place + 1), name: "" }));

export const studentLabel = ({ id, name }: Student): string =>
  name === id ? id : name ? `${name} (${id})` : `No. ${id}`;
