import { solvers } from "../models";
import { solveEntry } from "../problems/problem-file";
import { decodeText } from "../text/decode";
import { type Command, parseFlags, UsageError } from "./command";
import { readInput } from "./read-input";
import { solutionText } from "./solution-text";

const MOST_BYTES = 10e6;
const MOST_PROBLEMS = 20_000;

function entriesOf(text: string): unknown[] {
  if (!text.trim()) throw new UsageError("The file is empty. It should hold a JSON list of problems.");
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? ` near line ${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new UsageError(`The file is not valid JSON${line}: ${message}`);
  }
  const entries = Array.isArray(parsed) ? parsed : [parsed];
  if (entries.length > MOST_PROBLEMS)
    throw new UsageError(`The file holds ${entries.length} problems; the limit is ${MOST_PROBLEMS}.`);
  return entries;
}

export const solveCommand: Command = {
  name: "solve",
  summary: "Solve the problems in a JSON file, step by step",
  help: `Usage: swarf solve FILE [--json] [--units si|us]

  FILE      A JSON list of problems, or - for standard input
            (at most ${MOST_BYTES / 1e6} MB and ${MOST_PROBLEMS} problems)
  --json    Print unrounded values instead of the worked steps
  --units   The units to work the steps in (default: those of the givens)

A problem:
  { "id": "a", "model": "taper",
    "given": { "largeDiameter": "80 mm", "smallDiameter": "50 mm", "taperLength": "80 mm" },
    "find": { "halfAngle": "deg" } }

Models: ${solvers.map(({ id }) => id).join(", ")}

Exit status: 0 if all are solved, 1 if any is not, 2 if the file cannot be read.`,
  async run(args) {
    const { values: flags, positionals } = parseFlags(args, { json: { type: "boolean" }, units: { type: "string" } });
    const [file] = positionals;
    if (!file || positionals.length > 1) throw new UsageError("Name one problem file, or - for standard input.");
    const system = flags.units;
    if (system !== undefined && system !== "si" && system !== "us") throw new UsageError("--units takes si or us.");
    const solved = entriesOf(decodeText(await readInput(file, MOST_BYTES))).map((entry, place) =>
      solveEntry(entry, place, system),
    );
    console.log(
      flags.json
        ? JSON.stringify(
            solved.map(({ result }) => result),
            null,
            2,
          )
        : solved.map(solutionText).join("\n\n"),
    );
    return solved.some(({ result }) => result.error) ? 1 : 0;
  },
};
