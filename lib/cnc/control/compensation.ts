import { Alarm } from "../diagnostics";
import { figure } from "../format";
import { Planar, turnBetween } from "../geometry/planar";
import { pointAt, radiusAt, type Segment, type Vec } from "../geometry/segment";
import type { Setup } from "../setup";
import type { Step } from "../step";

export const COMPENSATION_ON_ARC =
  "Cutter compensation cannot start or end on an arc. Put G41, G42 or G40 on a straight move clear of the part.";

/** Offset moves that end closer than this, in mm, are taken to be tangent. */
const TANGENT = 0.002;

const curvatureOf = ({ from, arc }: Segment): number => (arc ? Math.sign(arc.sweep) / radiusAt(arc, from) : 0);

/** Turns the programmed path into that of the cutter's centre, looking one move ahead as a control does. */
class Compensator {
  readonly steps: Step[] = [];
  /** Where the cutter is, while that differs from the programmed point. */
  private displaced: Vec | undefined;
  private planar = new Planar(17);
  /** The offset of the last move in the plane. */
  private held = 0;

  constructor(
    private readonly programmed: readonly Step[],
    private readonly cutters: NonNullable<Setup["cutters"]>,
  ) {}

  add(step: Step, place: number): void {
    const offset = this.offsetOf(step);
    if (offset === 0 && !this.displaced) {
      this.steps.push(step);
      return;
    }
    if (!this.displaced) this.planar = new Planar(step.modes.plane);
    const { planar } = this;
    if (planar.plane !== step.modes.plane && (offset !== 0 || step.arc))
      throw new Alarm("The plane cannot change under cutter compensation. Cancel it with G40 and a move.", step.line);
    const from = this.displaced ? planar.lift(planar.flat(this.displaced), step.from) : step.from;
    if (!planar.travels(step)) {
      this.steps.push({ ...step, from, to: planar.lift(planar.flat(from), step.to) });
      return;
    }
    const next = this.nextAfter(place, offset);
    if (offset === this.held) this.follow(step, from, next, offset);
    else {
      if (step.arc) throw new Alarm(COMPENSATION_ON_ARC, step.line);
      const end = next ? planar.beside(next, next.from, offset) : planar.beside(step, step.to, offset);
      this.push({ ...step, from, to: planar.lift(planar.flat(end), step.to) });
    }
    this.held = offset;
    if (offset === 0) this.displaced = undefined;
  }

  /** To the left of travel. Cycles and returns home are not offset. */
  private offsetOf({ modes, purpose, kind }: Step): number {
    if (modes.compensation === 40 || (purpose && kind !== "still")) return 0;
    return ((modes.compensation === 41 ? 1 : -1) * (this.cutters[modes.radiusOffset] ?? 0)) / 2;
  }

  private nextAfter(place: number, offset: number): Step | undefined {
    for (let ahead = place + 1; offset !== 0; ahead++) {
      const step = this.programmed[ahead];
      if (!step || step.modes.plane !== this.planar.plane) break;
      if (this.planar.travels(step)) return this.offsetOf(step) === offset ? step : undefined;
    }
    return undefined;
  }

  private parallel(step: Step, offset: number): Segment {
    const parallel = this.planar.offset(step, offset);
    if (parallel) return parallel;
    const cutter = figure(Math.abs(offset));
    throw new Alarm(
      `This inside arc is tighter than the cutter's ${cutter} mm radius. Use a smaller cutter.`,
      step.line,
    );
  }

  private follow(step: Step, from: Vec, next: Step | undefined, offset: number): void {
    const { planar } = this;
    const own = this.parallel(step, offset);
    const onward = next && this.parallel(next, offset);
    const turn = next ? turnBetween(planar.heading(step, step.to), planar.heading(next, next.from)) : 0;
    const cornered = onward !== undefined && planar.gap(own.to, onward.from) > TANGENT;
    // Where the path doubles back on itself, only its curvature says which way it has turned.
    const leftward = next && Math.abs(turn) > Math.PI - 1e-6 ? -curvatureOf(step) - curvatureOf(next) : turn;
    const inside = cornered && leftward * offset > 0;
    const end = inside ? planar.crossing(own, onward, pointAt(own, 0.999)) : own.to;
    const trimmed = end && planar.trimmed(own, from, end);
    if (!trimmed)
      throw new Alarm("The cutter is too large to follow this move without gouging. Use a smaller one.", step.line);
    this.push({ ...step, ...trimmed });
    if (!cornered || inside) return;
    const arc = { plane: planar.plane, centre: step.to, sweep: -Math.sign(offset) * Math.abs(turn) };
    const to = planar.lift(planar.flat(onward.from), step.to);
    this.push({ ...step, from: own.to, to, arc, purpose: { role: "Roll round the outside corner" } });
  }

  private push(step: Step): void {
    this.steps.push(step);
    this.displaced = step.to;
  }
}

/** Applies G41 and G42. The path stops short at the first move that the cutter cannot make. */
export function compensate(programmed: Step[], { cutters }: Setup, fail: (alarm: Alarm, step: Step) => void): Step[] {
  if (!cutters) return programmed;
  const compensator = new Compensator(programmed, cutters);
  for (const [place, step] of programmed.entries()) {
    try {
      compensator.add(step, place);
    } catch (error) {
      if (!(error instanceof Alarm)) throw error;
      fail(error, step);
      break;
    }
  }
  return compensator.steps;
}
