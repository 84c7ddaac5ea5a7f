import * as v from "valibot";
import { VERDICTS } from "../marking/mark";

export const PROGRESS_VERSION = 1;
export const MOST_ENTRIES = 1000;

const name = v.pipe(v.string(), v.maxLength(200));
const texts = v.pipe(v.array(name), v.maxLength(12));
const sentences = v.pipe(v.string(), v.maxLength(2000));
const finite = v.pipe(v.number(), v.finite());

const entrySchema = v.variant("kind", [
  /** An answer, with the mark that it got. */
  v.object({
    kind: v.literal("answer"),
    at: finite,
    part: name,
    typed: texts,
    verdict: v.picklist(VERDICTS),
    message: sentences,
    read: v.optional(sentences),
    value: v.optional(finite),
    mistake: v.optional(name),
  }),
  v.object({ kind: v.literal("hint"), at: finite, part: name }),
  /** The student has seen the answer: the last hint, or the whole working. */
  v.object({ kind: v.literal("reveal"), at: finite, part: name }),
]);

export const workSchema = v.object({
  version: v.literal(PROGRESS_VERSION),
  problem: name,
  seed: name,
  system: v.picklist(["si", "us"]),
  /** The givens as they were printed. If a later release draws others from this seed, old answers do not count for them. */
  numbers: sentences,
  parts: v.pipe(v.array(name), v.minLength(1), v.maxLength(50)),
  entries: v.pipe(v.array(entrySchema), v.maxLength(MOST_ENTRIES)),
  /** What stands in each part's boxes, checked or not. */
  drafts: v.record(name, texts),
  changedAt: finite,
});

export type Entry = v.InferOutput<typeof entrySchema>;
/** All that a student has done on one variant of one problem. */
export type Work = v.InferOutput<typeof workSchema>;
export type WorkName = Pick<Work, "problem" | "seed" | "system" | "numbers">;

export const idOf = ({ problem, seed, system, numbers }: WorkName): string =>
  [problem, seed, system, numbers].join("/");

export const blankWork = (named: WorkName, parts: readonly string[]): Work => ({
  version: PROGRESS_VERSION,
  ...named,
  parts: [...parts],
  entries: [],
  drafts: {},
  changedAt: 0,
});

/** Two copies of one piece of work, as from two tabs or two devices, with nothing lost from either. */
export function merged(a: Work | undefined, b: Work): Work {
  if (!a) return b;
  const [older, newer] = a.changedAt > b.changedAt ? [b, a] : [a, b];
  const entries = new Map(
    [...a.entries, ...b.entries].map((entry) => [`${entry.at} ${entry.kind} ${entry.part}`, entry]),
  );
  return {
    ...newer,
    entries: [...entries.values()].sort((x, y) => x.at - y.at).slice(0, MOST_ENTRIES),
    drafts: { ...older.drafts, ...newer.drafts },
  };
}

const settles = (entry: Entry): boolean =>
  entry.kind === "reveal" || (entry.kind === "answer" && (entry.verdict === "right" || entry.verdict === "carried"));

/** 1 for a part got at the first attempt with no hint, ½ for one got later, 0 for one given away. Undefined while it is open. */
export function creditFor({ entries }: Work, part: string): number | undefined {
  const own = entries.filter((entry) => entry.part === part);
  const at = own.findIndex(settles);
  if (at < 0) return undefined;
  return own[at]?.kind === "reveal" ? 0 : at === 0 ? 1 : 0.5;
}

/** From 0 to 1. Undefined until every part is settled. */
export function scoreOf(work: Work): number | undefined {
  const credits = work.parts.flatMap((part) => creditFor(work, part) ?? []);
  return credits.length < work.parts.length
    ? undefined
    : credits.reduce((sum, credit) => sum + credit) / credits.length;
}
