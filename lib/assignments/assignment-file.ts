import * as v from "valibot";
import { MOST_STUDENTS } from "../rosters/roster";
import {
  type Assignment,
  AssignmentError,
  LONGEST_LINE,
  LONGEST_TEXT,
  MOST_ITEMS,
  MOST_MARKS,
  MOST_TOLERANCE,
} from "./assignment";

const FORMAT = "swarf-assignment";
const VERSION = 1;
export const MOST_ASSIGNMENT_BYTES = 30e6;

const line = v.pipe(v.string(), v.maxLength(2 * LONGEST_LINE));
const text = v.pipe(v.string(), v.maxLength(LONGEST_TEXT));
const lines = v.pipe(v.array(line), v.maxLength(1000));
const system = v.picklist(["si", "us"]);
const whole = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const allDiffer = (ids: readonly string[]): boolean => new Set(ids).size === ids.length;

const range = v.union([
  v.object({ from: line, to: line, step: v.optional(v.number()) }),
  v.object({ oneOf: lines, us: v.optional(lines) }),
]);

const problem = v.looseObject({
  id: v.pipe(line, v.regex(/^[a-z0-9-]+$/, "an id is made of small letters, digits and hyphens")),
  title: line,
  model: line,
  options: v.optional(v.record(v.string(), v.unknown())),
  wording: text,
  stated: v.optional(lines),
  given: v.record(v.string(), line),
  find: lines,
  vary: v.optional(v.record(v.string(), range)),
  derive: v.optional(lines),
  system: v.optional(system),
});

const item = v.object({
  problem,
  marks: v.record(v.string(), whole(1, MOST_MARKS)),
  tolerance: v.optional(v.pipe(v.number(), v.gtValue(0), v.maxValue(MOST_TOLERANCE))),
});

const roster = v.pipe(
  v.array(v.object({ id: v.pipe(line, v.nonEmpty()), name: v.pipe(v.string(), v.maxLength(3 * LONGEST_LINE)) })),
  v.minLength(1),
  v.maxLength(MOST_STUDENTS),
  v.check((students) => allDiffer(students.map(({ id }) => id)), "two students have the same id"),
);

const assignment: v.GenericSchema<Assignment> = v.object({
  title: line,
  course: line,
  date: line,
  instructions: text,
  site: line,
  seed: line,
  system,
  items: v.pipe(
    v.array(item),
    v.maxLength(MOST_ITEMS),
    v.check((items) => allDiffer(items.map((each) => each.problem.id)), "two problems have the same id"),
  ),
  students: v.lazy((input) => (Array.isArray(input) ? roster : whole(1, MOST_STUDENTS))),
  settled: v.record(v.string(), v.object({ basis: line, draws: v.array(v.tuple([line, whole(0, 1e9)])) })),
});

export function assignmentText(saved: Assignment): string {
  const json = JSON.stringify({ format: FORMAT, version: VERSION, ...saved }, null, 2);
  // One line for each student's draw, not four.
  return `${json.replace(/\[\n\s+(".*"),\n\s+(\d+)\n\s+\]/g, "[$1, $2]")}\n`;
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new AssignmentError("This is not a saved assignment: it is not valid JSON, or it is cut short.");
  }
}

export function readAssignment(json: string): Assignment {
  const data = parsed(json);
  if (!v.is(v.object({ format: v.literal(FORMAT), version: v.number() }), data))
    throw new AssignmentError(`This is not a saved assignment: it lacks "format": "${FORMAT}" or a version.`);
  if (data.version !== VERSION)
    throw new AssignmentError(
      `This assignment is in version ${data.version} of the format, and this Swarf reads version ${VERSION}. Update Swarf.`,
    );
  const result = v.safeParse(assignment, data, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new AssignmentError(`The assignment is damaged at ${v.getDotPath(issue)}: ${issue.message.slice(0, 200)}.`);
}
