import { Diagnostics } from "./diagnostics";
import { codeName, figure } from "./format";
import { pairs } from "./geometry/segment";
import { drawnBar, type Part } from "./part";
import { BlockReader } from "./reading/read-block";
import { LINE_BREAK } from "./reading/read-program";
import type { BarStock } from "./setup";
import type { Run } from "./simulate";
import type { Bar } from "./stock/bar";

export interface Exercise {
  readonly part: Part;
  /** Codes that the program must run, such as "G71". */
  readonly mustUse?: readonly string[];
  /** On diameters and lengths, in mm. */
  readonly tolerance?: number;
}

/** A length of the part that is out of tolerance, and its worst place. */
export interface Miss {
  readonly surface: "outline" | "bore";
  readonly metal: "left" | "missing";
  readonly from: number;
  readonly to: number;
  readonly z: number;
  readonly cut: number;
  readonly drawn: number;
}

export interface Marking {
  /** A program that does not run is `unfinished`, which is not the same as cutting the wrong shape. */
  readonly verdict: "right" | "wrong" | "unsafe" | "unfinished";
  readonly remarks: readonly string[];
  readonly misses: readonly Miss[];
}

export const PART_TOLERANCE = 0.05;

function diameterAt(bar: Bar, z: number, surface: Miss["surface"]): number {
  const section = bar.sectionAt(z);
  return 2 * ((surface === "bore" ? section[0]?.[0] : section.at(-1)?.[1]) ?? 0);
}

function missesOn(surface: Miss["surface"], cut: Bar, drawn: Bar, places: number[], tolerance: number): Miss[] {
  const misses: Miss[] = [];
  let open = false;
  for (const z of places) {
    const size = diameterAt(cut, z, surface);
    // A shoulder may be out of place by the tolerance too.
    const near = [z, z - tolerance, z + tolerance].map((at) => diameterAt(drawn, at, surface));
    const over = size > Math.max(...near) + tolerance + 1e-6;
    const last: Miss | undefined = open ? misses.at(-1) : undefined;
    open = over || size < Math.min(...near) - tolerance - 1e-6;
    if (!open) continue;
    const metal = over === (surface === "outline") ? "left" : "missing";
    const here: Miss = { surface, metal, from: z, to: z, z, cut: size, drawn: near[0] ?? 0 };
    const error = (miss: Miss): number => Math.abs(miss.cut - miss.drawn);
    if (last?.metal !== metal) misses.push(here);
    else misses[misses.length - 1] = { ...(error(here) > error(last) + 1e-6 ? here : last), from: last.from, to: z };
  }
  return misses;
}

function compare(cut: Bar, part: Part, stock: BarStock, tolerance: number): Miss[] {
  const drawn = drawnBar(part, stock);
  const corners = [...cut.slabs, ...drawn.slabs].flatMap(({ from, to }) => [from, to]).sort((a, b) => b - a);
  const places = pairs(corners)
    .filter(([right, left]) => right - left > 0.002)
    .flatMap(([right, left]) => {
      const samples = Math.ceil((right - left) / 0.25);
      return Array.from({ length: samples + 1 }, (_, n) => right - 0.0005 - ((right - left - 0.001) * n) / samples);
    });
  // Beyond a drawn bore lies the drill's own hole, whose depth the drawing leaves free.
  const boreEnd = part.bore?.at(-1)?.z ?? -stock.length;
  const inBore = places.filter((z) => z >= boreEnd && z < (part.outline[0]?.z ?? 0) && cut.sectionAt(z).length > 0);
  const narrowest = part.bore?.at(-1)?.x ?? 0;
  const pastBore = places.filter((z) => z < boreEnd && diameterAt(cut, z, "bore") > narrowest + tolerance);
  return [
    ...missesOn("outline", cut, drawn, places, tolerance),
    ...missesOn("bore", cut, drawn, [...inBore, ...pastBore], tolerance),
  ];
}

function remarkOn({ surface, metal, from, to, z, cut, drawn }: Miss): string {
  const where = `from Z${figure(from, 1)} to Z${figure(to, 1)}`;
  if (surface === "outline" && drawn === 0) return `Metal is left ${where}: the end has not been faced.`;
  const sizes = `at Z${figure(z, 1)} the ${surface === "bore" ? "bore" : "diameter"} is ${figure(cut, 2)}, not ${figure(drawn, 2)}`;
  return `${metal === "left" ? "Metal is left" : "Too much is cut away"} ${where}: ${sizes}.`;
}

function codesRun(text: string, { steps }: Run): Set<string> {
  const lines = text.split(LINE_BREAK);
  const reader = new BlockReader(new Diagnostics());
  const names = [...new Set(steps.map(({ line }) => line))].flatMap((line) => {
    const { g = [], m = [] } = reader.read(lines[line - 1] ?? "", line) ?? {};
    // A lathe's G90 may be written without starting the cycle.
    const acting = g.filter((code) => code < 90 || code > 94 || steps.some(({ modes }) => modes.motion === code));
    return [...acting.map((code) => codeName("G", code)), ...m.map((code) => codeName("M", code))];
  });
  return new Set(names);
}

/** Marks a lathe program by the part that it makes, whatever route it takes. */
export function markPart(
  text: string,
  run: Run,
  { part, mustUse = [], tolerance = PART_TOLERANCE }: Exercise,
): Marking {
  const { turning, steps, diagnostics } = run;
  const error = diagnostics.find(({ severity }) => severity === "error");
  const unfinished = (remark: string): Marking => ({ verdict: "unfinished", remarks: [remark], misses: [] });
  if (error) return unfinished(`The program stops at an error on line ${error.line}.`);
  if (!turning?.cuts.size) return unfinished("The program makes no cut yet.");
  const misses = compare(turning.finished, part, turning.stock, tolerance);
  const used = codesRun(text, run);
  const faults = [
    ...misses.slice(0, 4).map(remarkOn),
    ...mustUse.filter((code) => !used.has(code)).map((code) => `This exercise asks you to use ${code}.`),
  ];
  const crash = steps.find((step) => step.crash);
  const stalled = steps.find(({ kind, modes }) => kind === "feed" && (modes.spindle === 5 || modes.speed === 0));
  const dangers = [
    ...(crash ? [`The rapid on line ${crash.line} hits the bar.`] : []),
    ...(stalled ? [`Line ${stalled.line} cuts with the spindle at rest.`] : []),
  ];
  if (faults.length > 0) return { verdict: "wrong", remarks: [...faults, ...dangers], misses };
  return { verdict: dangers.length > 0 ? "unsafe" : "right", remarks: dangers, misses };
}
