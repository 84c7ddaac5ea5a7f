import { cutterOf, unitOf } from "../control/modes";
import type { Diagnostics } from "../diagnostics";
import { figure } from "../format";
import { lengthOf, pointAt, type Vec } from "../geometry/segment";
import { LIMITS } from "../limits";
import type { BlockStock, Setup } from "../setup";
import type { Step } from "../step";

const CELLS = 200;
/** A rapid may dip this many mm under a surface before it counts as a crash. */
const GRAZE = 0.02;

/** The height of a block's top over a grid, which is enough to tell whether a tool's tip is in metal. */
class HeightMap {
  readonly cell: number;
  work = 0;
  private readonly heights = new Float32Array(CELLS * CELLS);
  private readonly corner: readonly [number, number];

  constructor(private readonly block: BlockStock) {
    this.cell = Math.max(block.size[0], block.size[1]) / CELLS;
    this.corner = block.corner ?? [0, 0];
  }

  lower([x, y, z]: Vec, radius: number): void {
    const [column, row] = [(x - this.corner[0]) / this.cell, (y - this.corner[1]) / this.cell];
    // A little wide, so that the grid's coarseness never invents a crash.
    const reach = radius / this.cell + 1.5;
    for (let j = Math.max(0, Math.floor(row - reach)); j <= Math.min(CELLS - 1, row + reach); j++) {
      const half = Math.sqrt(Math.max(0, reach ** 2 - (j + 0.5 - row) ** 2));
      this.work += half / 4;
      for (let i = Math.max(0, Math.floor(column - half)); i <= Math.min(CELLS - 1, column + half); i++)
        if (z < (this.heights[j * CELLS + i] ?? 0)) this.heights[j * CELLS + i] = z;
    }
  }

  buries([x, y, z]: Vec): boolean {
    const [u, v] = [x - this.corner[0], y - this.corner[1]];
    const [length, width, height] = this.block.size;
    if (u < GRAZE || v < GRAZE || u > length - GRAZE || v > width - GRAZE) return false;
    const top = this.heights[Math.floor(v / this.cell) * CELLS + Math.floor(u / this.cell)] ?? 0;
    return top > -height + GRAZE && z < top - GRAZE;
  }
}

function adviceFor({ to, modes, purpose }: Step): string {
  if (purpose?.action !== "via") return "Lift the tool clear first, or cut with G01.";
  const [x, y, z] = to.map((mm) => figure(mm / unitOf(modes), 2));
  return `G28 goes first to its intermediate point, X${x} Y${y} Z${z}. Lift straight home with G91 G28 Z0.`;
}

/** Marks each rapid whose tip passes through the block as it then is. */
export function* millBlock(steps: readonly Step[], setup: Setup, diagnostics: Diagnostics): Generator<void, void> {
  if (!setup.block) return;
  const map = new HeightMap(setup.block);
  let pause = 0;
  for (const step of steps) {
    const above = !step.arc && Math.min(step.from[2], step.to[2]) >= 0;
    if (step.kind === "still" || above || step.purpose?.action === "bore") continue;
    const samples = Math.min(20 * CELLS, Math.ceil(lengthOf(step) / map.cell)) || 1;
    const radius = cutterOf(setup, step.modes) / 2;
    map.work += samples;
    for (let sample = 0; sample <= samples; sample++) {
      const point = pointAt(step, sample / samples);
      if (step.kind === "feed") map.lower(point, radius);
      else step.crash ||= map.buries(point);
    }
    if (step.crash) diagnostics.warn(step.line, `Crash: a rapid goes through the block. ${adviceFor(step)}`);
    if (map.work > LIMITS.stockWork) {
      diagnostics.warn(step.line, "The program is too long for rapids to be checked against the block beyond here.");
      return;
    }
    if (map.work < pause) continue;
    pause = map.work + 50_000;
    yield;
  }
}
