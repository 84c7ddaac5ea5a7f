import Fraction from "fraction.js";
import { ascending, type Head } from "./head";
import type { CompoundSetup } from "./setup";

type Circles = readonly [smaller: number, larger: number];

/**
 * The factor test of the handbooks. The same number of holes forwards on the smaller circle and back on the larger
 * makes up the movement, if that number is whole.
 */
export function equalHoles(movement: Fraction, [smaller, larger]: Circles): number | undefined {
  const holes = movement.mul(smaller * larger).div(larger - smaller);
  return holes.d === 1n ? holes.valueOf() : undefined;
}

/** The crank's holes on the smaller circle that leave most nearly a whole number of spaces on the larger. */
function crankHoles(movement: Fraction, circles: Circles): number {
  const [smaller, larger] = circles;
  const byFactors = (equalHoles(movement, circles) ?? 0) % smaller;
  if (byFactors > 0) return byFactors;
  const wanted = movement.valueOf();
  let best = { holes: smaller, miss: Infinity };
  for (let holes = 1; holes <= smaller; holes++) {
    const spaces = (wanted - holes / smaller) * larger;
    const miss = Math.abs(spaces - Math.round(spaces));
    if (miss < best.miss - 1e-10) best = { holes, miss };
  }
  return best.holes % smaller;
}

function setupOn(movement: Fraction, circles: Circles): CompoundSetup {
  const [circle, plateCircle] = circles;
  const holes = crankHoles(movement, circles);
  const spaces = movement.sub(new Fraction(holes, circle)).mul(plateCircle).round().valueOf();
  const turns = Math.max(0, Math.floor(spaces / plateCircle));
  return { method: "compound", turns, holes, circle, plateHoles: spaces - turns * plateCircle, plateCircle };
}

/**
 * The nearest movement on each pair of circles of one plate. Those that really use both circles come first, then
 * those that the factor test finds, then the finer circles.
 */
export function compoundSetups(share: Fraction, { plates, wormRatio }: Head): CompoundSetup[] {
  const movement = share.mul(wormRatio);
  const pairs = plates
    .map(ascending)
    .flatMap((plate) =>
      plate.flatMap((smaller, at) => plate.slice(at + 1).map((larger): Circles => [smaller, larger])),
    );
  return [...new Map(pairs.map((pair) => [pair.join(), pair])).values()]
    .map((pair) => {
      const setup = setupOn(movement, pair);
      const idle = setup.holes === 0 || setup.plateHoles === 0;
      return { setup, rank: (idle ? 2 : 0) + (equalHoles(movement, pair) ? 0 : 1), fineness: pair[0] * pair[1] };
    })
    .sort((a, b) => a.rank - b.rank || b.fineness - a.fineness)
    .map(({ setup }) => setup)
    .filter(
      ({ turns, holes, circle, plateHoles, plateCircle }) => turns + holes / circle + plateHoles / plateCircle > 0,
    );
}
