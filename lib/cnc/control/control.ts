import { Alarm, type Diagnostics, Overrun } from "../diagnostics";
import { count } from "../format";
import { chordCount, distance, EPSILON, type Segment, type Vec } from "../geometry/segment";
import { LIMITS } from "../limits";
import type { Setup } from "../setup";
import type { Corner, Purpose, Step } from "../step";
import { checkCutting } from "./cutting-checks";
import { type Modes, startingModes, unitOf } from "./modes";

/** The reference point in work coordinates: clear of the stock, since no offsets are stored. */
function homeOf({ machine, bar }: Setup): Vec {
  return machine === "mill" ? [0, 0, 100] : [Math.max(100, (bar?.diameter ?? 0) / 2 + 25), 0, 100];
}

/** The state of the machine as a program runs, and the record of what it has done. */
export class Control {
  readonly steps: Step[] = [];
  modes: Modes;
  home: Vec;
  position: Vec;
  line = 1;
  visit = 0;
  hasMoved = false;
  hasCut = false;
  /** The number of steps before the first error. Later blocks are still run, but only to find more errors. */
  stoppedAt: number | undefined;
  private points = 0;
  private checked: Modes | undefined;

  constructor(
    readonly setup: Setup,
    readonly diagnostics: Diagnostics,
  ) {
    this.modes = startingModes(setup.machine);
    this.home = homeOf(setup);
    this.position = this.home;
  }

  get unit(): number {
    return unitOf(this.modes);
  }

  warn(message: string): void {
    this.diagnostics.warn(this.line, message);
  }

  stop(mostSteps = Number.POSITIVE_INFINITY): void {
    this.stoppedAt = Math.min(this.stoppedAt ?? this.steps.length, mostSteps);
  }

  rapid(to: Vec, purpose: Purpose): void {
    this.straight("rapid", to, purpose);
  }

  feed(to: Vec, purpose: Purpose): void {
    this.straight("feed", to, purpose);
  }

  /** A dwell, or a block that moves nothing. */
  stand(purpose?: Purpose): void {
    this.move("still", { from: this.position, to: this.position, arc: undefined }, purpose);
  }

  move(kind: Step["kind"], segment: Segment, purpose?: Purpose, corner?: Corner): void {
    const { steps, line, visit, modes } = this;
    const { from, to, arc } = segment;
    if (steps.length >= LIMITS.steps)
      throw new Overrun(
        `The run passes the limit of ${count(LIMITS.steps)} moves and blocks here. Look for an endless loop or a very large repeat count.`,
      );
    // Each chord of a lathe's arc is also cut from the bar.
    if (arc) this.spend(chordCount(segment) * (this.setup.machine === "lathe" ? 10 : 1));
    if (kind === "feed" && this.checked !== modes) {
      this.checked = modes;
      checkCutting(this, purpose?.action === "thread");
    }
    this.hasMoved ||= kind !== "still";
    this.hasCut ||= kind === "feed";
    steps.push({ kind, from, to, arc, line, visit, modes, purpose, corner, seconds: 0, crash: false });
    this.position = to;
  }

  /** Counts work that grows with the size of arcs and contours. */
  spend(points: number): void {
    this.points += points;
    if (this.points > LIMITS.points)
      throw new Overrun(`The arcs and contours so far pass the limit of ${count(LIMITS.points)} points.`);
  }

  private straight(kind: Step["kind"], to: Vec, purpose: Purpose): void {
    if (distance(this.position, to) > EPSILON) this.move(kind, { from: this.position, to, arc: undefined }, purpose);
  }
}

/** Refuses a cycle before it makes an absurd number of passes. */
export function limitPasses(passes: number, advice: string): void {
  if (passes > LIMITS.passes)
    throw new Alarm(`This cycle would need more than the limit of ${count(LIMITS.passes)} passes. ${advice}`);
}
