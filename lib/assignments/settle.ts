import { type Family, fingerprintOf, type Variant } from "../problems/variant";
import type { Job } from "./job";

export interface Drawn {
  /** Which of the student's own sequence of draws it is. */
  readonly draw: number;
  readonly variant: Variant;
}

/** With n variants in use, one that is still free escapes 20 n draws about once in 500 million times. */
const PATIENCE = 20;

/** Short ids first, so that 9 comes before 10, and never by locale, which differs between machines. */
const byId = (a: string, b: string): number => a.length - b.length || (a < b ? -1 : 1);

/**
 * Gives each student the first of their own draws that nobody holds. Those who were dealt before keep what they had,
 * and the rest go in order of id. Once all variants are in use, each is used once more before any is used again.
 * The result also keeps the draws of students who have left, so long as nobody has taken their variant.
 */
export function* settle(
  family: Family,
  seed: string,
  ids: readonly string[],
  earlier: ReadonlyMap<string, number>,
): Job<Map<string, Drawn>> {
  const drawOf = (id: string, draw: number): Drawn => ({
    draw,
    variant: family.variant(JSON.stringify([seed, id, draw])),
  });
  const dealt = new Map<string, Drawn>();
  const holders = new Map<string, number>();
  const holdersOf = ({ variant }: Drawn): number => holders.get(fingerprintOf(variant.given)) ?? 0;
  let allowed = 0;

  const firstFree = (id: string): Drawn => {
    for (; ; allowed++) {
      const tries = family.size === 1 ? 1 : PATIENCE * (holders.size + 1);
      for (let draw = 0; draw < tries; draw++) {
        const drawn = drawOf(id, draw);
        if (holdersOf(drawn) <= allowed) return drawn;
      }
    }
  };

  const inTurn = [...ids].sort((a, b) => Number(earlier.has(b)) - Number(earlier.has(a)) || byId(a, b));
  for (const id of inTurn) {
    const kept = earlier.get(id);
    const drawn = kept === undefined ? firstFree(id) : drawOf(id, kept);
    holders.set(fingerprintOf(drawn.variant.given), holdersOf(drawn) + 1);
    dealt.set(id, drawn);
    yield dealt.size / ids.length;
  }
  for (const [id, draw] of earlier) {
    if (dealt.has(id)) continue;
    const drawn = drawOf(id, draw);
    if (!holdersOf(drawn)) dealt.set(id, drawn);
    yield 1;
  }
  return dealt;
}
