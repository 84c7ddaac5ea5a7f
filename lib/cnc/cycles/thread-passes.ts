import { EPSILON } from "../geometry/segment";
import { LIMITS } from "../limits";

/** Radial sizes, all in one unit. */
export interface Infeed {
  readonly height: number;
  readonly firstCut: number;
  readonly leastCut: number;
  readonly allowance: number;
  readonly finishingPasses: number;
}

/**
 * The depth below the crest of each G76 pass. Depth grows with the root of the pass number, so each pass removes the
 * same area. The list is cut off just past the limit on passes.
 */
export function threadPassDepths({ height, firstCut, leastCut, allowance, finishingPasses }: Infeed): number[] {
  const depths: number[] = [];
  const roughed = height - allowance;
  for (let depth = 0; depth < roughed - EPSILON && depths.length <= LIMITS.passes; ) {
    const least = depths.length === 0 ? 0 : depth + leastCut;
    depth = Math.min(roughed, Math.max(firstCut * Math.sqrt(depths.length + 1), least));
    depths.push(depth);
  }
  return [...depths, ...Array.from({ length: finishingPasses }, () => height)];
}
