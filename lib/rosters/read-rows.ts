import Papa from "papaparse";
import { decodeRoster } from "./decode-roster";
import { columnsFor, findHeader } from "./headings";
import { LONGEST_CELL, MOST_ROSTER_BYTES, MOST_STUDENTS, RosterError, type Rows, TOO_MANY } from "./roster";

const SEPARATORS = ["\t", ",", ";", "|"];
/** Room for a title, a header and a gradebook's own rows. */
const MOST_ROWS = MOST_STUDENTS + 50;
/** Names and ids stand at the left of a gradebook, however many marks follow. */
const MOST_COLUMNS = 40;
const MOST_UNPACKED_BYTES = 60e6;
const TOO_LARGE = `The file is larger than the limit of ${MOST_ROSTER_BYTES / 1e6} MB for a class list.`;

/** What the eye sees in a cell, without the marks that keep a spreadsheet from taking an id for a number. */
function cleanCell(cell: unknown): string {
  return String(cell ?? "")
    .slice(0, 2 * LONGEST_CELL)
    .replace(/[\p{Cc}\s]+/gu, (run) => (/^\uFEFF+$/.test(run) ? "" : " "))
    .replace(/[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060]/g, "")
    .trim()
    .replace(/^="(.*)"$|^"([^"]*)"$|^'(\d+)'?$/, "$1$2$3")
    .normalize("NFC")
    .slice(0, LONGEST_CELL);
}

function tidy(cells: readonly (readonly unknown[])[]): Rows {
  const rows = cells.filter((row) => row.some((cell) => String(cell ?? "").trim()));
  if (rows.length > MOST_ROWS) throw new RosterError(TOO_MANY);
  return rows.map((row) => row.slice(0, MOST_COLUMNS).map(cleanCell));
}

const parse = (text: string, delimiter: string, preview: number): Papa.ParseResult<string[]> =>
  Papa.parse<string[]>(text, { delimiter, newline: "\n", preview });

/** The separator that reveals a known header, or else the one that splits the most rows. */
function separatorOf(text: string): string | undefined {
  const scores = SEPARATORS.map((separator) => {
    const rows = tidy(parse(text.slice(0, 100_000), separator, 60).data);
    const header = findHeader(rows);
    // Under a lone heading such as "Name", a comma belongs to the name.
    if (header && rows[header.row]?.length === 1) return 0;
    const split = rows.filter((row) => row.length > 1).length / (rows.length || 1);
    return (header?.known ?? 0) + (split > 0.5 ? split : 0);
  });
  const best = Math.max(...scores);
  return best > 0 ? SEPARATORS[scores.indexOf(best)] : undefined;
}

const ID_THEN_NAME = /^(\S*\d[^\s.):]*)[.):]? (?:[-–] )?(\D+)$/;
const NAME_THEN_ID = /^([^\d@]+?) (?:[-–] )?[<(]?([^\s<(]*(?:\d{3}|@)[^\s>)]*)[>)]?[,;]?$/;

/** Lines such as "00417 Inés Álvarez", "3. Sam O'Neil" or "Sam O'Neil <sam@example.edu>", typed with no separator. */
function splitAtSpaces(rows: Rows): Rows {
  for (const pattern of [ID_THEN_NAME, NAME_THEN_ID]) {
    const split = rows.map(([line = ""]) => pattern.exec(line)?.slice(1));
    if (split.filter(Boolean).length <= rows.length / 2) continue;
    const unsplit = ([line = ""]: readonly string[], place: number): string[] =>
      pattern === NAME_THEN_ID ? [line, ""] : place === 0 ? line.split(/ (.*)/, 2) : ["", line];
    return rows.map((row, place) => split[place] ?? unsplit(row, place));
  }
  return rows;
}

/** A name typed as "Álvarez, Inés" without quotes makes its row longer than the header. */
function rejoinNames(data: readonly string[][]): string[][] {
  const found = findHeader(data);
  const header = (found && data[found.row]) ?? [];
  const [column] = columnsFor("name", header);
  if (column === undefined) return [...data];
  return data.map((row) =>
    row.length === header.length + 1 && /^ \p{L}\D*$/u.test(row[column + 1] ?? "")
      ? row.toSpliced(column, 2, `${row[column]},${row[column + 1]}`)
      : row,
  );
}

