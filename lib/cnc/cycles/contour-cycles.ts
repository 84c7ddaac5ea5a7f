import { type Control, limitPasses } from "../control/control";
import type { Flow } from "../control/flow";
import { withMode } from "../control/modes";
import { Alarm, Overrun } from "../diagnostics";
import { EPSILON, lengthOf, plus, type Segment, shifted, type Vec } from "../geometry/segment";
import { type Block, hasAny } from "../reading/block";
import type { Side } from "../step";
import { type Contour, findContour, traceContour } from "./contour";
import { rough } from "./roughing";

/** The lathe's G70 to G73, which work from a contour written as ordinary blocks. */
export class ContourCycles {
  private depth = 0;
  private retract = 0.5;
  /** G73's total stock, and its number of passes. */
  private relief: Vec = [0, 0, 0];
  private passes = 0;
  /** The side that each contour was roughed from, for G70 to finish from. */
  private readonly sides = new Map<Block, (leg: Segment) => Side>();

  constructor(
    private readonly control: Control,
    private readonly flow: Flow,
  ) {}

  run(block: Block, code: number): void {
    if (code !== 70 && !hasAny(block, "P", "Q")) {
      this.prepare(block, code);
      return;
    }
    const { control, flow } = this;
    const [first, last] = findContour(control, flow.program, block, code);
    if (code !== 70) {
      if (first < flow.place)
        throw new Alarm(`G${code} goes on after block Q, so its contour must follow it. To finish this one, use G70.`);
      flow.place = last + 1;
    }
    if (hasAny(block, "D", "I", "K"))
      throw new Alarm(`The one-block G${code} with D, I or K is not supported. Write the cycle in two blocks.`);
    try {
      const contour = traceContour(control, flow.program.blocks.slice(first, last + 1));
      if (contour) this.cut(block, code, contour);
      else control.stop();
    } catch (error) {
      if (error instanceof Alarm && !(error instanceof Overrun) && error.line !== undefined)
        control.diagnostics.error(
          block.line,
          `G${code} cannot run until line ${error.line} of its contour is put right.`,
        );
      throw error;
    }
  }

  private prepare(block: Block, code: number): void {
    const { U, W, R } = block.words;
    const inMm = (value: number | undefined, kept: number): number =>
      value === undefined ? kept : value * this.control.unit;
    if (hasAny(block, "X", "Z"))
      throw new Alarm(`G${code} takes no X or Z. Move to the start point in a block before it.`);
    if (code === 73) {
      this.relief = [inMm(U, this.relief[0]), 0, inMm(W, this.relief[2])];
      this.passes = R ?? this.passes;
      if (this.passes < 1 || !Number.isInteger(this.passes))
        throw new Alarm("R is the number of passes in G73, so it must be a whole number, 1 or more.");
      return;
    }
    this.depth = inMm(code === 71 ? U : W, this.depth);
    this.retract = Math.abs(inMm(R, this.retract));
    if (this.depth <= 0) throw new Alarm(`G${code} needs a depth of cut ${code === 71 ? "U" : "W"} above zero.`);
  }

  private cut(block: Block, code: number, contour: Contour): void {
    const { control, depth, retract } = this;
    const { U = 0, W = 0 } = block.words;
    const allowance: Vec = [(U * control.unit) / 2, 0, W * control.unit];
    const firstBlock = { 71: "G71 U(depth of cut) R(retract)", 72: "G72 W(depth of cut) R(retract)" }[code];
    if (code === 70) this.finish(contour);
    else if (!firstBlock) this.repeatPattern(contour, allowance);
    else if (depth <= 0) throw new Alarm(`No depth of cut is set. Put ${firstBlock} before this block.`);
    else this.sides.set(contour.opening, rough(control, contour, { code, depth, retract, allowance }));
  }

  private finish({ opening, approach, legs, closing }: Contour): void {
    const { control } = this;
    const { position: start, modes } = control;
    const sideOf = this.sides.get(opening);
    for (const leg of [approach, ...legs]) {
      control.modes = leg.modes;
      const side = sideOf?.(leg);
      if (lengthOf(leg) > EPSILON) control.move(leg.kind, leg, { role: "Finishing pass", side, source: leg.line });
    }
    control.modes = withMode(closing, "motion", modes.motion);
    control.rapid(start, { role: "Back to the start point" });
  }

  private repeatPattern({ opening, approach, legs }: Contour, allowance: Vec): void {
    const { control, passes, relief } = this;
    if (passes < 1) throw new Alarm("No passes are set. Put G73 U(stock) W(stock) R(passes) before this block.");
    limitPasses(passes, "R is the number of passes.");
    const start = control.position;
    const widens = (legs.at(-1) ?? approach).to[0] > approach.to[0];
    const side = (relief[0] || allowance[0] || (widens ? 1 : start[0] - approach.to[0])) < 0 ? "inside" : "outside";
    this.sides.set(opening, () => side);
    for (let pass = 1; pass <= passes; pass++) {
      const left = passes === 1 ? 0 : (passes - pass) / (passes - 1);
      const shift = plus(allowance, [relief[0] * left, 0, relief[2] * left]);
      const role = `Pass ${pass} of ${passes}`;
      control.rapid(plus(start, shift), { role: `${role}: stand off by the stock left` });
      for (const leg of [approach, ...legs].filter((each) => lengthOf(each) > EPSILON))
        control.move(leg.kind, shifted(leg, shift), {
          role,
          side,
          source: leg.line,
          action: left ? "rough" : undefined,
        });
      control.rapid(start, { role: `${role}: back to the start point` });
    }
  }
}
