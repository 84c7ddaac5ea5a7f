import { Alarm } from "../diagnostics";
import { figure } from "../format";
import { type Arc, EPSILON, inPlane, PLANE_AXES, type Plane, radiusAt, type Vec } from "./segment";

/** Programs round their coordinates, so an arc may miss its end by this many mm. */
const TOLERANCE = 0.02;
const TURN = 2 * Math.PI;

function sweepAbout(centre: Vec, from: Vec, to: Vec, plane: Plane, clockwise: boolean): number {
  const axes = PLANE_AXES[plane];
  const angle = (point: Vec): number => Math.atan2(point[axes[1]] - centre[axes[1]], point[axes[0]] - centre[axes[0]]);
  const sense = clockwise ? -1 : 1;
  const turned = (sense * (angle(to) - angle(from)) + 2 * TURN) % TURN;
  const closed = Math.abs(to[axes[0]] - from[axes[0]]) + Math.abs(to[axes[1]] - from[axes[1]]) < EPSILON;
  return sense * (closed ? TURN : turned);
}

/** A positive radius takes the arc of up to 180°, a negative one the longer arc. */
export function arcByRadius(from: Vec, to: Vec, radius: number, plane: Plane, clockwise: boolean): Arc {
  const [u, v, w] = PLANE_AXES[plane];
  const du = to[u] - from[u];
  const dv = to[v] - from[v];
  const half = Math.sqrt(du * du + dv * dv) / 2;
  if (half < EPSILON)
    throw new Alarm("This arc ends where it starts, and R cannot give a full circle. Give its centre with I, J or K.");
  if (half - Math.abs(radius) > TOLERANCE)
    throw new Alarm(
      `A radius of ${figure(Math.abs(radius))} mm cannot join points ${figure(2 * half)} mm apart: it must be at least ${figure(half)} mm. Check R and the end point.`,
    );
  const side = clockwise === radius > 0 ? -1 : 1;
  const rise = (side * Math.sqrt(Math.max(0, radius * radius - half * half))) / (2 * half);
  const centre = inPlane(plane, from[u] + du / 2 - dv * rise, from[v] + dv / 2 + du * rise, from[w]);
  return { plane, centre, sweep: sweepAbout(centre, from, to, plane, clockwise) };
}

export function arcByCentre(from: Vec, to: Vec, centre: Vec, plane: Plane, clockwise: boolean): Arc {
  const arc = { plane, centre, sweep: sweepAbout(centre, from, to, plane, clockwise) };
  const start = radiusAt(arc, from);
  const end = radiusAt(arc, to);
  if (start < EPSILON)
    throw new Alarm("This arc's centre is its own start point. I, J and K run from start to centre.");
  if (Math.abs(start - end) > TOLERANCE)
    throw new Alarm(
      `The centre is ${figure(start)} mm from this arc's start but ${figure(end)} mm from its end. I, J and K run from the start point to the centre: check their signs and the end point.`,
    );
  return arc;
}
