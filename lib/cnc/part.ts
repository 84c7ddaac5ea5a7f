import { arcByRadius } from "./geometry/arc";
import { pairs, type Segment, type Vec } from "./geometry/segment";

/** A corner of a turned outline, in mm, reached by a straight line unless a radius is given. */
export interface Station {
  /** Diameter. */
  readonly x: number;
  readonly z: number;
  /** The radius of an arc that bulges out of the metal, or of one that is hollowed into it. */
  readonly convex?: number;
  readonly concave?: number;
}

/** A turned part as drawn. Each outline runs from the face towards the chuck; beyond its end the bar is left as it is. */
export interface Part {
  readonly outline: readonly Station[];
  readonly bore?: readonly Station[];
}

export const pointOfStation = ({ x, z }: Station): Vec => [x / 2, 0, z];

export function segmentsOf(stations: readonly Station[], surface: "outline" | "bore"): Segment[] {
  return pairs(stations).map(([start, end]) => {
    const [from, to] = [pointOfStation(start), pointOfStation(end)];
    const radius = end.convex ?? end.concave;
    const clockwise = (end.convex === undefined) === (surface === "outline");
    return { from, to, arc: radius === undefined ? undefined : arcByRadius(from, to, radius, 18, clockwise) };
  });
}
