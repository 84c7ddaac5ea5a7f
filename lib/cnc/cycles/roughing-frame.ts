import type { Control } from "../control/control";
import { Alarm } from "../diagnostics";
import { type Axis, flatten, pairs, type Segment, type Vec } from "../geometry/segment";
import { hasAny } from "../reading/block";
import type { Side } from "../step";
import type { Contour } from "./contour";
import type { Spot } from "./terrain";

/** Reversals smaller than this, in mm, come from rounded coordinates. */
const SLACK = 0.002;

/** How a G71 or G72 lies on the machine. */
export interface Frame {
  spotOf(point: Vec): Spot;
  pointOf(spot: Spot): Vec;
  /** Type II: block P names both axes, and the contour may have pockets. */
  readonly typeTwo: boolean;
  readonly hasPocket: boolean;
  /** Where the stock lies for the passes, and for a tool that follows the contour. */
  readonly passSide: Side;
  readonly contourSide: Side;
  /** The same for one move of the contour: a last face has no later move to clear what stands beyond it. */
  sideOf(leg: Segment): Side;
}

/** Works out the directions of a roughing cycle, and refuses a contour that it cannot clear. */
export function frameOf(control: Control, { opening, approach, legs }: Contour, code: number): Frame {
  const [alongAxis, heightAxis]: [Axis, Axis] = code === 71 ? [2, 0] : [0, 2];
  const [along, height] = code === 71 ? ["Z", "X"] : ["X", "Z"];
  const [namesX, namesZ] = [hasAny(opening, "X", "U"), hasAny(opening, "Z", "W")];
  if (!(code === 71 ? namesX : namesZ))
    throw new Alarm(
      `In G${code} the block that P names must move ${height}, to where the contour begins.`,
      opening.line,
    );
  const { from: start, to: first } = approach;
  // The farthest point gives the direction, so that a retreat written into the contour is blamed on its own line.
  const reaches = legs.map(({ to }) => to[alongAxis] - first[alongAxis]);
  const onward = Math.sign(reaches.reduce((most, reach) => (Math.abs(reach) > Math.abs(most) ? reach : most), 0));
  if (onward === 0)
    throw new Alarm(`The contour goes nowhere along ${along}, so there is nothing to cut. Check P and Q.`);
  const drops = [first, ...legs.flatMap((leg) => flatten(leg, 0.1))].map(
    (point) => start[heightAxis] - point[heightAxis],
  );
  const upward = Math.sign(drops.find((drop) => Math.abs(drop) > SLACK) ?? 1);
  const spotOf = (point: Vec): Spot => [onward * point[alongAxis], upward * point[heightAxis]];
  const pointOf = ([a, h]: Spot): Vec => (code === 71 ? [upward * h, 0, onward * a] : [onward * a, 0, upward * h]);

  const typeTwo = namesX && namesZ;
  const cure =
    code === 71 && upward < 0
      ? "Its start point makes this a boring cycle: to turn the outside, start above the bar's diameter. For a pocket, add W0 to the block that P names."
      : `For a pocket, give the block that P names both X and Z (${code === 71 ? "W0" : "U0"} will do).`;
  let hasPocket = false;
  for (const leg of legs) {
    const [from, to] = [spotOf(leg.from), spotOf(leg.to)];
    if (to[0] < from[0] - SLACK)
      throw new Alarm(`The contour turns back along ${along} here, which G${code} cannot cut. Use G73.`, leg.line);
    const dips = to[1] < from[1] - SLACK;
    if (dips && !typeTwo) throw new Alarm(`The contour turns back in ${height} here. ${cure}`, leg.line);
    hasPocket ||= dips;
    const chords = leg.arc ? pairs(flatten(leg).map(spotOf)) : [];
    const backwards = (axis: 0 | 1): boolean =>
      chords.reduce((sum, [a, b]) => sum + Math.max(0, a[axis] - b[axis]), 0) > SLACK;
    if (backwards(0) || (!typeTwo && backwards(1)))
      control.diagnostics.warn(
        leg.line,
        `This arc bulges backwards, and some controls refuse that in G${code}. Check R.`,
      );
  }
  const radial: Side = (code === 71 ? upward > 0 : onward < 0) ? "outside" : "inside";
  const passSide = code === 72 && upward > 0 ? "face" : radial;
  const contourSide = hasPocket ? passSide : radial;
  const top = (legs.at(-1)?.to ?? first)[heightAxis];
  const sideOf = ({ from, arc }: Segment): Side =>
    !arc && Math.abs(from[heightAxis] - top) < SLACK ? passSide : contourSide;
  return { spotOf, pointOf, typeTwo, hasPocket, passSide, contourSide, sideOf };
}
