import { BoxCycles } from "../cycles/box";
import { ContourCycles } from "../cycles/contour-cycles";
import { HoleCycles } from "../cycles/holes";
import { PeckingCycles } from "../cycles/pecking";
import { ThreadingCycle } from "../cycles/threading";
import { Alarm, Overrun } from "../diagnostics";
import { LIMITS } from "../limits";
import type { Block } from "../reading/block";
import { SLICE, type Source } from "../reading/read-program";
import type { Purpose } from "../step";
import { COMPENSATION_ON_ARC } from "./compensation";
import type { Control } from "./control";
import { Flow } from "./flow";
import { clashIn, type Modes, modesAfter, modesBefore, oneShotOf, withMode } from "./modes";
import { legOf, targetOf } from "./motion";
import { declarePosition, dwell, machineMove, returnHome } from "./one-shots";

const THREAD_PASS: Purpose = { role: "Thread pass", action: "thread" };
/** Of a run that passes a limit, enough is kept to show what it was doing. */
const STEPS_KEPT = 10_000;

/** Runs blocks on a control: modes first, then the move, then stops and calls. */
export class Interpreter {
  private readonly flow: Flow;
  private readonly holes: HoleCycles;
  private readonly boxes: BoxCycles;
  private readonly contours: ContourCycles;
  private readonly pecking: PeckingCycles;
  private readonly threading: ThreadingCycle;
  private nextTool = 0;
  /** As it was on the last move: G40 to G42 in a block of their own act on the next. */
  private compensation = 40;
  private alarms = 0;

  constructor(
    source: Source,
    private readonly control: Control,
  ) {
    this.flow = new Flow(source, control);
    this.holes = new HoleCycles(control);
    this.boxes = new BoxCycles(control);
    this.contours = new ContourCycles(control, this.flow);
    this.pecking = new PeckingCycles(control);
    this.threading = new ThreadingCycle(control);
  }

  *run(): Generator<void, void> {
    const { control, flow } = this;
    let pause = SLICE;
    try {
      for (let block = flow.next(); block && this.alarms < 10 * LIMITS.diagnostics; block = flow.next()) {
        control.spend(1);
        if (block.optional && control.setup.blockDelete) continue;
        this.visit(block);
        if (control.steps.length < pause) continue;
        pause = control.steps.length + SLICE;
        yield;
      }
      if (control.modes.compensation !== 40 && control.stoppedAt === undefined)
        control.warn(`G${control.modes.compensation} is still on at the end. Cancel it with G40 as the tool leaves.`);
    } catch (error) {
      this.report(error);
    }
  }

  private visit(block: Block): void {
    const { control } = this;
    const before = control.steps.length;
    control.line = block.line;
    control.visit++;
    try {
      if (block.faulty) control.stop();
      this.setModes(block);
      if (block.faulty) this.passOver(block);
      else this.move(block);
    } catch (error) {
      if (error instanceof Overrun) throw error;
      this.report(error);
      this.passOver(block);
    }
    control.modes = modesAfter(block, control.modes);
    if (control.steps.length === before) control.stand();
    try {
      this.flow.branch(block);
    } catch (error) {
      if (error instanceof Overrun) throw error;
      this.report(error);
    }
  }

  private report(error: unknown): void {
    if (!(error instanceof Alarm)) throw error;
    this.alarms++;
    this.control.stop(error instanceof Overrun ? STEPS_KEPT : undefined);
    this.control.diagnostics.error(error.line ?? this.control.line, error.message);
  }

  /** Goes to the end point of a faulty move, so that the blocks after it are judged from where they expect to be. */
  private passOver(block: Block): void {
    const { control } = this;
    const { motion, hole } = control.modes;
    if (oneShotOf(block, control.setup.machine) !== undefined || motion > 32 || hole !== 80) return;
    const target = targetOf(control, block);
    if (target.every((value) => Math.abs(value) <= LIMITS.dimension)) control.position = target;
  }

  private setModes(block: Block): void {
    const { control } = this;
    const { machine } = control.setup;
    const previous = control.modes;
    let modes = modesBefore(block, previous, machine, control.position[0]);
    this.nextTool = block.words.T ?? this.nextTool;
    if (machine === "mill" && block.m.includes(6)) modes = withMode(modes, "tool", this.nextTool);
    const clash = block.g.length > 1 && clashIn(block, machine);
    if (clash) control.warn(clash);
    if (modes === previous) return;
    if (modes.inches !== previous.inches && control.hasMoved)
      throw new Alarm(
        `${modes.inches ? "G20 changes to inches" : "G21 changes to millimetres"} after the tool has moved. Set the unit once, at the start. To go home, the code is G28.`,
      );
    control.modes = modes;
    this.noticeChanges(previous, modes);
  }

  private noticeChanges(previous: Modes, modes: Modes): void {
    const { control } = this;
    if (modes.motion !== previous.motion) this.boxes.forget();
    if (modes.hole !== 80 && previous.hole === 80) this.holes.begin();
    if (modes.workOffset !== previous.workOffset && control.hasCut && control.diagnostics.isNew("work offset"))
      control.warn("The distance between work offsets is not known here, so all are drawn about the same zero.");
  }

  private move(block: Block): void {
    const { control } = this;
    const { modes } = control;
    const oneShot = oneShotOf(block, control.setup.machine);
    if (oneShot !== undefined) this.runOneShot(block, oneShot);
    else if (modes.hole !== 80) this.holes.run(block);
    else if (modes.motion >= 90) this.boxes.run(block);
    else {
      const leg = legOf(control, block, control.position, modes);
      if (!leg) return;
      const changed = modes.compensation !== this.compensation;
      this.compensation = modes.compensation;
      if (changed && leg.arc && control.setup.machine === "mill") throw new Alarm(COMPENSATION_ON_ARC);
      control.move(leg.kind, leg, modes.motion === 32 ? THREAD_PASS : undefined, leg.corner);
    }
  }

  private runOneShot(block: Block, code: number): void {
    if (code === 4) dwell(this.control, block);
    else if (code === 28) returnHome(this.control, block);
    else if (code === 50) declarePosition(this.control, block);
    else if (code === 53) machineMove(this.control, block);
    else if (code <= 73) this.contours.run(block, code);
    else if (code <= 75) this.pecking.run(block, code);
    else this.threading.run(block);
  }
}
