import {
  type Assignment,
  EMPTY_ASSIGNMENT,
  type Item,
  itemOf,
  LONGEST_LINE,
  MOST_ITEMS,
} from "../assignments/assignment";
import { MOST_ASSIGNMENT_BYTES, readAssignment } from "../assignments/assignment-file";
import { siteAddress } from "../assignments/practice-address";
import type { Problem } from "../problems/problem";
import { layoutOf } from "../rosters/layout";
import { rowsOfFile } from "../rosters/read-rows";
import { MOST_ROSTER_BYTES, MOST_STUDENTS } from "../rosters/roster";
import { rosterOf } from "../rosters/students";
import { decodeText } from "../text/decode";
import { listOf } from "../text/list";
import { UsageError } from "./command";
import { readInput } from "./read-input";

const TEXT_FLAGS = ["seed", "title", "course", "date", "site"] as const;

export type AssignmentFlags = Partial<
  Record<"assignment" | "problems" | "roster" | "count" | "units" | (typeof TEXT_FLAGS)[number], string>
>;

export const note = (message: string): void => console.error(`swarf: ${message}`);

export function choice<const T extends string>(flag: string, typed: string, choices: readonly T[]): T {
  const chosen = choices.find((each) => each === typed.trim().toLowerCase());
  if (!chosen) throw new UsageError(`--${flag} takes ${listOf(choices, "or")}, not "${typed.slice(0, 60)}".`);
  return chosen;
}

/** A saved assignment's own copy comes before the bank's, so that picking from it keeps its edits and its numbers. */
function itemsNamed(list: string, bank: readonly Problem[], saved: readonly Item[] = []): Item[] {
  const ids = list.split(/[\s,]+/).filter(Boolean);
  if (ids.length > MOST_ITEMS) throw new UsageError(`An assignment may hold at most ${MOST_ITEMS} problems.`);
  return ids.map((id, place) => {
    if (ids.indexOf(id) < place) throw new UsageError(`--problems names "${id}" twice.`);
    const kept = saved.find((item) => item.problem.id === id);
    if (kept) return kept;
    const problem = bank.find((candidate) => candidate.id === id);
    if (problem) return itemOf(problem);
    const alike = bank.filter((other) => other.id.includes(id.toLowerCase())).map((other) => other.id);
    const help = alike.length ? `Did you mean ${listOf(alike.slice(0, 3), "or")}?` : "swarf list prints the ids.";
    throw new UsageError(`There is no problem "${id.slice(0, 60)}". ${help}`);
  });
}

async function studentsFrom({ roster, count }: AssignmentFlags): Promise<Assignment["students"] | undefined> {
  if (roster !== undefined && count !== undefined) throw new UsageError("Give --roster or --count, not both.");
  if (count !== undefined) {
    if (/^\d+$/.test(count) && Number(count) >= 1 && Number(count) <= MOST_STUDENTS) return Number(count);
    throw new UsageError(`--count takes a whole number from 1 to ${MOST_STUDENTS}, not "${count.slice(0, 60)}".`);
  }
  if (roster === undefined) return undefined;
  const rows = await rowsOfFile(await readInput(roster, MOST_ROSTER_BYTES), note);
  const { students, notices } = rosterOf(rows, layoutOf(rows));
  notices.forEach(note);
  return students;
}

/** The assignment that the flags describe: a saved one, with whatever they change in it, or a new one. */
export async function assignmentFrom(flags: AssignmentFlags, bank: readonly Problem[]): Promise<Assignment> {
  const saved =
    flags.assignment === undefined
      ? undefined
      : readAssignment(decodeText(await readInput(flags.assignment, MOST_ASSIGNMENT_BYTES)));
  const items = flags.problems === undefined ? saved?.items : itemsNamed(flags.problems, bank, saved?.items);
  if (!items?.length)
    throw new UsageError(
      "Name the problems with --problems ID,ID, or give a saved assignment. swarf list prints the ids.",
    );
  const students = (await studentsFrom(flags)) ?? saved?.students;
  if (!students) throw new UsageError("Give the class with --roster FILE or --count N.");
  if (!saved && !flags.seed?.trim()) throw new UsageError("Give a --seed: any text, from which the numbers follow.");
  const long = TEXT_FLAGS.find((flag) => (flags[flag]?.length ?? 0) > LONGEST_LINE);
  if (long) throw new UsageError(`--${long} may be at most ${LONGEST_LINE} characters long.`);
  if (flags.site?.trim() && !siteAddress(flags.site))
    throw new UsageError(`--site takes a web address, not "${flags.site.slice(0, 60)}".`);
  const base = saved ?? EMPTY_ASSIGNMENT;
  const system = flags.units === undefined ? base.system : choice("units", flags.units, ["si", "us"]);
  for (const { problem } of flags.units === undefined ? [] : items)
    if (problem.system && problem.system !== system)
      note(`"${problem.title}" is always in ${problem.system.toUpperCase()} units.`);
  return {
    ...base,
    ...Object.fromEntries(TEXT_FLAGS.map((flag) => [flag, flags[flag] ?? base[flag]])),
    system,
    items,
    students,
  };
}
