import { EPSILON, flatten, pairs, type Segment, type Vec } from "../geometry/segment";
import type { Setup } from "../setup";
import type { Side } from "../step";
import { type Bite, type Edge, level } from "./bar";

/** How a feed move takes metal off. */
export interface Cut {
  readonly tool: "point" | "groove" | "drill" | "thread";
  readonly side: Side;
}

const FAR = 1e7;
/** The slit left by a pointed tool, so that it can come back out of its own plunge. */
const SLIT = 0.01;
/** The length of a 118° drill's point, per unit of radius. */
const DRILL_POINT = 0.6;

const edgeThrough = (a: Vec, b: Vec): Edge => ({ z: a[2], r: a[0], slope: (b[0] - a[0]) / (b[2] - a[2]) });

function radial(from: number, to: number, edge: Edge, side: Side): Bite {
  return side === "inside" ? { from, to, low: level(-FAR), high: edge } : { from, to, low: edge, high: level(FAR) };
}

/** The tool's body clears everything on its side of the line that its point follows. */
function swept(a: Vec, b: Vec, side: Side): Bite[] {
  const [left, right] = a[2] < b[2] ? [a, b] : [b, a];
  const slopes = right[2] - left[2] > EPSILON;
  if (side !== "face") return slopes ? [radial(left[2], right[2], edgeThrough(a, b), side)] : [];
  if (Math.abs(a[0] - b[0]) < EPSILON) return [];
  const [low, high] = [level(Math.min(a[0], b[0])), level(Math.max(a[0], b[0]))];
  const beyond = { from: right[2], to: FAR, low, high };
  if (!slopes) return [beyond];
  const wedge = left[0] < right[0] ? { low, high: edgeThrough(a, b) } : { low: edgeThrough(a, b), high };
  return [{ from: left[2], to: right[2], ...wedge }, beyond];
}

function drilled(tip: Vec, diameter: number): Bite[] {
  const radius = Math.max(SLIT, diameter / 2);
  const shoulder: Vec = [radius, 0, tip[2] + DRILL_POINT * radius];
  return [
    radial(tip[2], shoulder[2], edgeThrough([0, 0, tip[2]], shoulder), "inside"),
    radial(shoulder[2], FAR, level(radius), "inside"),
  ];
}

/** The metal that a move removes. A thread is taken down to its root. */
export function bitesOf(move: Segment, { tool, side }: Cut, setup: Setup): Bite[] {
  const [r, , z] = move.to;
  if (tool === "drill") return drilled(move.to, setup.drillDiameter ?? 0);
  if (tool !== "groove") return pairs(flatten(move)).flatMap(([a, b]) => swept(a, b, side));
  const width = Math.max(SLIT, setup.grooveWidth ?? 0);
  if (side === "face") return [{ from: z, to: FAR, low: level(r), high: level(r + width) }];
  return [radial(z, z + width, level(r), side)];
}

/** The vee that a thread pass leaves in the section at each turn, as far as `share` of the way along it. */
export function threadBites({ from, to }: Segment, side: Side, lead: number, angle: number, share: number): Bite[] {
  const length = Math.abs(to[2] - from[2]);
  const steepness = (side === "inside" ? -1 : 1) / Math.tan((angle * Math.PI) / 360);
  const bites: Bite[] = [];
  for (let along = 0; along <= length * share; along += lead) {
    const z = from[2] + Math.sign(to[2] - from[2]) * along;
    const r = from[0] + ((to[0] - from[0]) * along) / length;
    bites.push(
      radial(z - lead / 2, z, { z, r, slope: -steepness }, side),
      radial(z, z + lead / 2, { z, r, slope: steepness }, side),
    );
  }
  return bites;
}
