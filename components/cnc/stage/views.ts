import { flatten, pointAt, type Segment, type Vec } from "@/lib/cnc/geometry/segment";
import type { BlockStock } from "@/lib/cnc/setup";
import type { Run } from "@/lib/cnc/simulate";

/** Millimetres on the drawing: to the right, and up. */
export type Spot = readonly [right: number, up: number];
export type MillView = "top" | "front" | "isometric";

export interface View {
  readonly name: string;
  project(point: Vec): Spot;
  /** The axes along the bottom and the side, where the view is square to two of them. */
  readonly axes?: readonly [string, string];
  /** Lathe X is read as a diameter. */
  readonly upScale?: number;
}

export const VIEWS: Readonly<Record<MillView | "section", View>> = {
  section: { name: "Section", project: ([x, , z]) => [z, x], axes: ["Z", "X"], upScale: 2 },
  top: { name: "Top", project: ([x, y]) => [x, y], axes: ["X", "Y"] },
  front: { name: "Front", project: ([x, , z]) => [x, z], axes: ["X", "Z"] },
  isometric: { name: "Isometric", project: ([x, y, z]) => [(x + y) * 0.866, z + (y - x) / 2] },
};

export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

const micrometres = (mm: number): number => Math.round(mm * 1000) / 1000;
export const pathThrough = (spots: readonly Spot[]): string =>
  `M${spots.map(([right, up]) => `${micrometres(right)} ${micrometres(up)}`).join(" ")}`;

/** Path data for moves, lifting the pen only where they do not join. */
export function pathOf(moves: readonly Segment[], view: View): string {
  const strokes: Spot[][] = [];
  let pen: Vec | undefined;
  for (const move of moves) {
    const spots = flatten(move, 0.01).map(view.project);
    if (move.from === pen) strokes.at(-1)?.push(...spots.slice(1));
    else strokes.push(spots);
    pen = move.to;
  }
  return strokes.map(pathThrough).join("");
}

/** A block's corners at a height, in order round it. */
export function cornersOf({ size: [length, width], corner: [x, y] = [0, 0] }: BlockStock, z: number): Vec[] {
  return [
    [x, y, z],
    [x + length, y, z],
    [x + length, y + width, z],
    [x, y + width, z],
  ];
}

/** The stock and the cuts. Trips to the reference point would shrink the part, so rapids count only if nothing is cut. */
export function boundsOf({ steps, setup, turning }: Run, view: View): Bounds {
  const bounds = { left: 0, right: 0, bottom: 0, top: 0 };
  const include = (point: Vec): void => {
    const [right, up] = view.project(point);
    bounds.left = Math.min(bounds.left, right);
    bounds.right = Math.max(bounds.right, right);
    bounds.bottom = Math.min(bounds.bottom, up);
    bounds.top = Math.max(bounds.top, up);
  };
  const { block } = setup;
  if (turning) {
    const { diameter, length } = turning.stock;
    include([-diameter / 2, 0, -length]);
    include([diameter / 2 + 3, 0, 5]);
  } else if (block) [...cornersOf(block, 5), ...cornersOf(block, -block.size[2])].forEach(include);
  const kind = turning || block || steps.some((step) => step.kind === "feed") ? "feed" : "rapid";
  for (const step of steps) {
    if (step.kind !== kind || (turning && step.purpose?.action === "rough")) continue;
    include(step.from);
    include(step.to);
    if (step.arc) for (let eighth = 1; eighth < 8; eighth++) include(pointAt(step, eighth / 8));
  }
  return bounds;
}

/** The place of the move that passes nearest a spot, if any is within reach. The later of two wins. */
export function moveNear(run: Run, view: View, [x, y]: Spot, reach: number): number | undefined {
  let [nearest, least] = [undefined as number | undefined, reach];
  for (const [place, step] of run.steps.entries()) {
    if (step.kind === "still") continue;
    const spots = flatten(step, reach / 4).map(view.project);
    for (const [at, [x1, y1]] of spots.entries()) {
      const [x0, y0] = spots[at - 1] ?? [x1, y1];
      const along = ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2);
      const share = Math.min(1, Math.max(0, along || 0));
      const gap = Math.sqrt((x - x0 - share * (x1 - x0)) ** 2 + (y - y0 - share * (y1 - y0)) ** 2);
      if (gap <= least) [nearest, least] = [place, gap];
    }
  }
  return nearest;
}
