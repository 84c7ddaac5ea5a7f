import Papa from "papaparse";
import type { Deal, DealtItem, Task } from "../assignments/deal";
import { marksFor, marksText, partLetter } from "../assignments/parts";
import { toleranceText } from "../assignments/tolerances";
import { variableIn } from "../solver/variable";
import { KINDS } from "../units/kinds";
import { fromSI, unitOf } from "../units/unit";

const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/** Ids that Excel would turn into another number or a date: 00417, sixteen digits, 21E05, 12-03. */
const FRAGILE_ID = /^(0\d+|\d{12,}|\d+e\d+|\d+[-/.:][\d\-/.:]+)$/i;

/** Text that a spreadsheet never runs. */
const inert = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

function headingsFor(item: DealtItem, place: number): string[] {
  const parts = (item.tasks[0]?.parts ?? []).map((part, at) => {
    const notes = [
      part.amount?.unit,
      part.amount && toleranceText(item.tolerances[part.id]),
      marksText(marksFor(item, part)),
    ];
    return `${place + 1}${partLetter(at)} ${part.label} (${notes.filter(Boolean).join(", ")})`;
  });
  return [`${place + 1} ${item.problem.title}: givens`, ...parts];
}

function cellsFor({ solver }: DealtItem, { given, parts }: Task): string[] {
  const givens = Object.entries(given).map(([name, text]) => `${solver.variables[name]?.symbol} = ${text}`);
  return [inert(givens.join("; ")), ...parts.map(({ amount, text }) => amount?.digits ?? inert(text))];
}

/** A row for each student. The byte-order mark tells Excel that it is UTF-8, and a tab after an id keeps it as text. */
export function keyCsv({ items, papers }: Deal): string {
  const rows = papers.map(({ student: { id, name }, code }, row) => [
    FRAGILE_ID.test(id) ? `${id}\t` : inert(id),
    inert(name),
    code,
    ...items.flatMap((item) => (item.tasks[row] ? cellsFor(item, item.tasks[row]) : [])),
  ]);
  // A file that starts with the letters ID is taken by Excel for another format.
  const head = ["Student id", "Name", "Variant", ...items.flatMap(headingsFor)];
  // Where the separator is a semicolon, Excel splits at one unless it stands inside quotes.
  const quotes = (cell: string): boolean => /[;\t]/.test(cell);
  return `\uFEFF${Papa.unparse([head, ...rows], { newline: "\r\n", quotes })}\r\n`;
}

function answersOf(
  { solver, problem }: DealtItem,
  { parts, setup = {} }: Task,
  { system }: Deal["assignment"],
): object {
  const numbers = parts.flatMap(({ id, amount }) => {
    if (!amount) return [];
    const { kind, units } = variableIn(solver.variables, id);
    const unit = units?.[problem.system ?? system] ?? KINDS[kind][problem.system ?? system][0];
    // The last digits of a double may differ between machines.
    return [[id, { value: Number(fromSI(amount.value, unitOf(unit, kind)).toPrecision(11)), unit }]];
  });
  return Object.fromEntries(
    numbers.length ? numbers : Object.entries(setup).map(([name, value]) => [name, { value, unit: "" }]),
  );
}

/** Every student's givens and answers, for other programs. */
export function keyJson({ assignment, items, papers }: Deal): string {
  const students = papers.map(({ student, code, tasks }) => ({
    ...student,
    variant: code,
    problems: tasks.flatMap((task, place) => {
      const item = items[place];
      if (!item) return [];
      const { id, model, options = {} } = item.problem;
      return { problem: id, model, options, given: task.given, answers: answersOf(item, task, assignment) };
    }),
  }));
  return `${JSON.stringify({ version: 1, students }, null, 2)}\n`;
}
