import Papa from "papaparse";
import type { KindId } from "../units/kinds";
import { type DecimalMark, plainText } from "../units/numeral";
import { isUnreadable, type Quantity, readQuantity } from "../units/quantity";
import { readUnit } from "../units/unit";

export interface LifeTest {
  readonly speed: Quantity;
  readonly life: Quantity;
}

export type LifeTestsReading =
  | {
      readonly ok: true;
      readonly tests: readonly LifeTest[];
      readonly assumptions: readonly string[];
      readonly doubts: readonly string[];
    }
  | { readonly ok: false; readonly message: string };

export const MOST_TESTS = 500;

type Row = readonly string[];

interface Measure {
  readonly noun: string;
  readonly kind: KindId;
  readonly usualUnit: string;
  readonly heading: RegExp;
}

const SPEED: Measure = { noun: "speed", kind: "speed", usualUnit: "m/min", heading: /speed|velocity|^v_?c?\b/i };
const LIFE: Measure = { noun: "life", kind: "time", usualUnit: "min", heading: /life|time|^t_?l?\b/i };

class TableError extends Error {}

const isNumeric = (cell: string): boolean => /^[+-]?[.,]?\d/.test(cell);

/** A problem file may give its tests as pairs, or as objects with a speed and a life. */
function jsonRows(text: string): Row[] {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw new TableError("The list of tests is not complete. Give one test a line: its speed, then its life.");
  }
  const entries = (parsed as unknown[]).map((entry) => (typeof entry === "object" && entry ? entry : [entry]));
  const headings = Array.isArray(entries[0]) ? [] : Object.keys(entries[0] ?? {});
  const cellsOf = (entry: object): unknown[] =>
    headings.length ? headings.map((key) => (entry as Record<string, unknown>)[key] ?? "") : Object.values(entry);
  return [headings, ...entries.map((entry) => cellsOf(entry).map(String))];
}

/** Commas part the cells only where nothing else does, since they may be decimal marks. */
function textRows(text: string): Row[] {
  // On a single line, semicolons part the tests.
  const lines = text.split(/[\r\n]/.test(text.trim()) ? /\r\n?|\n/ : ";").filter((line) => line.trim());
  const bySpaces = (line: string): string[] =>
    line
      .trim()
      .split(
        /\d/.test(line)
          ? /\s+(?=[+-]?[.,]?\d)/
          : /\s+(?=tool\s+life|(?<!tool\s+)life|(?<!cutting\s+)(?:speed|time)|cutting|[tv]\b)/i,
      );
  const commasPart = lines.some(
    (line) => /\d/.test(line) && (/,\s|",|[a-z],/i.test(line) || (line.includes(",") && bySpaces(line).length < 2)),
  );
  const delimiter =
    ["\t", "|", ";"].find((mark) => lines.some((line) => line.includes(mark))) ?? (commasPart ? "," : undefined);
  return delimiter ? Papa.parse<string[]>(lines.join("\n"), { delimiter }).data : lines.map(bySpaces);
}

/** The headings, if any, and one row for each test. Books often print the table on its side. */
function tableOf(text: string): { headings: Row; body: Row[] } {
  const rows = (text.trimStart().startsWith("[") ? jsonRows(text) : textRows(text))
    .map((row) => row.map(plainText))
    .filter((row) => row.some((cell) => /[\p{L}\d]/u.test(cell)));
  const named = [SPEED, LIFE].flatMap(({ heading }) => {
    const row = rows.find(([first = "", second = ""]) => heading.test(first) && isNumeric(second));
    return row ? [row] : [];
  });
  const [speeds, lives] = named;
  const upright =
    speeds && lives
      ? Array.from({ length: Math.max(speeds.length, lives.length) }, (_, at) => [speeds[at] ?? "", lives[at] ?? ""])
      : rows;
  const first = upright.findIndex((row) => row.some(isNumeric));
  if (first < 0) throw new TableError("Give one test a line: its cutting speed, then its tool life.");
  const above = upright.slice(0, first).filter((row) => row.filter(Boolean).length > 1);
  // Units may have a row of their own under the names.
  const headings = (above.at(-1) ?? []).map((_, column) => above.map((row) => row[column] ?? "").join(" "));
  return { headings, body: upright.slice(first).filter((row) => row.some(Boolean)) };
}

/** The unit that ends a heading such as "Speed V (ft/min)" or "life, s". */
function unitIn(heading: string, { kind, noun }: Measure): string | undefined {
  const words = heading.split(/[\s,:()[\]]+/).filter(Boolean);
  const endings = words.map((_, from) =>
    words
      .slice(from)
      .join(" ")
      .replace(/^\w\s?\//, (symbol) => (/^[vt]/i.test(symbol) ? "" : symbol)),
  );
  const unit = endings.find((ending) => ending && readUnit(ending, kind));
  const stated =
    /[([]([^)\]]{2,})[)\]]\s*$/.exec(heading)?.[1] ?? /\b(rpm|rev\/min|pieces|parts)\b/i.exec(heading)?.[1];
  if (!unit && stated && !/^[vt]_?[cl]$/i.test(stated))
    throw new TableError(
      `The ${noun} cannot be in "${stated.slice(0, 30)}". Use a unit such as ${kind === "speed" ? "m/min or ft/min" : "min or s"}.`,
    );
  return unit;
}

