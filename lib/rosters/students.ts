import { listOf } from "../text/list";
import { GARBLED } from "./decode-roster";
import { columnsFor } from "./headings";
import type { Layout } from "./layout";
import { MOST_STUDENTS, RosterError, type Rows, type Student, TOO_MANY } from "./roster";

export interface Roster {
  readonly students: readonly Student[];
  /** What the instructor should check, such as duplicates. */
  readonly notices: readonly string[];
}

/** Rows that a gradebook or a typist adds, which have no id. */
const NOT_A_STUDENT = /^(points possible|manual posting|muted|date|points|class average|(grand )?total\b.*)?$/i;
const CANVAS_TEST_STUDENT = /^(student, test|test student)$/i;
/** A rule or a fence around a table. */
const DECORATION = /^[-–—=_*.:#`~+\s]*$/;

function noticeOn(subjects: readonly string[], what: string): string[] {
  const more = subjects.length > 5 ? [`${subjects.length - 5} more`] : [];
  return subjects.length ? [`${what}: ${listOf([...subjects.slice(0, 5), ...more])}.`] : [];
}

/** Each row's id and name, either of which may be empty. */
function entriesOf(rows: Rows, layout: Layout): Student[] {
  const header = rows[layout.start - 1] ?? [];
  const isCanvas = header.some((heading) => /^sis (user|login) id$/i.test(heading));
  // Moodle's ID number may be blank, and then a user name or an address serves.
  const idColumns = layout.id === undefined ? [] : [layout.id, ...columnsFor("id", header)];
  const isHeader = (row: readonly string[]): boolean => row.join("\t") === header.join("\t");
  return rows.slice(layout.start).flatMap((row) => {
    const id = (idColumns.map((column) => row[column]).find(Boolean) ?? "").replace(/^#/, "");
    const written = [layout.name, layout.surname]
      .map((column) => row[column ?? -1])
      .filter(Boolean)
      .join(" ");
    if (DECORATION.test(id + written)) return [];
    if (isHeader(row) || (!id && NOT_A_STUDENT.test(written))) return [];
    if (isCanvas && CANVAS_TEST_STUDENT.test(written)) return [];
    if (!written && NOT_A_STUDENT.test(id)) return [];
    return [{ id, name: isCanvas ? written.replace(/^([^,]+), ?([^,]+)$/, "$2 $1") : written }];
  });
}

/** The students of a table. Nobody is dropped in silence, and no two share an id. */
export function rosterOf(rows: Rows, layout: Layout): Roster {
  const listed = entriesOf(rows, layout);
  // Among named students, words with no name beside them are a footer, such as "Page 1 of 2".
  const hasWords = ({ id }: Student): boolean => /\s/.test(id);
  const isFooter = (entry: Student): boolean => !entry.name && hasWords(entry);
  const footers = listed.some((entry) => entry.name && !hasWords(entry)) ? listed.filter(isFooter) : [];
  const entries = footers.length ? listed.filter((entry) => !isFooter(entry)) : listed;
  const students = new Map<string, Student>();
  const listings = new Set<string>();
  const [repeated, sharing, withoutId]: [string[], string[], string[]] = [[], [], []];
  for (const { id, name } of entries) {
    const listing = `${id}\t${name}`.toLowerCase();
    // Two rows with one name and no id may well be two people.
    if (id && listings.has(listing)) {
      repeated.push(name ? `${name} (${id})` : id);
      continue;
    }
    listings.add(listing);
    const wanted = id || name;
    let free = wanted;
    for (let copy = 2; students.has(free); copy++) free = `${wanted} (${copy})`;
    if (free !== wanted) sharing.push(id ? `${name} is now ${free}` : free);
    if (!id && layout.id !== undefined) withoutId.push(name);
    students.set(free, { id: free, name });
  }
  if (students.size > MOST_STUDENTS) throw new RosterError(TOO_MANY);
  if (!students.size) throw new RosterError("The list holds no students. It needs a name or an id on each row.");
  const shortened = [...students.keys()].filter((id) => /^\d[.,]\d+E\+\d+/i.test(id));
  const garbled = entries.map(({ name }) => name).filter((name) => GARBLED.test(name));
  return {
    students: [...students.values()],
    notices: [
      ...noticeOn(repeated, "Duplicate rows, counted once"),
      ...noticeOn(sharing, `Duplicate ${layout.id === undefined ? "names" : "ids"}, told apart by a number`),
      ...noticeOn(
        footers.map(({ id }) => `"${id.trim()}"`),
        "Skipped, as these do not look like students",
      ),
      ...noticeOn(withoutId, "No id, so the name stands in for it"),
      ...noticeOn(shortened, "A spreadsheet has shortened these ids; export the list again with ids as text"),
      ...noticeOn(garbled, "These names seem to have lost letters; save the list as CSV UTF-8 or xlsx"),
    ],
  };
}
