import { EPSILON, inPlane, lengthOf, PLANE_AXES, type Plane, radiusAt, type Segment, type Vec } from "./segment";

/** A point or direction along a plane's first and second axes. */
export type Flat = readonly [u: number, v: number];

export const cross = (a: Flat, b: Flat): number => a[0] * b[1] - a[1] * b[0];
export const dot = (a: Flat, b: Flat): number => a[0] * b[0] + a[1] * b[1];
const less = (a: Flat, b: Flat): Flat => [a[0] - b[0], a[1] - b[1]];
const along = (start: Flat, way: Flat, by: number): Flat => [start[0] + way[0] * by, start[1] + way[1] * by];
const size = (way: Flat): number => Math.sqrt(dot(way, way));
const unit = (way: Flat): Flat => along([0, 0], way, 1 / size(way));
const leftOf = ([u, v]: Flat): Flat => [-v, u];
/** The signed angle from one direction to another. */
export const turnBetween = (a: Flat, b: Flat): number => Math.atan2(cross(a, b), dot(a, b));

/** The geometry of lines and arcs as seen in one plane, for offsetting them and blending their corners. */
export class Planar {
  constructor(readonly plane: Plane) {}

  flat(point: Vec): Flat {
    const [u, v] = PLANE_AXES[this.plane];
    return [point[u], point[v]];
  }

  /** The point at `flat`, level with `level` along the third axis. */
  lift([u, v]: Flat, level: Vec): Vec {
    return inPlane(this.plane, u, v, level[PLANE_AXES[this.plane][2]]);
  }

  gap(a: Vec, b: Vec): number {
    return size(less(this.flat(a), this.flat(b)));
  }

  travels({ from, to, arc }: Segment): boolean {
    return arc !== undefined || this.gap(from, to) > EPSILON;
  }

  /** The direction of travel at a point of a segment. */
  heading({ from, to, arc }: Segment, at: Vec): Flat {
    if (!arc) return unit(less(this.flat(to), this.flat(from)));
    return along([0, 0], leftOf(unit(less(this.flat(at), this.flat(arc.centre)))), Math.sign(arc.sweep));
  }

  /** The point `by` to the left of a point of a segment. */
  beside(segment: Segment, at: Vec, by: number): Vec {
    return this.lift(along(this.flat(at), leftOf(this.heading(segment, at)), by), at);
  }

  /** The parallel segment `by` to the left, or nothing if an arc is too tight to have one. */
  offset(segment: Segment, by: number): Segment | undefined {
    const { from, to, arc } = segment;
    if (arc && radiusAt(arc, from) - by * Math.sign(arc.sweep) < -1e-4) return undefined;
    return { from: this.beside(segment, from, by), to: this.beside(segment, to, by), arc };
  }

  /** The foot of the perpendicular from a point to a segment's line or circle. */
  foot(segment: Segment, point: Vec): Vec {
    const { from, arc } = segment;
    const origin = this.flat(arc?.centre ?? from);
    const reach = less(this.flat(point), origin);
    const way = arc ? unit(reach) : this.heading(segment, from);
    return this.lift(along(origin, way, arc ? radiusAt(arc, from) : dot(reach, way)), point);
  }

  /** Where the lines or circles of two segments cross, nearest to `near`. */
  crossing(a: Segment, b: Segment, near: Vec): Vec | undefined {
    const points = this.crossings(a, b).map((point) => this.lift(point, near));
    return points.sort((p, q) => this.gap(p, near) - this.gap(q, near))[0];
  }

  /** A segment with its ends moved along it, or nothing if they have passed each other. */
  trimmed(segment: Segment, from: Vec, to: Vec): Segment | undefined {
    const { arc } = segment;
    if (!arc) {
      const forward = dot(less(this.flat(to), this.flat(from)), less(this.flat(segment.to), this.flat(segment.from)));
      return forward < -1e-4 * lengthOf(segment) ? undefined : { from, to, arc };
    }
    const spoke = (point: Vec): Flat => less(this.flat(point), this.flat(arc.centre));
    const sweep = arc.sweep - turnBetween(spoke(segment.from), spoke(from)) + turnBetween(spoke(segment.to), spoke(to));
    return sweep * Math.sign(arc.sweep) < -EPSILON ? undefined : { from, to, arc: { ...arc, sweep } };
  }

  private crossings(a: Segment, b: Segment): Flat[] {
    if (a.arc && !b.arc) return this.crossings(b, a);
    if (!b.arc) {
      const [first, second] = [this.heading(a, a.from), this.heading(b, b.from)];
      const by = cross(less(this.flat(b.from), this.flat(a.from)), second) / cross(first, second);
      return Number.isFinite(by) ? [along(this.flat(a.from), first, by)] : [];
    }
    const centre = this.flat(b.arc.centre);
    const radius = radiusAt(b.arc, b.from);
    if (!a.arc) return lineThroughCircle(this.flat(a.from), this.heading(a, a.from), centre, radius);
    // Two circles cross on the line square to the join of their centres.
    const join = less(this.flat(a.arc.centre), centre);
    if (size(join) < EPSILON) return [];
    const reach = (radius ** 2 - radiusAt(a.arc, a.from) ** 2 + dot(join, join)) / (2 * size(join));
    return lineThroughCircle(along(centre, unit(join), reach), leftOf(unit(join)), centre, radius);
  }
}

function lineThroughCircle(start: Flat, way: Flat, centre: Flat, radius: number): Flat[] {
  const nearest = along(start, way, dot(less(centre, start), way));
  const squared = radius ** 2 - size(less(nearest, centre)) ** 2;
  if (squared < -EPSILON) return [];
  const half = Math.sqrt(Math.max(0, squared));
  return [along(nearest, way, half), along(nearest, way, -half)];
}
