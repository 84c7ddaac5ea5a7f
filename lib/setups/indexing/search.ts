import type Fraction from "fraction.js";
import { compoundSetups } from "./compound";
import { differentialSetups } from "./differential";
import type { Head } from "./head";
import { directSetups, simpleSetups } from "./plain";
import { type IndexingMethod, type IndexingSetup, type RatedSetup, rated } from "./setup";

const SEARCHES: Readonly<Record<IndexingMethod, (share: Fraction, head: Head) => IndexingSetup[]>> = {
  direct: directSetups,
  simple: simpleSetups,
  compound: compoundSetups,
  differential: differentialSetups,
};
const BY_PREFERENCE: readonly IndexingMethod[] = ["simple", "differential", "compound"];
const MOST_SETUPS = 6;

/** The sort is stable, so equally near set-ups keep the order that their search prefers. */
const nearestFirst = (setups: readonly RatedSetup[]): RatedSetup[] =>
  setups.toSorted((a, b) => Math.abs(a.angleError) - Math.abs(b.angleError));

/**
 * Set-ups that turn the work through `share` of a turn, best first: the exact ones of the first method that has any,
 * or else the nearest. With no method named, the nearest of each method is listed.
 */
export function findSetups(share: Fraction, head: Head, method?: IndexingMethod): RatedSetup[] {
  const near: RatedSetup[] = [];
  for (const each of method ? [method] : BY_PREFERENCE) {
    const setups = nearestFirst(SEARCHES[each](share, head).map((setup) => rated(setup, share, head.wormRatio)));
    const exact = setups.filter(({ angleError }) => angleError === 0);
    if (exact.length) return exact.slice(0, MOST_SETUPS);
    near.push(...setups.slice(0, method ? MOST_SETUPS : 1));
  }
  return nearestFirst(near);
}
