import { EPSILON, pointAt, type Vec } from "../geometry/segment";
import type { Side, Step } from "../step";
import type { Bar } from "./bar";
import type { Cut } from "./bites";

/** A cut across the bar with more than this many mm beyond it is a groove, not a facing cut. */
const THICKEST_FACING = 5;
/** How many steps are looked through for the tool's way in or out. */
const HORIZON = 400;

/** The bar as it is when a step begins, with the run around that step. */
interface Scene {
  readonly bar: Bar;
  readonly steps: readonly Step[];
  readonly place: number;
}

/** The radius at which the tool last came in past the face (`way` −1), or will next go out past it (+1). */
function radiusAtFace({ bar, steps, place }: Scene, face: number, way: number): number | undefined {
  for (let away = 0; away < HORIZON; away++) {
    const step = steps[place + way * away];
    if (!step) break;
    bar.work++;
    const [inner, outer] = way < 0 ? [step.to, step.from] : [step.from, step.to];
    if (inner[2] < face && outer[2] >= face)
      return pointAt(step, (face - step.from[2]) / (step.to[2] - step.from[2]))[0];
  }
  return undefined;
}

/**
 * A program does not say what kind of tool it uses, but the path shows it: a boring bar comes in through a hole, or
 * leaves nearer the axis than it came.
 */
function radialSide(scene: Scene, { to }: Step): Side {
  if (scene.bar.isSolid()) return "outside";
  const face = scene.bar.face();
  const section = scene.bar.sectionAt(face - 0.001);
  const [hole, outside] = [section[0]?.[0] ?? 0, section.at(-1)?.[1] ?? 0];
  const entry = radiusAtFace(scene, face, -1) ?? to[0];
  if (entry >= outside) return "outside";
  if (entry <= hole) return "inside";
  const exit = radiusAtFace(scene, face, 1) ?? entry;
  if (Math.abs(exit - entry) > EPSILON) return exit < entry ? "inside" : "outside";
  return entry - hole < outside - entry ? "inside" : "outside";
}

/** Where the tool goes once it has stopped moving along X in the same direction. */
function nextMove({ steps, place }: Scene, { from, to }: Step): Step | undefined {
  const goesOn = (step: Step): boolean =>
    Math.abs(step.to[2] - to[2]) < EPSILON && (step.to[0] - step.from[0]) * (to[0] - from[0]) >= 0;
  return steps.slice(place + 1, place + 20).find((step) => !goesOn(step));
}

function crossCut(scene: Scene, step: Step, side: Side): Cut {
  const { from, to } = step;
  const next = nextMove(scene, step);
  const rise = next ? next.to[2] - to[2] : 0;
  const thin = scene.bar.face() - to[2] <= THICKEST_FACING;
  const [hole = 0, outside = 0] = scene.bar.sectionAt(to[2] + 0.001)[0] ?? [];
  const rightThrough = Math.min(from[0], to[0]) <= hole + EPSILON && Math.max(from[0], to[0]) >= outside - EPSILON;
  if (thin && rightThrough) return { tool: "point", side: "face" };
  const deeper = side === "inside" ? to[0] > from[0] : to[0] < from[0];
  if (!deeper || step.purpose || (next?.kind === "feed" && rise < -EPSILON)) return { tool: "point", side };
  return thin && rise > EPSILON ? { tool: "point", side: "face" } : { tool: "groove", side };
}

/** A cycle that works outwards is boring, unless a slip has put it in the air or on the surface of a solid bar. */
function canBore(bar: Bar, { from, to }: Step): boolean {
  const surface = bar.sectionAt(to[2]).at(-1)?.[1] ?? Number.POSITIVE_INFINITY;
  const reach = bar.isSolid() ? Math.max(from[0], to[0]) : Math.min(from[0], to[0]);
  return reach < surface - EPSILON;
}

const onAxis = (point: Vec): boolean => Math.abs(point[0]) < EPSILON;

/** How the feed move at `place` cuts: as its cycle says, or else as its path suggests. */
export function chooseCut(scene: Scene, step: Step): Cut {
  const { from, to, arc, purpose } = step;
  const next = scene.steps.slice(scene.place + 1, scene.place + 20).find(({ kind }) => kind !== "still");
  const staysOnAxis = next?.kind !== "feed" || onAxis(next.to);
  if (onAxis(from) && onAxis(to) && !arc && staysOnAxis && (!purpose || purpose.action === "groove"))
    return { tool: "drill", side: "inside" };
  const told = purpose?.side ?? radialSide(scene, step);
  const side = told === "inside" && !canBore(scene.bar, step) ? "outside" : told;
  if (purpose?.action === "thread" || purpose?.action === "groove") return { tool: purpose.action, side };
  const across = !arc && Math.abs(to[2] - from[2]) < EPSILON;
  return across && side !== "face" ? crossCut(scene, step, side) : { tool: "point", side };
}
