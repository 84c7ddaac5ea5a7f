import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

/** 32 well-mixed bits of a text, in integer arithmetic alone so that every machine agrees. */
export function hashOf(text: string, lane = 0): number {
  let hash = 0x811c9dc5 ^ Math.imul(lane + 1, 0x9e3779b9);
  for (const letter of text.normalize("NFC")) {
    hash = Math.imul(hash ^ (letter.codePointAt(0) ?? 0), 0x85ebca6b);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** Draws whole numbers below a limit. The seed fills the whole state, so seeds that look alike draw unlike numbers. */
export function drawsFrom(seed: string): (limit: number) => number {
  const generator = xoroshiro128plusFromState([0, 1, 2, 3].map((lane) => hashOf(seed, lane) | 0));
  return (limit) => uniformInt(generator, 0, limit - 1);
}
