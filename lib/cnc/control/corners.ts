import { Alarm } from "../diagnostics";
import { figure } from "../format";
import { Planar, turnBetween } from "../geometry/planar";
import { distance, lengthOf, PLANE_AXES, pointAt, type Segment, type Vec } from "../geometry/segment";
import type { Corner, Leg } from "../step";

function chamfer(first: Leg, second: Leg, size: number): Segment {
  if (first.arc || second.arc)
    throw new Alarm("A chamfer next to an arc is not supported. Program it as a line.", first.line);
  const [before, after] = [lengthOf(first), lengthOf(second)];
  if (size > Math.min(before, after) + 1e-4) throw tooLarge(first, { shape: "chamfer", size });
  return { from: pointAt(first, 1 - size / before), to: pointAt(second, size / after), arc: undefined };
}

/** The fillet's centre is where the two moves' parallels on the inside of the turn cross. */
function fillet(planar: Planar, first: Leg, second: Leg, size: number, turn: number): Segment {
  const inward = size * Math.sign(turn);
  const [a, b] = [planar.offset(first, inward), planar.offset(second, inward)];
  const centre = a && b && planar.crossing(a, b, first.to);
  if (!centre) throw tooLarge(first, { shape: "round", size });
  const [from, to] = [planar.foot(first, centre), planar.foot(second, centre)];
  const sweep = Math.sign(turn) * Math.abs(turnBetween(planar.heading(first, from), planar.heading(second, to)));
  return { from, to, arc: { plane: planar.plane, centre, sweep } };
}

const tooLarge = ({ line }: Leg, { shape, size }: Corner): Alarm =>
  new Alarm(
    `A ${shape === "round" ? "corner radius" : "chamfer"} of ${figure(size)} mm does not fit between this move and the next. Make it smaller.`,
    line,
  );

/** The two moves cut back, with the rounding or chamfer between them. Nothing if they meet at no angle. */
function blend<T extends Leg>(first: T, second: T | undefined, corner: Corner): [T, T, T] | undefined {
  const planar = new Planar(first.modes.plane);
  const normal = PLANE_AXES[planar.plane][2];
  const level = (point: Vec): boolean => Math.abs(point[normal] - first.to[normal]) < 1e-4;
  const inPlane = (leg: Leg): boolean =>
    planar.travels(leg) && level(leg.from) && level(leg.to) && leg.modes.plane === planar.plane;
  // A gap is left by a faulty block, which has its own error.
  if (second && distance(first.to, second.from) > 1e-4) return undefined;
  if (second?.kind !== "feed" || !inPlane(first) || !inPlane(second))
    throw new Alarm(
      `A rounded or chamfered corner needs this move and the next to be cuts in the G${planar.plane} plane. For an arc, use G02 or G03.`,
      first.line,
    );
  const turn = turnBetween(planar.heading(first, first.to), planar.heading(second, second.from));
  if (Math.abs(turn) < 1e-6) return undefined;
  const join =
    corner.shape === "round" ? fillet(planar, first, second, corner.size, turn) : chamfer(first, second, corner.size);
  const before = planar.trimmed(first, first.from, join.from);
  const after = planar.trimmed(second, join.to, second.to);
  if (!before || !after) throw tooLarge(first, corner);
  return [
    { ...first, ...before, corner: undefined },
    { ...first, ...join, corner: undefined },
    { ...second, ...after },
  ];
}

/** Puts in the roundings and chamfers that ,R and ,C ask for. `fail` hears of each that cannot be made. */
export function blendCorners<T extends Leg>(legs: T[], fail: (alarm: Alarm, leg: T) => void): T[] {
  if (!legs.some(({ corner }) => corner)) return legs;
  const pending = [...legs];
  const blended: T[] = [];
  for (const [place, leg] of pending.entries()) {
    let next = place + 1;
    while (leg.corner && pending[next]?.kind === "still") next++;
    try {
      const parts = leg.corner && blend(leg, pending[next], leg.corner);
      blended.push(...(parts ? parts.slice(0, 2) : [leg]));
      if (!parts) continue;
      pending[next] = parts[2];
      const { to } = parts[1];
      for (let still = place + 1; still < next; still++) pending[still] = { ...(pending[still] as T), from: to, to };
    } catch (error) {
      if (!(error instanceof Alarm)) throw error;
      fail(error, leg);
    }
  }
  return blended;
}
