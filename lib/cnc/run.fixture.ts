import { expect } from "vitest";
import { type Report, reportOf } from "./report";
import type { Setup } from "./setup";
import { simulate } from "./simulate";

/** Runs blocks separated by "|" after a line 1 that starts the spindle, and before an M30. */
function run(start: string, blocks: string, setup: Setup): Report {
  return reportOf(simulate([start, ...blocks.split("|"), "M30"].join("\n"), setup));
}

export const lathe = (blocks: string, setup: Partial<Setup> = {}): Report =>
  run("G97 S1000 M03 F0.2", blocks, { machine: "lathe", bar: { diameter: 40, length: 80 }, ...setup });

export const mill = (blocks: string, setup: Partial<Setup> = {}): Report =>
  run("S1000 M03 F100", blocks, { machine: "mill", ...setup });

const rounded = (value: number): number => Number(value.toFixed(3)) + 0;

/** Where each move from a line on ends: "R 42 2" for a rapid and "F 36 -30" for a feed; y is left out on the lathe. */
export function ends({ moves, profile, diagnostics }: Report, fromLine = 3): string[] {
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return moves
    .filter(({ line }) => line >= fromLine)
    .map(({ kind, points }) => {
      const end = (points.at(-1) ?? []).filter((_, axis) => !profile || axis !== 1).map(rounded);
      return `${kind === "rapid" ? "R" : "F"} ${end.join(" ")}`;
    });
}

export const cuts = (report: Report, fromLine = 3): string[] => ends(report, fromLine).filter((end) => end[0] === "F");

/** "3 error: …" for each diagnostic. */
export const findings = ({ diagnostics }: Report): string =>
  diagnostics.map(({ line, severity, message }) => `${line} ${severity}: ${message}`).join("\n");

export function diameterAt({ profile = [] }: Report, z: number): number {
  const place = profile.findIndex(([at]) => at < z);
  const [[z0, d0], [z1, d1]] = [profile[place - 1], profile[place]];
  return rounded(d0 + ((d1 - d0) * (z - z0)) / (z1 - z0));
}

/** The least distance from a point to any feed move. */
export function missBy({ moves }: Report, point: readonly number[]): number {
  const gaps = moves
    .filter(({ kind }) => kind === "feed")
    .flatMap(({ points }) =>
      points.slice(1).map((to, place) => {
        const from = points[place];
        const way = to.map((value, axis) => value - from[axis]);
        const along = way.reduce((sum, value, axis) => sum + value * (point[axis] - from[axis]), 0);
        const share = Math.min(1, Math.max(0, along / Math.hypot(...way) ** 2 || 0));
        return Math.hypot(...point.map((value, axis) => value - from[axis] - share * way[axis]));
      }),
    );
  return Math.min(...gaps);
}
