import type Fraction from "fraction.js";
import { findTrains, type Train } from "../gear-train";
import { ascending, type Head } from "./head";
import { type DifferentialSetup, type Movement, movementOf, turnsOf } from "./setup";

/** Turns of the plate for one turn of the work. A train that speeds up more than this is too stiff to drive. */
export const STEEPEST_TRAIN = 8;
const MOST_EXACT = 4;
const MOST_NEAR_TRIALS = 24;
const MOST_SPACES_OFF = 60;

/** A crank movement that the plates allow, with what it leaves for the gears to do. */
interface Trial {
  readonly movement: Movement;
  /** Turns of the plate for one turn of the work; negative against the crank. */
  readonly gain: Fraction;
  /** It is the simple indexing of some whole number of divisions, as a handbook would choose. */
  readonly isRound: boolean;
}

function trialsFor(share: Fraction, { plates, wormRatio }: Head): Trial[] {
  const trials = new Map<number, Trial>();
  const wanted = share.valueOf();
  for (const circle of ascending(plates.flat())) {
    const centre = wanted * wormRatio * circle;
    const reach = Math.min(MOST_SPACES_OFF, STEEPEST_TRAIN * wanted * circle);
    for (let spaces = Math.max(1, Math.ceil(centre - reach)); spaces <= centre + reach; spaces++) {
      if (trials.has(spaces / circle)) continue;
      const movement = movementOf(spaces, circle);
      const gain = turnsOf(movement).div(share).neg().add(wormRatio);
      const isRound = share.n === 1n && (wormRatio * circle) % spaces === 0;
      if (!gain.equals(0)) trials.set(spaces / circle, { movement, gain, isRound });
    }
  }
  const size = ({ gain }: Trial): number => Math.abs(gain.valueOf());
  return [...trials.values()].sort((a, b) => Number(b.isRound) - Number(a.isRound) || size(a) - size(b));
}

/** A quick sieve: whether some one or two wheels over one or two others could be in a ratio. */
function ratioSieve(gears: readonly number[]): (ratio: Fraction) => boolean {
  const sizes = ascending(gears);
  const products = new Set([...sizes, ...sizes.flatMap((first) => sizes.map((second) => first * second))]);
  const largest = Math.max(...sizes) ** 2;
  return (ratio) => {
    const [above, below] = [Number(ratio.n), Number(ratio.d)];
    for (let scale = 1; scale * Math.max(above, below) <= largest; scale++)
      if (products.has(scale * above) && products.has(scale * below)) return true;
    return false;
  };
}

/** On a Brown & Sharpe head. Each idler reverses the plate, and so does the extra mesh of a compound train. */
export function idlersFor({ drivers }: Train, plateDirection: DifferentialSetup["plateDirection"]): number {
  return (drivers.length === 1 ? 1 : 0) + (plateDirection === "with" ? 0 : 1);
}

function geared({ movement, gain }: Trial, { drivers, driven }: Train): DifferentialSetup {
  const plateDirection = gain.s > 0n ? "with" : "against";
  const idlers = idlersFor({ drivers, driven }, plateDirection);
  return { method: "differential", ...movement, drivers, driven, idlers, plateDirection };
}

/** The exact set-ups that leave least for the gears to correct; failing those, some near ones. */
export function differentialSetups(share: Fraction, head: Head): DifferentialSetup[] {
  const trials = trialsFor(share, head);
  const bestTrain = ({ gain }: Trial): ReturnType<typeof findTrains>[number] | undefined =>
    findTrains(Math.abs(gain.valueOf()), head.gears)[0];
  const mayBeExact = ratioSieve(head.gears);
  const exact: DifferentialSetup[] = [];
  for (const trial of trials) {
    const train = mayBeExact(trial.gain) ? bestTrain(trial) : undefined;
    if (train?.error === 0) exact.push(geared(trial, train));
    if (exact.length === MOST_EXACT) break;
  }
  if (exact.length) return exact;
  // Trains are most plentiful, and so come closest, at ratios near 1.
  const oddness = ({ gain }: Trial): number => Math.abs(Math.log(Math.abs(gain.valueOf())));
  return trials
    .toSorted((a, b) => oddness(a) - oddness(b))
    .slice(0, MOST_NEAR_TRIALS)
    .flatMap((trial) => {
      const train = bestTrain(trial);
      return train ? [geared(trial, train)] : [];
    });
}
