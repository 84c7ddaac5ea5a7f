/** Millimetres in work coordinates. On the lathe x is a radius, so that lengths and arcs are true, and y is 0. */
export type Vec = readonly [x: number, y: number, z: number];
export type Axis = 0 | 1 | 2;
export type Plane = 17 | 18 | 19;

/** A plane's first and second axes, and the axis from whose positive end it is seen. */
export const PLANE_AXES: Readonly<Record<Plane, readonly [Axis, Axis, Axis]>> = {
  17: [0, 1, 2],
  18: [2, 0, 1],
  19: [1, 2, 0],
};

export interface Arc {
  readonly plane: Plane;
  readonly centre: Vec;
  /** Radians, anticlockwise. */
  readonly sweep: number;
}

/** A straight line, or with `arc` an arc or helix. */
export interface Segment {
  readonly from: Vec;
  readonly to: Vec;
  readonly arc?: Arc | undefined;
}

export const EPSILON = 1e-6;
/** How far a flattened arc may stray from the true one, in mm. */
export const FLATNESS = 0.002;

export const plus = (a: Vec, b: Vec): Vec => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const minus = (a: Vec, b: Vec): Vec => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const withAxis = (point: Vec, axis: Axis, value: number): Vec => [
  axis === 0 ? value : point[0],
  axis === 1 ? value : point[1],
  axis === 2 ? value : point[2],
];

export function distance(a: Vec, b: Vec): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

/** The point with these coordinates along a plane's three axes. */
export function inPlane(plane: Plane, u: number, v: number, w: number): Vec {
  if (plane === 17) return [u, v, w];
  return plane === 18 ? [v, w, u] : [w, u, v];
}

export function radiusAt({ plane, centre }: Arc, point: Vec): number {
  const axes = PLANE_AXES[plane];
  return Math.sqrt((point[axes[0]] - centre[axes[0]]) ** 2 + (point[axes[1]] - centre[axes[1]]) ** 2);
}

export function lengthOf({ from, to, arc }: Segment): number {
  if (!arc) return distance(from, to);
  const normal = PLANE_AXES[arc.plane][2];
  return Math.sqrt((radiusAt(arc, from) * arc.sweep) ** 2 + (to[normal] - from[normal]) ** 2);
}

export function pointAt({ from, to, arc }: Segment, share: number): Vec {
  if (share <= 0) return from;
  if (share >= 1) return to;
  const mix = (start: number, end: number): number => start + (end - start) * share;
  if (!arc) return [mix(from[0], to[0]), mix(from[1], to[1]), mix(from[2], to[2])];
  const [u, v, w] = PLANE_AXES[arc.plane];
  const angle = Math.atan2(from[v] - arc.centre[v], from[u] - arc.centre[u]) + arc.sweep * share;
  const radius = mix(radiusAt(arc, from), radiusAt(arc, to));
  return inPlane(
    arc.plane,
    arc.centre[u] + radius * Math.cos(angle),
    arc.centre[v] + radius * Math.sin(angle),
    mix(from[w], to[w]),
  );
}

export function chordCount({ from, arc }: Segment, flatness = FLATNESS): number {
  if (!arc) return 1;
  return Math.max(2, Math.ceil(Math.abs(arc.sweep) * Math.sqrt(radiusAt(arc, from) / (8 * flatness))));
}

/** Points along a segment, its start included. */
export function flatten(segment: Segment, flatness = FLATNESS): Vec[] {
  if (!segment.arc) return [segment.from, segment.to];
  const chords = chordCount(segment, flatness);
  const points: Vec[] = [];
  for (let place = 0; place <= chords; place++) points.push(pointAt(segment, place / chords));
  return points;
}

export function shifted({ from, to, arc }: Segment, by: Vec): Segment {
  return { from: plus(from, by), to: plus(to, by), arc: arc && { ...arc, centre: plus(arc.centre, by) } };
}

/** The first `share` of a segment. */
export function partOf(segment: Segment, share: number): Segment {
  const { from, arc } = segment;
  return { from, to: pointAt(segment, share), arc: arc && { ...arc, sweep: arc.sweep * share } };
}

/** Each item with the one after it. */
export function pairs<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, place) => [items[place] as T, item]);
}
