import { type Modes, rpmAt, unitOf } from "./control/modes";
import { distance, flatten, lengthOf, pairs, type Vec } from "./geometry/segment";
import { RAPID_RATE } from "./setup";
import type { Step } from "./step";

const longestAxis = ({ from, to }: Step): number =>
  Math.max(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]), Math.abs(to[2] - from[2]));

/** The mean minutes a revolution along a line under G96. It is linear in the radius on each side of the speed limit. */
function meanPeriod(modes: Modes, from: Vec, to: Vec): number {
  const [inner, outer] = [Math.min(from[0], to[0]), Math.max(from[0], to[0])];
  if (outer - inner < 1e-9) return 1 / rpmAt(modes, inner);
  const unlimited = rpmAt({ ...modes, speedLimit: Number.POSITIVE_INFINITY }, 1);
  const knee = unlimited / rpmAt(modes, 0);
  const stops = [inner, ...[-knee, knee].filter((radius) => radius > inner && radius < outer), outer];
  return pairs(stops).reduce((sum, [a, b]) => sum + (b - a) / rpmAt(modes, (a + b) / 2), 0) / (outer - inner);
}

/** How long a step takes, with no allowance for acceleration. A feed per revolution with no speed counts as nothing. */
export function secondsOf(step: Step): number {
  const { kind, modes, purpose, arc } = step;
  if (kind === "still") return purpose?.dwell ?? 0;
  if (kind === "rapid") return (60 * (arc ? lengthOf(step) : longestAxis(step))) / RAPID_RATE;
  const threading = purpose?.action === "thread";
  const length = lengthOf(step);
  const feeds = (threading ? longestAxis(step) : length) / (modes.feed * unitOf(modes));
  if (!modes.perRevolution && !threading) return 60 * feeds;
  if (length === 0 || rpmAt(modes, 1) === 0) return 0;
  if (!modes.surfaceSpeed) return (60 * feeds) / modes.speed;
  const minutes = pairs(flatten(step)).reduce((sum, [a, b]) => sum + distance(a, b) * meanPeriod(modes, a, b), 0);
  return (60 * feeds * minutes) / length;
}
