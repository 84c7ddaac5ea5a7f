import { extname } from "node:path";
import { AssignmentError } from "../assignments/assignment";
import { assignmentText } from "../assignments/assignment-file";
import { type Deal, deal } from "../assignments/deal";
import { type Job, runInSlices } from "../assignments/job";
import { keyCsv, keyJson } from "../exports/key";
import { moodleXml } from "../exports/moodle";
import { qtiZip } from "../exports/qti";
import type { Export } from "../exports/questions";
import { findSolver } from "../models";
import { MOST_STUDENTS, RosterError } from "../rosters/roster";
import { type Command, type Context, parseFlags, UsageError } from "./command";
import { assignmentFrom, choice, note } from "./variants-input";
import { checkApart, progressOf, writeOutput } from "./variants-output";
import { withPrinter, writePdf } from "./variants-pdf";

const TEXT = { type: "string" } as const;
const FLAGS = {
  assignment: TEXT,
  problems: TEXT,
  roster: TEXT,
  count: TEXT,
  seed: TEXT,
  units: TEXT,
  title: TEXT,
  course: TEXT,
  date: TEXT,
  site: TEXT,
  format: TEXT,
  out: TEXT,
  save: TEXT,
  sheets: TEXT,
  paper: TEXT,
  split: { type: "boolean" },
} as const;

const FORMAT_OF: Readonly<Record<string, string>> = { ".csv": "csv", ".xml": "moodle", ".zip": "qti", ".pdf": "pdf" };

async function watched<T>(label: string, job: Job<T>, signal: AbortSignal): Promise<T> {
  const progress = progressOf(label);
  return runInSlices(job, progress, signal).finally(() => progress(1));
}

async function exported(dealt: Deal, format: string, signal: AbortSignal): Promise<Export<string | Uint8Array>> {
  if (format === "moodle") return watched("Writing solutions", moodleXml(dealt), signal);
  if (format === "qti") return watched("Writing solutions", qtiZip(dealt), signal);
  return { content: format === "csv" ? keyCsv(dealt) : keyJson(dealt), notices: [] };
}

async function makeVariants(args: string[], { bank, root }: Context, signal: AbortSignal): Promise<void> {
  const { values: flags, positionals } = parseFlags(args, FLAGS);
  const [file = flags.assignment, extra] = positionals;
  if (extra !== undefined || (positionals.length && flags.assignment))
    throw new UsageError(`"${extra ?? file}" is one argument too many. Part the ids of --problems by commas alone.`);
  const implied = FORMAT_OF[extname(flags.out ?? "").toLowerCase()] ?? "json";
  const format = choice("format", flags.format ?? implied, ["json", "csv", "moodle", "qti", "pdf"]);
  const kind = choice("sheets", flags.sheets ?? "problems", ["problems", "solutions", "key"]);
  const paper = choice("paper", flags.paper ?? "a4", ["a4", "letter"]);
  const out = flags.out === "-" ? undefined : flags.out;
  if (format !== "pdf" && (flags.split || flags.sheets || flags.paper))
    throw new UsageError("--sheets, --split and --paper go with --format pdf.");
  if (flags.split && (kind === "key" || !out))
    throw new UsageError("--split takes problem or solution sheets, and a folder as --out.");
  if (!out && ["pdf", "qti"].includes(format) && process.stdout.isTTY)
    throw new UsageError(`Name the ${format} file with --out.`);
  checkApart("out", out, {
    "the class list": flags.roster,
    "the assignment": file,
    "the saved assignment": flags.save,
  });
  checkApart("save", flags.save, { "the class list": flags.roster });

  const assignment = await assignmentFrom({ ...flags, assignment: file }, bank);
  const dealt = await watched("Drawing variants", deal(assignment, findSolver), signal);
  dealt.notices.forEach(note);
  if (format === "pdf")
    await withPrinter(root, paper, (printer) => writePdf(dealt, printer, { kind, out, split: flags.split, signal }));
  else {
    const { content, notices } = await exported(dealt, format, signal);
    notices.forEach(note);
    if (out) await writeOutput(out, content);
    else process.stdout.write(content);
  }
  if (flags.save) await writeOutput(flags.save, assignmentText(dealt.assignment));
}

export const variantsCommand: Command = {
  name: "variants",
  summary: "Give every student different numbers: sheets, a key or an LMS quiz",
  help: `Usage: swarf variants --problems ID,ID (--roster FILE | --count N) --seed TEXT [OPTIONS]
       swarf variants ASSIGNMENT.json [OPTIONS]

  --problems    Ids from swarf list, in order
  --roster      A class list as CSV, TSV or xlsx, or - for standard input (at most ${MOST_STUDENTS} students)
  --count       So many numbered sheets instead
  --seed        Any text. The same seed and class give the same numbers; keep it from students
  --assignment  A file saved from the Teach page or with --save. Other options change it for this run
  --units       si (default) or us
  --format      json, csv (the key), moodle, qti (Canvas) or pdf (default: by the ending of --out, else json)
  --out         The file to write (default: standard output)
  --save        Also save the assignment, with who holds which variant. Start from that file when the
                class changes, and nobody else's numbers will

For pdf, which needs Chromium or Chrome (CHROMIUM_PATH names one):
  --sheets      problems (default), solutions or key
  --split       One file for each student, in the folder that --out names
  --paper       a4 (default) or letter
  --title, --course, --date   The sheets' heading
  --site        The course's web address, for a QR code that leads to practice

Anyone can put a sheet's givens into the solver: variants stop copying, not calculators.`,
  async run(args, context) {
    const stop = new AbortController();
    const cancel = (): void => {
      stop.abort();
      // Waiting on standard input, nothing would notice.
      setTimeout(() => process.exit(130), 3000).unref();
    };
    process.once("SIGINT", cancel);
    try {
      await makeVariants(args, context, stop.signal);
      return 0;
    } catch (error) {
      if (stop.signal.aborted) return 130;
      throw error instanceof AssignmentError || error instanceof RosterError ? new UsageError(error.message) : error;
    } finally {
      process.off("SIGINT", cancel);
    }
  },
};
