import { createRequire } from "node:module";
import type { Page } from "@playwright/test";
import { longProgram } from "../../lib/cnc/long-program.fixture";
import { simulate } from "../../lib/cnc/simulate";
import { withBrowser } from "./with-browser";

const LINES = 100_000;
const ROUNDS = 7;

const Toolpath = createRequire(import.meta.url)("gcode-toolpath");

function swarf(text: string): number {
  const { steps, diagnostics } = simulate(text, { machine: "mill" });
  if (diagnostics[0]) throw new Error(`The benchmark's program is at fault: ${diagnostics[0].message}`);
  return steps.filter(({ kind }) => kind !== "still").length;
}

/** Keeps the moves as that package's own example does. */
function gcodeToolpath(text: string): number {
  const moves: unknown[] = [];
  const keep = ({ motion }: { motion: string }, from: unknown, to: unknown, centre?: unknown): number =>
    moves.push({ motion, from, to, centre });
  new Toolpath({ addLine: keep, addArcCurve: keep }).loadFromStringSync(text);
  return moves.length;
}

/** Median milliseconds for each task. They take turns, so that a busy spell falls on all alike. */
function medians(tasks: readonly (() => unknown)[]): number[] {
  const times = tasks.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [place, task] of tasks.entries()) {
      const start = performance.now();
      task();
      times[place]?.push(performance.now() - start);
    }
  return times.map((each) => each.sort((a, b) => a - b)[ROUNDS >> 1] ?? Number.NaN);
}

export function reading(): string[] {
  const [half = "", whole = "", double = ""] = [0.5, 1, 2].map((share) => longProgram(share * LINES));
  const moves = [swarf(whole), gcodeToolpath(whole)];
  const [ours = 0, theirs = 0, ...others] = medians([
    () => swarf(whole),
    () => gcodeToolpath(whole),
    () => swarf(half),
    () => swarf(double),
  ]);
  const perLine = [(others[0] ?? 0) * 2, ours, (others[1] ?? 0) / 2].map((time) => ((1000 * time) / LINES).toFixed(2));
  return [
    `100,000 lines: Swarf ${ours.toFixed(0)} ms (${moves[0]} moves), gcode-toolpath ${theirs.toFixed(0)} ms (${moves[1]} moves): ${(theirs / ours).toFixed(1)} times as fast`,
    `µs a line at 50,000, 100,000 and 200,000 lines: ${perLine.join(", ")}`,
  ];
}

/** How long an action takes, and the longest that the page could not have answered a key meanwhile. */
async function timed(page: Page, name: string, action: () => Promise<unknown>): Promise<string> {
  const tasks = await page.evaluateHandle(() => {
    const durations = [0];
    new PerformanceObserver((list) => durations.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: "longtask",
    });
    return durations;
  });
  const start = performance.now();
  await action();
  const time = performance.now() - start;
  const longest = await tasks.evaluate((durations) => Math.max(...durations));
  return `${name}: ${time.toFixed(0)} ms, longest task ${longest ? longest.toFixed(0) : "under 50"} ms`;
}

export async function responsiveness(page: Page, origin: string): Promise<string[]> {
  await page.goto(`${origin}/cnc/`);
  const editor = page.getByRole("textbox", { name: "Program" });
  await editor.waitFor();
  const settled = (): Promise<void> => page.locator('main [aria-busy="false"]').waitFor();
  return [
    await timed(page, "Open 100,000 lines", async () => {
      const buffer = Buffer.from(longProgram(LINES));
      await page.locator('input[type="file"]').setInputFiles({ name: "long.nc", mimeType: "text/plain", buffer });
      await page.getByRole("button", { name: "Isometric" }).waitFor();
    }),
    await timed(page, "Type 10 keys and redraw", async () => {
      await editor.pressSequentially("(A REMARK)");
      await settled();
    }),
    await timed(page, "Play for 2 s", async () => {
      await page.getByRole("button", { name: "Play", exact: true }).click();
      await page.waitForTimeout(2000);
    }),
  ];
}

export default async function cnc(): Promise<string[]> {
  const lines = reading();
  return [...lines, ...(await withBrowser(async (browser, origin) => responsiveness(await browser.newPage(), origin)))];
}
