import { arcByRadius } from "./geometry/arc";
import { pairs, type Segment, type Vec } from "./geometry/segment";
import type { BarStock } from "./setup";
import { Bar } from "./stock/bar";
import { bitesOf } from "./stock/bites";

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

const pointOfStation = ({ x, z }: Station): Vec => [x / 2, 0, z];

export function segmentsOf(stations: readonly Station[], surface: "outline" | "bore"): Segment[] {
  return pairs(stations).map(([start, end]) => {
    const [from, to] = [pointOfStation(start), pointOfStation(end)];
    const radius = end.convex ?? end.concave;
    const clockwise = (end.convex === undefined) === (surface === "outline");
    return { from, to, arc: radius === undefined ? undefined : arcByRadius(from, to, radius, 18, clockwise) };
  });
}

/** The bar cut exactly to the drawing. */
export function drawnBar({ outline, bore = [] }: Part, stock: BarStock): Bar {
  const bar = Bar.of({ ...stock, face: outline[0]?.z ?? 0 });
  const cut = (segments: readonly Segment[], side: "outside" | "inside"): void => {
    for (const segment of segments)
      for (const bite of bitesOf(segment, { tool: "point", side }, { machine: "lathe" })) bar.remove(bite);
  };
  cut(segmentsOf(outline, "outline"), "outside");
  cut(segmentsOf(bore, "bore"), "inside");
  return bar;
}
