import { type Bar, radiusOf, type Slab } from "@/lib/cnc/stock/bar";
import { pathThrough, type Spot } from "./views";

const radiiAt = (slab: Slab | undefined, z: number): number[] =>
  slab?.bands.flatMap(({ low, high }) => [radiusOf(low, z), radiusOf(high, z)]) ?? [];

/** Where one slab meets the next, a face shows wherever only one of them has metal. */
function facesBetween(left: Slab | undefined, right: Slab | undefined, z: number): Spot[][] {
  const radii = [...radiiAt(left, z), ...radiiAt(right, z)].sort((a, b) => a - b);
  return radii.flatMap((r, place): Spot[][] => {
    const outer = radii[place + 1] ?? r;
    if (place % 2 === 1 || outer - r < 0.001) return [];
    return [[r, outer].map((radius) => [z, radius])];
  });
}

/** Path data for a bar's whole section: the metal to fill, and its edges to stroke. `place` maps Z and radius. */
export function sectionPaths({ slabs }: Bar, place = (spot: Spot): Spot => spot): { metal: string; edges: string } {
  const areas: Spot[][] = [];
  const lines = facesBetween(undefined, slabs[0], slabs[0]?.from ?? 0);
  for (const [at, slab] of slabs.entries()) {
    for (const { low, high } of slab.bands) {
      const [inner = [], outer = []] = [low, high].map((edge) =>
        [slab.from, slab.to].map((z): Spot => [z, radiusOf(edge, z)]),
      );
      areas.push([...inner, ...outer.toReversed()]);
      lines.push(outer);
      if (inner.some(([, r]) => r > 0)) lines.push(inner);
    }
    lines.push(...facesBetween(slab, slabs[at + 1], slab.to));
  }
  const bothHalves = (shapes: Spot[][], ending: string): string =>
    shapes
      .flatMap((shape) => [shape, shape.map(([z, r]): Spot => [z, -r])])
      .map((shape) => pathThrough(shape.map(place)) + ending)
      .join("");
  return { metal: bothHalves(areas, "Z"), edges: bothHalves(lines, "") };
}
