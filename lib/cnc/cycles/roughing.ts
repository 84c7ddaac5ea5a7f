import { type Control, limitPasses } from "../control/control";
import { chordCount, distance, EPSILON, flatten, lengthOf, pairs, shifted, type Vec } from "../geometry/segment";
import type { Purpose } from "../step";
import type { Contour } from "./contour";
import { type Frame, frameOf } from "./roughing-frame";
import { climb, keptAbove, openSpans, type Span, type Spot } from "./terrain";

export interface Roughing {
  /** 71 or 72. */
  readonly code: number;
  readonly depth: number;
  readonly retract: number;
  readonly allowance: Vec;
}

/** One pass, and the level of the one above it. */
interface Pass {
  readonly span: Span;
  readonly level: number;
  readonly above: number;
}

class Rougher {
  private readonly start: Spot;
  /** The contour with its allowance. */
  private readonly outline: readonly Spot[];
  private readonly lifted: boolean;
  private readonly terrain: [Spot, Spot][];
  /** A height at which the tool can travel anywhere. */
  private readonly clear: number;
  private made = 0;
  /** Where the latest pass began. */
  private entry = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly control: Control,
    private readonly contour: Contour,
    private readonly cycle: Roughing,
    private readonly frame: Frame,
  ) {
    const { approach, legs } = contour;
    const finished = [approach.to, ...legs.flatMap((leg) => flatten(leg).slice(1))].map(frame.spotOf);
    const [back, up] = frame.spotOf(cycle.allowance);
    const moved = finished.map(([along, height]): Spot => [along + back, height + up]);
    if (up < 0 || back > 0)
      control.warn("This allowance is on the wrong side, so roughing cuts into the part. Check the signs of U and W.");
    // An allowance along the passes leaves stock on one wall of a pocket by taking it from the other.
    const gouges = ([a, b]: [Spot, Spot]): boolean => up * (b[0] - a[0]) - back * (b[1] - a[1]) < -EPSILON;
    this.lifted = up >= 0 && back <= 0 && pairs(finished).some((piece) => piece[1][1] < piece[0][1] && gouges(piece));
    if (this.lifted && frame.hasPocket) {
      const word = cycle.code === 71 ? "W" : "U";
      control.warn(`On a machine this ${word} allowance would cut into the pocket's near wall. Use ${word}0.`);
    }
    this.outline = this.lifted ? keptAbove(moved, finished) : moved;
    this.start = frame.spotOf(approach.from);
    const [first = this.start] = this.outline;
    // A block P that feeds on past the face cuts a wall of the part. Any other only crosses air.
    const isWall = cycle.code === 71 && approach.kind === "feed" && approach.to[2] < 0 && first[0] > this.start[0];
    const mouth: Spot = isWall ? this.start : [Math.min(this.start[0], first[0]), first[1]];
    this.terrain = pairs([mouth, ...this.outline]);
    this.clear = this.outline.reduce((top, [, height]) => Math.max(top, height), this.start[1]);
  }

  /** Clears the stock level by level, finishing one pocket before it starts the next. */
  cutPasses(): void {
    const { start, outline, cycle } = this;
    const floor = outline.reduce((least, [, height]) => Math.min(least, height), start[1]);
    limitPasses((start[1] - floor) / cycle.depth, "Take a deeper cut, or start nearer the bar.");
    const pending = this.passesUnder([start[0], outline.at(-1)?.[0] ?? start[0]], start[1]);
    for (let pass = pending.pop(); pass; pass = pending.pop()) {
      this.cutPass(pass);
      pending.push(...this.passesUnder(pass.span, pass.level));
    }
    if (this.made === 0)
      this.control.warn("The cycle makes no passes: its start point is within one cut of the contour.");
    const inPocket = this.entry > start[0] + EPSILON;
    this.travelTo(start[0], inPocket ? this.clear : floor, "Back to the start point");
    this.rapid(start, "Back to the start point");
  }

  followOutline(): void {
    const { control, contour, cycle, frame, start } = this;
    const role = "Last pass: follow the contour, leaving the allowance";
    const side = frame.contourSide;
    const [first = start] = this.outline;
    if (contour.approach.kind === "rapid") this.rapid(first, "To the start of the contour");
    else control.feed(frame.pointOf(first), { role: "To the start of the contour", side, action: "rough" });
    if (this.lifted) for (const spot of this.outline) control.feed(frame.pointOf(spot), { role, side });
    else
      for (const leg of contour.legs.filter((each) => lengthOf(each) > EPSILON))
        control.move("feed", shifted(leg, cycle.allowance), { role, side: frame.sideOf(leg), source: leg.line });
    this.travelTo(start[0], this.clear, "Back to the start point");
    this.rapid(start, "Back to the start point");
  }

  /** Last first, ready for a stack. */
  private passesUnder(within: Span, above: number): Pass[] {
    const level = above - this.cycle.depth;
    this.control.spend(this.terrain.length);
    return openSpans(this.terrain, level, within)
      .map((span) => ({ span, level, above }))
      .reverse();
  }

  private cutPass({ span: [from, to], level, above }: Pass): void {
    const { control, frame, start, cycle } = this;
    const name = `Pass ${++this.made}`;
    const cut = (spot: Spot, role: string, side = frame.passSide): void => {
      const purpose: Purpose = { role: `${name}: ${role}`, side, action: "rough" };
      control.feed(frame.pointOf(spot), purpose);
    };
    const inPocket = from > start[0] + EPSILON;
    this.entry = from;
    const overPocket = above === start[1] ? this.clear : above + cycle.retract;
    this.travelTo(from, inPocket ? overPocket : above, `${name}: to its start`);
    if (inPocket || this.contour.approach.kind === "feed") cut([from, level], "step in");
    else this.rapid([from, level], `${name}: step in`);
    cut([to, level], `cut along ${cycle.code === 71 ? "Z" : "X"}`);
    if (frame.typeTwo) for (const spot of climb(this.terrain, [to, level], above)) cut(spot, "climb the contour");
    const [along, height] = frame.spotOf(control.position);
    cut([Math.max(from, along - cycle.retract), height + cycle.retract], "back off at 45°", frame.contourSide);
  }

  /** Rises to `height` if the tool is below it, then moves along. */
  private travelTo(along: number, height: number, role: string): void {
    const here = this.frame.spotOf(this.control.position);
    const level = Math.max(here[1], height);
    this.rapid([here[0], level], role);
    this.rapid([along, level], role);
  }

  private rapid(spot: Spot, role: string): void {
    this.control.rapid(this.frame.pointOf(spot), { role });
  }
}

/** Runs a G71 or G72, and returns the side from which each move of its contour is cut. */
export function rough(control: Control, contour: Contour, cycle: Roughing): Frame["sideOf"] {
  for (const leg of contour.legs) control.spend(10 * chordCount(leg));
  const frame = frameOf(control, contour, cycle.code);
  if (distance(control.position, control.home) < EPSILON)
    control.warn(
      "The cycle starts at the reference point, so most passes cut air. Rapid to just clear of the bar first.",
    );
  const rougher = new Rougher(control, contour, cycle, frame);
  rougher.cutPasses();
  rougher.followOutline();
  return frame.sideOf;
}
