import type { Deal, Task } from "../assignments/deal";
import type { Job } from "../assignments/job";
import { marksFor, type Part, partLetter } from "../assignments/parts";
import { symptomsOf } from "../marking/diagnose";
import { type Key, keyOf } from "../marking/key";
import { fromSI } from "../units/unit";
import { escapeXml, plainHtml, solutionHtml, wordingHtml } from "./html";
import { decimal, type Export, type Question, questionsOf, unitBeside, unitOfPart } from "./questions";

/** Moodle sizes a gap by its longest alternative, which would otherwise hint at the answer. */
const PADDING = "~%0%-99999999999999:0";
const MOST_MISTAKES = 4;
/** The share of a mistaken value within which an answer is taken to show that mistake. */
const MISTAKE_MARGIN = 0.005;

const textOf = (text: string): string => `<text>${escapeXml(text)}</text>`;

/** Wrong answers that a known mistake leads to, where no other mistake and no rounding would explain them. */
function mistakesFor(key: Key, part: Part, margin: number): { value: number; message: string }[] {
  const truth = part.amount?.value ?? 0;
  const symptoms = symptomsOf(key, part.id).filter(({ value }) => value && Math.abs(value - truth) > 3 * margin);
  const isClose = (a: number, b: number): boolean => Math.abs(a - b) < 3 * MISTAKE_MARGIN * Math.abs(a);
  return symptoms
    .filter(({ id, value }, place) =>
      symptoms.every((other, at) => !isClose(value, other.value) || (other.id === id && at >= place)),
    )
    .slice(0, MOST_MISTAKES);
}

function gapFor(question: Question, key: Key, part: Part): string {
  const unit = unitOfPart(question, part);
  const truth = part.amount?.value ?? 0;
  const share = (question.item.tolerances[part.id] ?? 0) / 100;
  const within = (si: number, by: number): string =>
    `${decimal(fromSI(si, unit))}:${decimal(Math.abs(fromSI(si, unit)) * by, 4)}`;
  const mistakes = mistakesFor(key, part, Math.abs(truth) * share).map(
    ({ value, message }) => `~%0%${within(value, MISTAKE_MARGIN)}#${plainHtml(message)}`,
  );
  const gap = `{${marksFor(question.item, part)}:NUMERICAL:=${within(truth, share)}${mistakes.join("")}${PADDING}}`;
  return `${gap} ${plainHtml(unitBeside(question, part, unit))}`.trim();
}

function clozeFor(question: Question, task: Task, place: number): string {
  const { problem, solver } = question.item;
  const key = keyOf(solver, {
    given: task.given,
    find: problem.find,
    options: problem.options,
    system: question.system,
  });
  if (!key) throw new Error("A variant that was dealt can always be solved");
  const gaps = task.parts.map(
    (part, at) =>
      `<p>${task.parts.length > 1 ? `(${partLetter(at)}) ` : ""}${plainHtml(part.label)}: ${gapFor(question, key, part)}</p>`,
  );
  return `  <question type="cloze">
    <name>${textOf(`${problem.title}, variant ${place + 1}`)}</name>
    <questiontext format="html">${textOf(wordingHtml(question.item, task) + gaps.join(""))}</questiontext>
    <generalfeedback format="html">${textOf(solutionHtml(key.solution, solver.variables))}</generalfeedback>
  </question>`;
}

/** Moodle XML: a category for each problem, from which a quiz draws one variant at random. */
export function* moodleXml(deal: Deal): Job<Export<string>> {
  const { questions, notices } = questionsOf(deal, "Moodle");
  const blocks: string[] = [];
  for (const [done, question] of questions.entries()) {
    const names = [deal.assignment.title.trim() || "Assignment", `${question.number}. ${question.item.problem.title}`];
    // A slash parts categories unless it is doubled, and one at the end of a name would pair with the separator.
    const path = names.map((name) => name.replaceAll("/", "//").replace(/\/$/, "/ ")).join("/");
    blocks.push(
      `  <question type="category">\n    <category>${textOf(`$course$/top/${path}`)}</category>\n  </question>`,
    );
    for (const [place, task] of question.variants.entries()) {
      blocks.push(clozeFor(question, task, place));
      yield (done + place / question.variants.length) / questions.length;
    }
  }
  return { content: `<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n${blocks.join("\n")}\n</quiz>\n`, notices };
}
