import type { Control } from "../control/control";
import { blendCorners } from "../control/corners";
import { type Modes, modesBefore, oneShotOf } from "../control/modes";
import { legOf } from "../control/motion";
import { Alarm } from "../diagnostics";
import { codeName } from "../format";
import { type Block, branches, hasAxis } from "../reading/block";
import type { Program } from "../reading/read-program";
import type { Leg } from "../step";

/** The shape in a cycle's blocks P to Q, traced from where the tool stands. */
export interface Contour {
  /** Block P, and its move from the start point to the shape. */
  readonly opening: Block;
  readonly approach: Leg;
  readonly legs: readonly Leg[];
  /** The modes after block Q, which may change them without moving. */
  readonly closing: Modes;
}

/** The places of blocks P and Q. A number used twice is reported at its repeat. */
export function findContour(control: Control, program: Program, block: Block, code: number): [number, number] {
  const placeOf = (address: "P" | "Q"): number => {
    const label = block.words[address];
    if (label === undefined)
      throw new Alarm(`G${code} needs P and Q, the numbers of the contour's first and last blocks.`);
    const places = program.placesOf(label);
    const [first, repeat] = places.slice(0, 2).map((place) => program.blocks[place]);
    if (!first) throw new Alarm(`${address}${label} names block N${label}, but this program has no such block.`);
    if (repeat) {
      control.stop();
      control.diagnostics.error(
        repeat.line,
        `N${label} is on line ${first.line} too, so the ${address}${label} of a cycle could mean either. Renumber one.`,
      );
    }
    return places.at(address === "P" ? 0 : -1) ?? 0;
  };
  const [first, last] = [placeOf("P"), placeOf("Q")];
  if (last < first) throw new Alarm("Block Q comes before block P. P is the contour's first block and Q its last.");
  return [first, last];
}

function checkMember(block: Block, motion: number): void {
  const foreign = oneShotOf(block, "lathe") ?? (motion > 3 ? motion : undefined);
  const advice = "cannot stand inside a contour. End the contour earlier with Q, or move this block after it.";
  if (foreign !== undefined && foreign !== 4 && !(foreign === 50 && !hasAxis(block)))
    throw new Alarm(`${codeName("G", foreign)} ${advice}`);
  if (branches(block) || block.m.includes(30) || block.m.includes(2)) throw new Alarm(`A call or an end ${advice}`);
}

function checkOpening(control: Control, block: Block, motion: number): void {
  if (motion > 1 || !hasAxis(block))
    throw new Alarm("The block that P names must be a straight move, G00 or G01, from the start point to the contour.");
  if (!block.g.includes(motion))
    control.diagnostics.warn(block.line, "A Fanuc control wants G00 or G01 written in the block that P names.");
}

/** Throws an alarm on the line of the first block that is at fault. */
export function traceContour(control: Control, blocks: readonly Block[]): Contour | undefined {
  const traced: Leg[] = [];
  let { modes, position } = control;
  let opening: Block | undefined;
  control.spend(10 * blocks.length);
  for (const block of blocks) {
    if (block.optional && control.setup.blockDelete) continue;
    if (block.faulty) return undefined;
    try {
      const { inches } = modes;
      modes = modesBefore(block, modes, "lathe", position[0]);
      if (modes.inches !== inches) throw new Alarm("The unit cannot change inside a contour. Set it at the start.");
      if (!opening) checkOpening(control, block, modes.motion);
      opening ??= block;
      checkMember(block, modes.motion);
      const leg = block.g.includes(4) ? undefined : legOf(control, block, position, modes);
      if (leg) traced.push(leg);
      position = leg?.to ?? position;
    } catch (error) {
      throw error instanceof Alarm ? new Alarm(error.message, block.line) : error;
    }
  }
  const [approach, ...legs] = blendCorners(traced, (alarm) => {
    throw alarm;
  });
  if (!opening || !approach) throw new Alarm("The contour has no move in it. Check P and Q.");
  return { opening, approach, legs, closing: modes };
}
