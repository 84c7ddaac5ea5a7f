import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { problemById } from "../../content/bank";
import { EMPTY_ASSIGNMENT, itemOf } from "../../lib/assignments/assignment";
import { type Deal, deal } from "../../lib/assignments/deal";
import { finish } from "../../lib/assignments/job";
import type { Printer } from "../../lib/cli/print-sheets";
import { withPrinter, writePdf } from "../../lib/cli/variants-pdf";
import type { SheetKind } from "../../lib/exports/sheets";
import { findSolver } from "../../lib/models";
import { solveVariant } from "../../lib/problems/variant";

const PROBLEMS = ["shear-angle-from-chip", "merchant-forces", "taylor-two-tests", "taper-set-over"];

const dealTo = (students: number, ids: readonly string[]): Deal =>
  finish(
    deal({ ...EMPTY_ASSIGNMENT, seed: "bench", students, items: ids.map((id) => itemOf(problemById(id))) }, findSolver),
  );

async function timed<T>(work: () => T | Promise<T>): Promise<[seconds: number, result: T]> {
  const start = performance.now();
  const result = await work();
  return [(performance.now() - start) / 1000, result];
}

/** Resident memory of the browser's largest process, which is the one that lays out the pages. */
async function browserMegabytes({ browser }: Printer): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const ids = (await session.send("SystemInfo.getProcessInfo")).processInfo.map(({ id }) => id);
  await session.detach();
  const sizes = execFileSync("ps", ["-o", "rss=", "-p", ids.join(",")], { encoding: "utf8" });
  return Math.round(Math.max(...sizes.trim().split(/\s+/).map(Number)) / 1024);
}

/** What the command does for a PDF, from starting the browser to the finished file. */
async function printing(dealt: Deal, kind: SheetKind): Promise<{ seconds: number; size: string; memory: number[] }> {
  const folder = mkdtempSync(join(tmpdir(), "swarf-bench-"));
  const out = join(folder, "sheets.pdf");
  const memory: number[] = [];
  try {
    const [seconds] = await timed(() =>
      withPrinter(process.cwd(), "a4", (printer) => {
        const print: Printer["print"] = async (sheets) => {
          let peak = 0;
          const sampler = setInterval(async () => {
            peak = Math.max(await browserMegabytes(printer).catch(() => 0), peak);
          }, 500);
          const pdf = await printer.print(sheets).finally(() => clearInterval(sampler));
          memory.push(peak);
          return pdf;
        };
        return writePdf(dealt, { ...printer, print }, { kind, out });
      }),
    );
    return { seconds, size: `${(statSync(out).size / 1e6).toFixed(1)} MB`, memory };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export default async function classSize(classes = [100, 1000], solutionSheets = [50, 500]): Promise<string[]> {
  const lines: string[] = [];
  for (const students of classes) {
    const [drawing, dealt] = await timed(() => dealTo(students, PROBLEMS));
    const [solving] = await timed(() =>
      dealt.items.flatMap(({ problem, solver, tasks }) =>
        tasks.map(({ given }) => solveVariant(problem, solver, given, "si").solution.steps.length),
      ),
    );
    const sheets = await printing(dealt, "problems");
    lines.push(
      `${students} students, ${PROBLEMS.length} problems each: variants and key ${drawing.toFixed(2)} s, worked steps ${solving.toFixed(2)} s, problem sheets to PDF ${sheets.seconds.toFixed(1)} s (${sheets.size})`,
    );
  }
  const times: number[] = [];
  for (const students of solutionSheets) {
    const { seconds, size, memory } = await printing(dealTo(students, ["merchant-forces"]), "solutions");
    times.push(seconds);
    lines.push(
      `${students} solution sheets to PDF: ${seconds.toFixed(1)} s (${size}); peak browser memory in each batch, MB: ${memory.join(" ")}`,
    );
  }
  const [few = 1, many = 1] = times;
  return [
    ...lines,
    `${solutionSheets[1]} solution sheets take ${(many / few).toFixed(1)} times as long as ${solutionSheets[0]} (target: at most 12)`,
  ];
}
