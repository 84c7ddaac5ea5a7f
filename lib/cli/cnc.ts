import { count, duration, figure } from "../cnc/format";
import { LIMITS } from "../cnc/limits";
import { plainBlock } from "../cnc/plain-words";
import { programInFile } from "../cnc/program-file";
import { reportOf } from "../cnc/report";
import type { Machine, Setup } from "../cnc/setup";
import { type Run, simulate } from "../cnc/simulate";
import { type Command, parseFlags, UsageError } from "./command";
import { readInput } from "./read-input";

function sizeIn(text: string, flag: string): number {
  const size = text.trim() ? Number(text) : Number.NaN;
  if (size >= 0 && size <= LIMITS.dimension) return size;
  throw new UsageError(`--${flag} takes sizes in millimetres, and "${text}" is not one.`);
}

function stockIn(text: string | undefined, machine: Machine): Pick<Setup, "bar" | "block"> {
  if (text === undefined) return {};
  const sizes = text.split(/[x×]/i).map((size) => sizeIn(size, "stock"));
  const [first, second, third] = sizes;
  if (machine === "mill") {
    if (first && second && third && sizes.length === 3) return { block: { size: [first, second, third] } };
    throw new UsageError("On the mill --stock takes LENGTHxWIDTHxHEIGHT in millimetres, such as 100x60x20.");
  }
  if (first && second && sizes.length <= 3 && (third ?? 0) < first)
    return { bar: { diameter: first, length: second, bore: third } };
  throw new UsageError("--stock takes DIAMETERxLENGTH in millimetres, such as 40x80, or 40x80x20 with a bore.");
}

function cuttersIn(texts: readonly string[]): Setup["cutters"] {
  const entries = texts.map((text) => {
    const [, number, diameter] = /^[DT]?(\d+)=(.*)$/i.exec(text) ?? [];
    if (diameter === undefined) throw new UsageError("--cutter takes NUMBER=DIAMETER, such as 1=12.");
    return [Number(number), sizeIn(diameter, "cutter")];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function summaryOf({ diagnostics, steps, seconds, turning }: Run): string[] {
  const tally = (kind: string): string => count(steps.filter((step) => step.kind === kind).length);
  const stopped = diagnostics.some(({ severity }) => severity === "error");
  const { diameter = 0, length = 0 } = turning?.stock ?? {};
  return [
    ...diagnostics.map(({ line, severity, message }) => `Line ${line}: ${severity}: ${message}`),
    ...(turning?.guessed
      ? [
          `No --stock was given, so a ${figure(diameter)} x ${figure(length)} mm bar is assumed and rapids are not checked.`,
        ]
      : []),
    `Feed moves: ${tally("feed")}. Rapids: ${tally("rapid")}. ${stopped ? "Time before the error" : "Cycle time"}: ${duration(seconds)}.`,
  ];
}

function movesOf({ steps, setup }: Run): string[] {
  return steps.flatMap((step) => {
    const block = plainBlock(step, setup.machine);
    return block ? [`${block} (line ${step.line}${step.purpose ? `: ${step.purpose.role}` : ""})`] : [];
  });
}

export const cncCommand: Command = {
  name: "cnc",
  summary: "Check a lathe or mill program and work out its path and time",
  help: `Usage: swarf cnc FILE --machine lathe|mill [--stock SIZE] [--json | --moves]

  FILE            A G-code program, or - for standard input
                  (at most ${LIMITS.characters / 1e6} MB and ${count(LIMITS.lines)} lines)
  --machine       lathe or mill
  --stock         Lathe: DIAMETERxLENGTH or DIAMETERxLENGTHxBORE; mill: LENGTHxWIDTHxHEIGHT
                  (default: the program's [BILLET line)
  --cutter N=D    Mill: the diameter of cutter N, for G41 and G42; may be repeated
  --groove-width  Lathe: the width of the grooving tool
  --drill         Lathe: the diameter of the drill
  --block-delete  Skip blocks that start with /
  --moves         List the run as plain moves, with every cycle written out
  --json          Print diagnostics, moves, the turned profile and the time

Sizes are in millimetres. A tool with no size is a point.

Exit status: 0 if the program runs, 1 if it has an error, 2 if the file cannot be read.`,
  async run(args) {
    const { values: flags, positionals } = parseFlags(args, {
      machine: { type: "string" },
      stock: { type: "string" },
      cutter: { type: "string", multiple: true },
      "groove-width": { type: "string" },
      drill: { type: "string" },
      "block-delete": { type: "boolean" },
      moves: { type: "boolean" },
      json: { type: "boolean" },
    });
    const [file] = positionals;
    const { machine } = flags;
    if (!file || positionals.length > 1) throw new UsageError("Name one program file, or - for standard input.");
    if (machine !== "lathe" && machine !== "mill") throw new UsageError("Give --machine lathe or --machine mill.");
    const setup: Setup = {
      machine,
      ...stockIn(flags.stock, machine),
      cutters: cuttersIn(flags.cutter ?? []),
      grooveWidth: sizeIn(flags["groove-width"] ?? "0", "groove-width"),
      drillDiameter: sizeIn(flags.drill ?? "0", "drill"),
      blockDelete: flags["block-delete"],
    };
    const text = programInFile(await readInput(file, LIMITS.characters));
    if (text === undefined) throw new UsageError("This file is not plain text. Save the program as a text file.");
    const run = simulate(text, setup);
    console.log(
      flags.json ? JSON.stringify(reportOf(run)) : [...(flags.moves ? movesOf(run) : []), ...summaryOf(run)].join("\n"),
    );
    return run.diagnostics.some(({ severity }) => severity === "error") ? 1 : 0;
  },
};
