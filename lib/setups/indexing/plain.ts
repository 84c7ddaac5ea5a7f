import type Fraction from "fraction.js";
import { ascending, type Head } from "./head";
import { movementOf, type PlainSetup } from "./setup";

const nearestSpaces = (turns: Fraction, circle: number): number => Math.max(1, turns.mul(circle).round().valueOf());

/** The nearest movement on each circle of the spindle's own plate. */
export function directSetups(share: Fraction, { directPlate }: Head): PlainSetup[] {
  return ascending(directPlate).map((circle) => ({
    method: "direct",
    turns: 0,
    holes: nearestSpaces(share, circle),
    circle,
  }));
}

/** The nearest movement of the crank on each hole circle. Whole turns are the same on all, and are listed once. */
export function simpleSetups(share: Fraction, { plates, wormRatio }: Head): PlainSetup[] {
  const movements = ascending(plates.flat()).map((circle) =>
    movementOf(nearestSpaces(share.mul(wormRatio), circle), circle),
  );
  const whole = movements.find(({ holes }) => holes === 0);
  return movements
    .filter((movement) => movement.holes > 0 || movement === whole || movement.turns !== whole?.turns)
    .map((movement) => ({ method: "simple", ...movement }));
}
