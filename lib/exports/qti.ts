import { strToU8, zipSync } from "fflate";
import { AssignmentError } from "../assignments/assignment";
import type { Deal, Task } from "../assignments/deal";
import type { Job } from "../assignments/job";
import { marksFor, type Part, partLetter } from "../assignments/parts";
import { hashOf } from "../problems/random";
import { solveVariant } from "../problems/variant";
import { variableIn } from "../solver/variable";
import { inSentence } from "../text/list";
import { KINDS } from "../units/kinds";
import { fromSI, type Unit, unitOf } from "../units/unit";
import { plainHtml, solutionHtml, wordingHtml } from "./html";
import { type QtiGroup, type QtiItem, qtiFiles } from "./qti-xml";
import { decimal, type Export, type Question, questionsOf, unitBeside, unitOfPart } from "./questions";

/** Classic Quizzes keeps four decimals, so an answer must be at least this large to keep three digits. */
const SMALLEST = 0.01;
const SCALES = [
  [1e-3, "thousandths"],
  [1e-6, "millionths"],
] as const;

const valueIn = (task: Task, { id }: Part): number => task.parts.find((part) => part.id === id)?.amount?.value ?? 0;
const isZero = (si: number): boolean => Math.abs(si) < 1e-14;

/** The part's own unit, or a smaller one where four decimals would lose its answers. */
function unitFor(question: Question, part: Part, tasks: readonly Task[]): Unit {
  const own = unitOfPart(question, part);
  const { kind } = variableIn(question.item.solver.variables, part.id);
  const others = KINDS[kind][question.system].map((text) => unitOf(text, kind));
  const scaled = SCALES.map(([scale, name]) => ({
    label: own.label ? `${name} of 1 ${own.label}` : name,
    factor: own.factor * scale,
  }));
  const suits = (unit: Unit): boolean => tasks.every((task) => Math.abs(fromSI(valueIn(task, part), unit)) >= SMALLEST);
  return [own, ...others, ...scaled].find(suits) ?? own;
}

function itemFor(question: Question, task: Task, part: Part, unit: Unit, title: string): QtiItem {
  const { problem, solver, tolerances } = question.item;
  const value = fromSI(valueIn(task, part), unit);
  const margin = (Math.abs(value) * (tolerances[part.id] ?? 0)) / 100;
  const beside = unit.label ? `in ${unit.label === "°" ? "degrees" : unit.label}` : unitBeside(question, part, unit);
  const asked = `Enter only the <strong>${plainHtml(inSentence(part.label))}</strong> ${plainHtml(beside)}`.trim();
  const { solution } = solveVariant({ ...problem, find: [part.id] }, solver, task.given, question.system);
  return {
    title,
    text: `${wordingHtml(question.item, task)}<p>${asked}. Type the number without a unit.</p>`,
    feedback: solutionHtml(solution, solver.variables),
    low: decimal(Math.floor((value - margin) * 1e4 + 1e-6) / 1e4, 14),
    high: decimal(Math.ceil((value + margin) * 1e4 - 1e-6) / 1e4, 14),
  };
}

/** A Canvas quiz. An item holds one number and groups draw apart, so each part is a group that repeats its givens. */
export function* qtiZip(deal: Deal): Job<Export<Uint8Array<ArrayBuffer>>> {
  const { questions, notices } = questionsOf(deal, "Canvas");
  const asked = questions.flatMap((question) =>
    (question.variants[0]?.parts ?? []).map((part, place) => ({ question, part, place })),
  );
  const groups: QtiGroup[] = [];
  for (const [done, { question, part, place }] of asked.entries()) {
    const { item, number, variants } = question;
    const title = `${number}${partLetter(place)}. ${item.problem.title}: ${inSentence(part.label)}`;
    const tasks = variants.filter((task) => !isZero(valueIn(task, part)));
    if (tasks.length < variants.length)
      notices.push(
        `"${title}": ${variants.length - tasks.length} of ${variants.length} variants are left out, since their answer is 0 and Canvas reads any unreadable text as 0.`,
      );
    const unit = unitFor(question, part, tasks);
    const items: QtiItem[] = [];
    for (const task of tasks) {
      items.push(itemFor(question, task, part, unit, `${title}, variant ${variants.indexOf(task) + 1}`));
      yield (done + items.length / tasks.length) / asked.length;
    }
    if (items.length) groups.push({ title, marks: marksFor(item, part), items });
  }
  if (!groups.length) throw new AssignmentError(`Nothing is left to export. ${notices.join(" ")}`);
  const { title, instructions } = deal.assignment;
  // Canvas overwrites a quiz that comes again with the same id, so the id follows from the content.
  const id = `swarf_${hashOf([title, ...deal.papers.map(({ code }) => code)].join()).toString(16)}`;
  const files = Object.entries(qtiFiles(id, title.trim() || "Assignment", plainHtml(instructions), groups));
  // A fixed date makes the same assignment give the same bytes.
  const zip = zipSync(Object.fromEntries(files.map(([path, xml]) => [path, strToU8(xml)])), {
    mtime: new Date(2000, 0, 1),
    level: 3,
  });
  return { content: new Uint8Array(zip), notices };
}