/** By a heading's words, else by the unit of a heading or of the first test. */
function columnOf(measure: Measure, headings: Row, [first = []]: readonly Row[]): number | undefined {
  return [
    headings.findIndex((heading) => measure.heading.test(heading)),
    headings.findIndex((heading) => heading && readUnit(heading.replace(/^.*[([]|[)\]]/g, ""), measure.kind)),
    first.findIndex((cell) => !isUnreadable(readQuantity(cell, measure.kind))),
  ].find((column) => column >= 0);
}

function readTests(text: string): LifeTestsReading {
  const { headings, body } = tableOf(text);
  if (body.length > MOST_TESTS) throw new TableError(`There are ${body.length} tests; the limit is ${MOST_TESTS}.`);
  const assumptions = new Set<string>();
  const doubts: string[] = [];
  const found = [SPEED, LIFE].map((measure) => columnOf(measure, headings, body));
  const width = Math.max(...body.map((row) => row.length));
  const filled = Array.from({ length: width }, (_, at) => at).filter((at) =>
    body.some((row) => isNumeric(row[at] ?? "")),
  );
  const spare = filled.filter((column) => !found.includes(column));
  if (spare.length > found.filter((column) => column === undefined).length && found.includes(undefined))
    throw new TableError(
      'There are more than two columns of numbers. Head the two that matter "speed" and "life", and give each test a line of its own.',
    );
  if (found.every((column) => column === undefined))
    assumptions.add("The first column is taken as the speed and the second as the life.");
  const [speedColumn = -1, lifeColumn = -1] = found.map((column) => column ?? spare.shift());
  const decimalMark: DecimalMark = body.flat().some((cell) => /\d,(\d{1,2}|\d{4,})(?!\d)/.test(cell)) ? "," : ".";

  const readColumn = (measure: Measure, column: number): Quantity[] => {
    // A unit typed beside one number serves the bare numbers of its column too.
    const typed = body.map((row) => readQuantity(row[column] ?? "", measure.kind));
    const unit =
      unitIn(headings[column] ?? "", measure) ??
      typed.find((cell): cell is Quantity => !isUnreadable(cell))?.unit.label;
    if (!unit) assumptions.add(`The ${measure.noun} has no unit, so it is taken to be in ${measure.usualUnit}.`);
    return body.map((row, place) => {
      const cell = row[column];
      const subject = `Test ${place + 1}, ${measure.noun}`;
      if (!cell) throw new TableError(`Test ${place + 1} has no ${measure.noun}. Each line needs a speed and a life.`);
      const quantity = readQuantity(cell, measure.kind, { unit: unit ?? measure.usualUnit, decimalMark });
      if (isUnreadable(quantity)) throw new TableError(`${subject}: ${quantity.message}`);
      if (quantity.value <= 0) throw new TableError(`${subject}: it must be more than 0.`);
      if (quantity.doubt) doubts.push(`${subject}: ${quantity.doubt}`);
      return quantity;
    });
  };
  const [speeds, lives] = [readColumn(SPEED, speedColumn), readColumn(LIFE, lifeColumn)];
  const tests = speeds.flatMap((speed, place) => (lives[place] ? { speed, life: lives[place] } : []));
  return { ok: true, tests, assumptions: [...assumptions], doubts };
}

/** Reads tool-life tests as they are typed, or pasted from a spreadsheet or a book. */
export function readLifeTests(text: string): LifeTestsReading {
  try {
    return readTests(text);
  } catch (error) {
    if (error instanceof TableError) return { ok: false, message: error.message };
    throw error;
  }
}