/** A class pasted as one line of addresses or of whole names is a column, not one student. */
function columnOf(line: readonly string[]): Rows | undefined {
  const cells = tidy(line.map((cell) => [cell]));
  const isList = [/@/, /^\D+ \D+$/].some((kind) => cells.every(([cell = ""]) => kind.test(cell)));
  return isList && !findHeader(cells) ? splitAtSpaces(cells) : undefined;
}

/** The cells of pasted or decoded text, whatever its separator and line endings. */
export function rowsOfText(typed: string): Rows {
  if (typed.length > MOST_ROSTER_BYTES) throw new RosterError(TOO_LARGE);
  const lines = typed.replace(/^\uFEFF/, "").split(/\r\n?|\n/);
  const filled = lines.filter((line) => /[^\s,;|"]/.test(line) && !/^"?sep=.?"?\s*$/i.test(line));
  if (filled.length > 2 * MOST_ROWS) throw new RosterError(TOO_MANY);
  const text = filled.join("\n").replace(/(^|[,;\t|]) +"/gm, '$1"');
  if (/^\s*(<[?!a-z][^>]*>\s*<|%PDF|[[{]\s*["{])/i.test(text) || text.includes("\0"))
    throw new RosterError("This is not a class list. Use a CSV, tab-separated or xlsx file, or paste the names.");
  const separator = separatorOf(text);
  const { data, errors } = parse(text, separator ?? "\t", 0);
  const unclosed = errors.find(({ code }) => code === "MissingQuotes");
  if (unclosed) {
    const line = filled[unclosed.row ?? 0]?.slice(0, 60);
    throw new RosterError(`A quotation mark is opened and never closed, near: ${line}`);
  }
  if (!separator) return splitAtSpaces(tidy(data));
  const [only = [], second] = data;
  const column = second ? undefined : columnOf(only);
  return column ?? tidy(separator === "," ? rejoinNames(data) : data);
}

async function rowsOfWorkbook(bytes: Uint8Array): Promise<Rows> {
  const [{ unzipSync }, { default: readWorkbook }] = await Promise.all([
    import("fflate"),
    import("read-excel-file/universal"),
  ]);
  try {
    let unpacked = 0;
    unzipSync(bytes, {
      filter({ originalSize }) {
        unpacked += originalSize;
        return false;
      },
    });
    if (unpacked > MOST_UNPACKED_BYTES) throw new RosterError("The workbook is too large for a class list.");
    const sheets = await readWorkbook(new Uint8Array(bytes).buffer);
    const tables = sheets.map(({ data }) => data).filter((data) => data.length);
    return tidy(tables.find((data) => findHeader(tidy(data.slice(0, 50)))) ?? tables[0] ?? []);
  } catch (error) {
    if (error instanceof RosterError) throw error;
    throw new RosterError("The file is damaged, or is not an xlsx workbook. Save it as xlsx or CSV and try again.");
  }
}

/** The cells of a file, judged by its content and never by its name: Blackboard's .xls is text. */
export async function rowsOfFile(bytes: Uint8Array, notify?: (notice: string) => void): Promise<Rows> {
  if (bytes.length > MOST_ROSTER_BYTES) throw new RosterError(TOO_LARGE);
  const startsWith = (...marks: number[]): boolean => marks.every((mark, at) => bytes[at] === mark);
  if (startsWith(0x50, 0x4b, 3, 4)) return rowsOfWorkbook(bytes);
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0))
    throw new RosterError("This is an Excel 97–2003 or password-protected workbook. Save it as xlsx or CSV.");
  const { text, guess } = decodeRoster(bytes);
  const rows = rowsOfText(text);
  if (guess) notify?.(`The list seems to be in ${guess}. If the names look wrong, save it as CSV UTF-8 or xlsx.`);
  return rows;
}
