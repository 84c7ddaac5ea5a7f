import { hashOf } from "../problems/random";
import { familyOf, fingerprintOf, type Givens, VariantError, varies } from "../problems/variant";
import { slotsIn } from "../problems/wording";
import type { Student } from "../rosters/roster";
import type { Setup, Solver } from "../solver/solver";
import { nameOf } from "../solver/variable";
import { listOf } from "../text/list";
import { type Assignment, AssignmentError, type Item, type Settlement, studentsOf } from "./assignment";
import type { Job } from "./job";
import { type Part, partsOf } from "./parts";
import { settle } from "./settle";
import { type Datum, sheetData } from "./sheet-data";
import { tolerancesOf } from "./tolerances";

/** One student's numbers for one problem, and their key. The steps are worked again when they are wanted. */
export interface Task {
  readonly given: Givens;
  readonly parts: readonly Part[];
  readonly setup?: Setup;
}

/** One student's whole assignment. */
export interface Paper {
  readonly student: Student;
  /** Ties a sheet to its key. It follows from the printed numbers alone, so it tells nothing of the seed. */
  readonly code: string;
  /** In the order of the items. */
  readonly tasks: readonly Task[];
}

/** An item with its solver, and its tasks in the order of the students. */
export interface DealtItem extends Item {
  readonly solver: Solver;
  readonly tasks: readonly Task[];
  /** Printed under the wording, such as the gear set or a figure from a table. */
  readonly data: readonly Datum[];
  /** In per cent, by part. */
  readonly tolerances: Readonly<Record<string, number>>;
}

export interface Deal {
  /** With the record of who holds which draw brought up to date. */
  readonly assignment: Assignment;
  readonly items: readonly DealtItem[];
  readonly papers: readonly Paper[];
  readonly notices: readonly string[];
}

/** No vowels and nothing that is misread by hand. A code starts with a letter, so no spreadsheet takes it for a number. */
const LETTERS = "BCDFGHJKMNPQRSTVWXZ";
const SIGNS = `${LETTERS}23456789`;

function codeOf(tasks: readonly Task[]): string {
  const text = tasks.map(({ given }) => fingerprintOf(given)).join("\n");
  const hash = hashOf(text);
  const rest = [0, 1, 2, 3, 4].map((place) => SIGNS[Math.floor(hash / SIGNS.length ** place) % SIGNS.length]).join("");
  return `${LETTERS[hashOf(text, 1) % LETTERS.length]}${rest.slice(0, 2)}-${rest.slice(2)}`;
}

/** Why a student could not work the problem from its wording, if they could not. */
export function wordingFault({ problem }: Pick<Item, "problem">, { variables }: Solver): string | undefined {
  const slots = slotsIn(problem.wording);
  const unsaid = Object.keys(problem.given).filter((name) => Object.hasOwn(variables, name) && !slots.includes(name));
  const stray = slots.find((slot) => !Object.hasOwn(problem.given, slot));
  if (stray) return `The wording holds {${stray}}, which is not one of the givens.`;
  if (!unsaid.length) return undefined;
  const [names, marks] = [unsaid.map((name) => nameOf(variables, name)), unsaid.map((name) => `{${name}}`)];
  return `The wording does not state the ${listOf(names)}. Write ${listOf(marks)} where the value should stand.`;
}

function* dealItem(item: Item, solver: Solver, assignment: Assignment): Job<[DealtItem, Settlement]> {
  const { problem } = item;
  const { seed, system } = assignment;
  const fault = wordingFault(item, solver);
  if (fault) throw new VariantError(fault);
  const ids = studentsOf(assignment).map(({ id }) => id);
  const family = familyOf(problem, solver, system);
  const sample = family.variant(seed);
  // Ranges are known by what they give, not by how a file spells them.
  const basis = hashOf(JSON.stringify([seed, family.size, fingerprintOf(sample.given)])).toString(36);
  const record = Object.hasOwn(assignment.settled, problem.id) ? assignment.settled[problem.id] : undefined;
  const dealt = yield* settle(family, seed, ids, new Map(record?.basis === basis ? record.draws : []));
  const tasks = ids.flatMap((id) => {
    const variant = dealt.get(id)?.variant;
    if (!variant) return [];
    const { solution } = variant;
    return { given: variant.given, parts: partsOf(problem, solver, solution), setup: solution.setups?.[0] };
  });
  if (!tasks[0]?.parts.length) throw new VariantError("Nothing is asked. Choose at least one part.");
  const tolerances = tolerancesOf(item, solver, family);
  return [
    { ...item, solver, tasks, tolerances, data: sheetData(problem, solver, sample.solution) },
    { basis, draws: [...dealt].map(([id, { draw }]) => [id, draw]) },
  ];
}

/** Each different variant of an item once. */
export const distinctTasks = ({ tasks }: DealtItem): Task[] => [
  ...new Map(tasks.map((task) => [fingerprintOf(task.given), task])).values(),
];

function sharingNotice(item: DealtItem): string[] {
  const [{ problem, tasks }, distinct] = [item, distinctTasks(item).length];
  if (distinct === tasks.length) return [];
  if (!varies(problem)) return [`"${problem.title}" does not vary: every student gets the same numbers.`];
  return [
    `"${problem.title}" has only ${distinct} ${distinct === 1 ? "variant" : "variants"} for ${tasks.length} students, so some share their numbers. Widen its ranges for more.`,
  ];
}

/** Gives every student their numbers. The same assignment gives the same deal on any machine. */
export function* deal(assignment: Assignment, solverOf: (model: string) => Solver | undefined): Job<Deal> {
  if (!assignment.items.length) throw new AssignmentError("The assignment has no problems.");
  const items: DealtItem[] = [];
  const settled: Record<string, Settlement> = {};
  for (const [place, item] of assignment.items.entries()) {
    const { id, title, model } = item.problem;
    try {
      const solver = solverOf(model);
      if (!solver) throw new VariantError(`There is no model "${model}".`);
      const job = dealItem(item, solver, assignment);
      let step = job.next();
      for (; !step.done; step = job.next()) yield (place + step.value) / assignment.items.length;
      const [dealt, settlement] = step.value;
      items.push(dealt);
      settled[id] = settlement;
    } catch (error) {
      if (!(error instanceof VariantError)) throw error;
      throw new AssignmentError(`Problem ${place + 1}, "${title}": ${error.message}`);
    }
  }
  const papers = studentsOf(assignment).map((student, row) => {
    const tasks = items.flatMap((item) => item.tasks[row] ?? []);
    return { student, code: codeOf(tasks), tasks };
  });
  return { assignment: { ...assignment, settled }, items, papers, notices: items.flatMap(sharingNotice) };
}
