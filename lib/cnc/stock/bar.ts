import { EPSILON, pairs } from "../geometry/segment";
import type { BarStock } from "../setup";

/** A straight boundary in the half section: the radius `r` at `z`, and its slope. */
export interface Edge {
  readonly z: number;
  readonly r: number;
  readonly slope: number;
}

export interface Band {
  readonly low: Edge;
  readonly high: Edge;
}

/** A length of the bar over which each boundary is straight. Bands run outwards; a face groove makes two. */
export interface Slab {
  readonly from: number;
  readonly to: number;
  readonly bands: readonly Band[];
}

/** A trapezium to remove. */
export interface Bite extends Band {
  readonly from: number;
  readonly to: number;
}

export const level = (r: number): Edge => ({ z: 0, r, slope: 0 });
export const radiusOf = (edge: Edge, z: number): number => edge.r + edge.slope * (z - edge.z);

const sameEdge = (a: Edge, b: Edge): boolean =>
  a === b || (Math.abs(a.slope - b.slope) < 1e-9 && Math.abs(radiusOf(a, b.z) - b.r) < 1e-9);

const sameBands = (a: readonly Band[], b: readonly Band[]): boolean =>
  a.length === b.length &&
  a.every(
    (band, place) => sameEdge(band.low, b[place]?.low ?? band.low) && sameEdge(band.high, b[place]?.high ?? band.high),
  );

function misses({ from, to, bands }: Slab, bite: Bite): boolean {
  const [start, end] = [Math.max(from, bite.from), Math.min(to, bite.to)];
  const under = (a: Edge, b: Edge): boolean =>
    radiusOf(a, start) <= radiusOf(b, start) + 1e-9 && radiusOf(a, end) <= radiusOf(b, end) + 1e-9;
  return end - start < 1e-9 || bands.every(({ low, high }) => under(high, bite.low) || under(bite.high, low));
}

/** What is left of bands at `z`, on a length where no two edges cross. */
function remains(bands: readonly Band[], bite: Bite, z: number): readonly Band[] {
  if (z < bite.from || z > bite.to) return bands;
  const [low, high] = [radiusOf(bite.low, z), radiusOf(bite.high, z)];
  return bands.flatMap((band) => {
    const [inner, outer] = [radiusOf(band.low, z), radiusOf(band.high, z)];
    if (low >= outer || high <= inner) return [band];
    const left: Band[] = [];
    if (low > inner + EPSILON) left.push({ low: band.low, high: bite.low });
    if (high < outer - EPSILON) left.push({ low: bite.high, high: band.high });
    return left;
  });
}

function bitten(slab: Slab, bite: Bite): Slab[] {
  const stops = [bite.from, bite.to];
  for (const { low, high } of slab.bands)
    for (const own of [low, high])
      for (const other of [bite.low, bite.high])
        stops.push(slab.from + (radiusOf(other, slab.from) - radiusOf(own, slab.from)) / (own.slope - other.slope));
  const inner = stops.filter((z) => z > slab.from + 1e-9 && z < slab.to - 1e-9).sort((a, b) => a - b);
  return pairs([slab.from, ...inner, slab.to])
    .filter(([from, to]) => to > from)
    .map(([from, to]) => ({ from, to, bands: remains(slab.bands, bite, (from + to) / 2) }));
}

/** The exact half section of a turned part, as slabs from the chuck end to the face. */
export class Bar {
  /** Slabs looked at so far, for the caller to bound. */
  work = 0;

  constructor(readonly slabs: Slab[]) {}

  static of({ diameter, length, bore = 0, face = 0 }: BarStock): Bar {
    const bands = bore < diameter ? [{ low: level(bore / 2), high: level(diameter / 2) }] : [];
    return new Bar([{ from: -length, to: face, bands }]);
  }

  copy(): Bar {
    return new Bar([...this.slabs]);
  }

  /** The place of the first slab that ends beyond `z`. */
  private placeOf(z: number): number {
    let [first, last] = [0, this.slabs.length];
    while (first < last) {
      const middle = (first + last) >> 1;
      if ((this.slabs[middle]?.to ?? 0) > z) last = middle;
      else first = middle + 1;
    }
    return first;
  }

  /** The slabs that reach into a length of the bar. */
  between(from: number, to: number): Slab[] {
    const slabs = this.slabs.slice(this.placeOf(from), this.placeOf(to) + 1).filter((slab) => slab.from <= to);
    this.work += slabs.length + 1;
    return slabs;
  }

  /** The inner and outer radius of each band of metal at `z`. */
  sectionAt(z: number): [number, number][] {
    const slab = this.slabs[this.placeOf(z)];
    return slab && slab.from <= z ? slab.bands.map(({ low, high }) => [radiusOf(low, z), radiusOf(high, z)]) : [];
  }

  /** The Z of the end of the metal. */
  face(): number {
    return this.slabs.findLast(({ bands }) => bands.length > 0)?.to ?? 0;
  }

  /** No hole opens on the face. */
  isSolid(): boolean {
    return (this.sectionAt(this.face() - 0.001)[0]?.[0] ?? 0) < EPSILON;
  }

  remove(bite: Bite): void {
    const first = Math.max(0, this.placeOf(bite.from) - 1);
    const old = this.slabs.slice(first, this.placeOf(bite.to) + 2);
    this.work += old.length + 1;
    if (old.every((slab) => misses(slab, bite))) return;
    const merged: Slab[] = [];
    for (const slab of old.flatMap((each) => (misses(each, bite) ? [each] : bitten(each, bite)))) {
      const last = merged.at(-1);
      if (last && sameBands(last.bands, slab.bands)) merged[merged.length - 1] = { ...last, to: slab.to };
      else merged.push(slab);
    }
    this.work += 10 * old.length + this.slabs.length / 100;
    this.slabs.splice(first, old.length, ...merged);
  }

  /** The outside, as [z, diameter] from the face to the chuck end. */
  profile(): [number, number][] {
    const points: [number, number][] = [];
    for (const { from, to, bands } of this.slabs.toReversed())
      for (const z of [to, from]) {
        const outer = bands.at(-1);
        const diameter = outer ? 2 * radiusOf(outer.high, z) : 0;
        const last = points.at(-1);
        if (!last || last[0] !== z || Math.abs(last[1] - diameter) > EPSILON) points.push([z, diameter]);
      }
    return points;
  }
}
