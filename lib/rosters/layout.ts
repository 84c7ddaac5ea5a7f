import { columnsFor, findHeader } from "./headings";
import type { Rows } from "./roster";

/** Where the students stand in a table. Rows and columns count from 0. */
export interface Layout {
  /** The first row of students. The row before it, if any, is the header. */
  readonly start: number;
  readonly id?: number;
  /** The whole name, or the first name where `surname` is set. */
  readonly name?: number;
  readonly surname?: number;
}

const hasDigit = (cell: string): boolean => /\d/.test(cell);
const looksLikeId = (cell: string): boolean => /[\d@]/.test(cell) && cell.split(" ").length <= 2;
const looksLikeName = (cell: string): boolean => /\p{L}/u.test(cell) && !/[\d@]/.test(cell);
const cellsIn = (rows: Rows, column: number): string[] => rows.map((row) => row[column] ?? "").filter(Boolean);
const isSerial = (cells: readonly string[]): boolean => cells.every((cell, place) => cell === String(place + 1));

export const widthOf = (rows: Rows): number => rows.reduce((widest, row) => Math.max(widest, row.length), 0);

/** The columns in which most rows pass a test and mostly differ, as ids and names do but sections do not. */
function columnsLike(rows: Rows, test: (cell: string) => boolean): number[] {
  return Array.from({ length: widthOf(rows) }, (_, column) => column).filter((column) => {
    const cells = cellsIn(rows, column).filter(test);
    return cells.length > rows.length / 2 && new Set(cells).size > cells.length / 2;
  });
}

const MARK = /^(\d{1,2}|100)([.,]\d+)?( ?%)?$|^\d+\/\d{1,3}$/;
const NOT_AN_ID = /score|mark|grade|total|points|phone|mobile|date|birth/i;
const TITLE = /\b(class ?list|roster|students|list of|course|section|semester)\b|:$/i;

function guessId(
  rows: Rows,
  taken: readonly (number | undefined)[],
  header: readonly string[] = [],
): number | undefined {
  // A running number changes when a student is added, and a mark is no id at all.
  return columnsLike(rows, looksLikeId).find((column) => {
    const cells = cellsIn(rows, column);
    const isOpen = !taken.includes(column) && !NOT_AN_ID.test(header[column] ?? "");
    return isOpen && !isSerial(cells) && cells.some((cell) => !MARK.test(cell));
  });
}

function byContent(rows: Rows): Layout {
  if (widthOf(rows) <= 1) {
    const start = Math.max(
      0,
      rows.findIndex(([cell = ""]) => !TITLE.test(cell)),
    );
    const isIds = rows.slice(start).every(([cell = ""]) => looksLikeId(cell) && !cell.includes(" "));
    return isIds ? { start, id: 0 } : { start, name: 0 };
  }
  // Whatever stands above the first id is a title, or a header in words that are not known here.
  const numbered = columnsLike(rows, hasDigit)[0];
  const isStudent = (row: readonly string[]): boolean =>
    row.filter(Boolean).length > 1 && (numbered === undefined || looksLikeId(row[numbered] ?? ""));
  const start = Math.max(0, rows.findIndex(isStudent));
  const body = rows.slice(start);
  const [name, next] = columnsLike(body, looksLikeName);
  const isWhole =
    name !== undefined && cellsIn(body, name).filter((cell) => cell.includes(" ")).length > body.length / 2;
  return { start, id: guessId(body, []), name, surname: isWhole ? undefined : next };
}

/** Finds the header and the columns of id and name: by their headings where these are known, else by their content. */
export function layoutOf(rows: Rows): Layout {
  const found = findHeader(rows);
  if (!found) return byContent(rows);
  const header = rows[found.row] ?? [];
  const body = rows.slice(found.row + 1);
  const filled = (role: Parameters<typeof columnsFor>[0]): number | undefined =>
    columnsFor(role, header).find((column) => cellsIn(body, column).length);
  // "Student" may head the numbers, with the names beside them.
  const whole =
    columnsFor("name", header).find((column) => cellsIn(body, column).some(looksLikeName)) ?? filled("name");
  const [first, last] = [filled("first"), filled("last")];
  // Beside a first name or a surname, "Name" is the other half.
  const [name, surname] =
    first === undefined ? [whole ?? last, whole === undefined ? undefined : last] : [first, last ?? whole];
  const id = filled("id") ?? guessId(body, [name, surname], header);
  const guessedName =
    name ?? (found.known > 1 ? undefined : columnsLike(body, looksLikeName).find((column) => column !== id));
  return { start: found.row + 1, id, name: guessedName, surname };
}
