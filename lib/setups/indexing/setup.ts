import Fraction from "fraction.js";
import type { Values } from "../../solver/solver";
import { exactFraction } from "../exact";
import type { Train } from "../gear-train";

/** Whole turns, then so many hole spaces on a circle. */
export type Movement = { readonly turns: number; readonly holes: number; readonly circle: number };

export type PlainSetup = Movement & { readonly method: "direct" | "simple" };

export type CompoundSetup = Movement & {
  readonly method: "compound";
  /** Negative where the plate goes backwards. */
  readonly plateHoles: number;
  readonly plateCircle: number;
};

export type DifferentialSetup = Movement &
  Train & { readonly method: "differential"; readonly plateDirection: "with" | "against"; readonly idlers?: number };

export type IndexingSetup = PlainSetup | CompoundSetup | DifferentialSetup;
export type IndexingMethod = IndexingSetup["method"];

/** `angleError` is the angle indexed less the angle wanted, in degrees. It is exactly 0 for an exact set-up. */
export type RatedSetup = IndexingSetup & { readonly angleError: number };

export const turnsOf = ({ turns, holes, circle }: Movement): Fraction =>
  holes === 0 ? new Fraction(turns) : new Fraction(holes, circle).add(turns);

export const movementOf = (spaces: number, circle: number): Movement => ({
  turns: Math.floor(spaces / circle),
  holes: spaces % circle,
  circle,
});

export const trainRatio = ({ drivers, driven }: Train): Fraction =>
  drivers.reduce((ratio, teeth, at) => ratio.mul(teeth).div(driven[at] ?? 1), new Fraction(1));

/**
 * The part of a turn through which a set-up really moves the work at each step, whatever it was meant for.
 * Its numbers must be whole, and its circles and wheels above zero. A head geared so that the plate keeps pace with
 * the worm cannot be indexed at all, and gives 0.
 */
export function shareIndexed(setup: IndexingSetup, wormRatio: number): Fraction {
  const crank = turnsOf(setup);
  switch (setup.method) {
    case "direct":
      return crank;
    case "simple":
      return crank.div(wormRatio);
    case "compound":
      return crank.add(turnsOf({ turns: 0, holes: setup.plateHoles, circle: setup.plateCircle })).div(wormRatio);
    case "differential": {
      // In one turn of the work, the crank makes good those turns of the worm that the plate does not supply.
      const byCrank = trainRatio(setup)
        .mul(setup.plateDirection === "with" ? -1 : 1)
        .add(wormRatio);
      return byCrank.equals(0) ? byCrank : crank.div(byCrank);
    }
  }
}

/** The part of a turn that a problem asks for. An angle that is no simple fraction is taken to 0.001″. */
export function shareWanted({ divisions, angle }: Values): Fraction | undefined {
  if (divisions !== undefined) return new Fraction(1, divisions);
  if (angle === undefined) return undefined;
  const degrees = (angle * 180) / Math.PI;
  return (exactFraction(degrees) ?? new Fraction(Math.round(degrees * 3.6e6), 3.6e6)).div(360);
}

export function rated(setup: IndexingSetup, share: Fraction, wormRatio: number): RatedSetup {
  return { ...setup, angleError: shareIndexed(setup, wormRatio).sub(share).mul(360).valueOf() };
}
