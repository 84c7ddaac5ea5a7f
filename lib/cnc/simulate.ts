import { compensate } from "./control/compensation";
import { Control } from "./control/control";
import { blendCorners } from "./control/corners";
import { Interpreter } from "./control/interpreter";
import { type Alarm, type Diagnostic, Diagnostics, Overrun } from "./diagnostics";
import { Program, readProgram, type Source } from "./reading/read-program";
import { MM_PER_INCH, type Setup } from "./setup";
import type { Step } from "./step";
import { millBlock } from "./stock/milling";
import { type Turning, turnBar } from "./stock/turning";
import { secondsOf } from "./timing";

export interface Run {
  /** As given, with the stock from a `[BILLET` line if there was none. */
  readonly setup: Setup;
  readonly diagnostics: readonly Diagnostic[];
  /** Everything done before the first error. */
  readonly steps: readonly Step[];
  /** The moves made under cutter compensation, as they were programmed. */
  readonly programmed: readonly Step[];
  readonly seconds: number;
  /** Lathe only. */
  readonly turning: Turning | undefined;
}

function withBillet(setup: Setup, { billet, main }: Source): Setup {
  if (!billet || (setup.machine === "lathe" ? setup.bar : setup.block)) return setup;
  const unit =
    main.blocks.some(({ g }) => g.includes(20)) && !main.blocks.some(({ g }) => g.includes(21)) ? MM_PER_INCH : 1;
  const { x, y, z } = billet;
  if (setup.machine === "lathe") return { ...setup, bar: { diameter: x * unit, length: z * unit } };
  return y ? { ...setup, block: { size: [x * unit, y * unit, z * unit] } } : setup;
}

function* read(text: string, setup: Setup, diagnostics: Diagnostics): Generator<void, Source> {
  try {
    return yield* readProgram(text, setup.machine, diagnostics);
  } catch (error) {
    if (!(error instanceof Overrun)) throw error;
    diagnostics.error(error.line ?? 1, error.message);
    return { main: new Program(), numbered: new Map(), billet: undefined };
  }
}

/** The path with its corners blended and the cutter offset, up to the block of the first error. */
function toolPath({ steps, stoppedAt, setup, diagnostics }: Control): Pick<Run, "steps" | "programmed"> {
  let stop = stoppedAt === undefined ? Number.POSITIVE_INFINITY : (steps[stoppedAt]?.visit ?? Number.POSITIVE_INFINITY);
  const fail = (alarm: Alarm, step: Step): void => {
    diagnostics.error(alarm.line ?? step.line, alarm.message);
    stop = Math.min(stop, step.visit);
    if (diagnostics.full) throw alarm;
  };
  let [blended, path] = [steps, steps];
  try {
    blended = blendCorners(steps, fail);
    path = setup.machine === "mill" ? compensate(blended, setup, fail) : blended;
  } catch (error) {
    if (!diagnostics.full) throw error;
  }
  return {
    steps: Number.isFinite(stop) ? path.filter(({ visit }) => visit < stop) : path,
    programmed: path === blended ? [] : blended.filter(({ modes }) => modes.compensation !== 40),
  };
}

/** Runs a program a slice at a time, so that a page can attend to its user in between. */
export function* simulation(text: string, given: Setup): Generator<void, Run> {
  const diagnostics = new Diagnostics();
  const source = yield* read(text, given, diagnostics);
  const setup = withBillet(given, source);
  const control = new Control(setup, diagnostics);
  yield* new Interpreter(source, control).run();
  const { steps, programmed } = toolPath(control);
  yield;
  let seconds = 0;
  for (const step of steps) {
    step.seconds = secondsOf(step);
    seconds += step.seconds;
  }
  const turning = setup.machine === "lathe" ? yield* turnBar(steps, setup, diagnostics) : undefined;
  if (!turning) yield* millBlock(steps, setup, diagnostics);
  return { setup, diagnostics: diagnostics.list(), steps, programmed, seconds, turning };
}

/** Runs a program. Whatever the text, faults come back as diagnostics. */
export function simulate(text: string, setup: Setup): Run {
  const slices = simulation(text, setup);
  for (;;) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
}
