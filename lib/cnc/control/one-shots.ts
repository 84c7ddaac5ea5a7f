import { Alarm } from "../diagnostics";
import { figure } from "../format";
import { distance, EPSILON, minus, plus, type Vec } from "../geometry/segment";
import { type Block, hasAny, hasAxis } from "../reading/block";
import type { Purpose } from "../step";
import type { Control } from "./control";
import { withMode } from "./modes";
import { targetOf } from "./motion";

/** P is in milliseconds, or with a decimal point in seconds. */
export const secondsInP = ({ words, pointed }: Block): number | undefined =>
  words.P === undefined || pointed.includes("P") ? words.P : words.P / 1000;

export const dwellFor = (seconds: number): Purpose => ({ role: `Dwell for ${figure(seconds)} s`, dwell: seconds });

/** G04 */
export function dwell(control: Control, block: Block): void {
  if (hasAny(block, "Y", "Z", "W")) throw new Alarm("G04 cannot move an axis. Put the move in a block of its own.");
  const seconds = block.words.X ?? block.words.U ?? secondsInP(block);
  if (seconds === undefined) control.warn("G04 has no time. Give seconds with X, or milliseconds with P.");
  else if (seconds < 0) throw new Alarm("A dwell cannot be negative.");
  else control.stand(dwellFor(seconds));
}

/** `named` on the axes that the block names, and `others` on the rest. */
function onNamedAxes(block: Block, named: Vec, others: Vec): Vec {
  return [
    (hasAny(block, "X", "U") ? named : others)[0],
    (hasAny(block, "Y") ? named : others)[1],
    (hasAny(block, "Z", "W") ? named : others)[2],
  ];
}

/** G28 */
export function returnHome(control: Control, block: Block): void {
  if (control.setup.machine === "mill" && block.words.U !== undefined)
    throw new Alarm("U is a lathe word. On the mill write G91 G28 Z0, or choose the lathe.");
  control.rapid(targetOf(control, block), { role: "To the intermediate point", action: "via" });
  const { home, position } = control;
  control.rapid(hasAxis(block) ? onNamedAxes(block, home, position) : home, { role: "To the reference point" });
}

/** G53 */
export function machineMove(control: Control, block: Block): void {
  if (hasAny(block, "U", "W")) throw new Alarm("G53 takes absolute positions only. Use X and Z.");
  const offset = targetOf(control, block, [0, 0, 0], withMode(control.modes, "incremental", false));
  control.rapid(onNamedAxes(block, plus(control.home, offset), control.position), { role: "To a machine position" });
}

/** The lathe's G50 X Z. */
export function declarePosition(control: Control, block: Block): void {
  const { position, home } = control;
  const declared = targetOf(control, block);
  if (control.hasCut && distance(position, home) > EPSILON && distance(position, declared) > EPSILON)
    control.warn("G50 moves the work zero after cutting has begun. The bar is still drawn with its face at Z0.");
  control.home = plus(home, minus(declared, position));
  control.position = declared;
}
