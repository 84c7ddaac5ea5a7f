import { type Control, limitPasses } from "../control/control";
import { targetOf } from "../control/motion";
import { Alarm } from "../diagnostics";
import { figure } from "../format";
import { type Axis, EPSILON, withAxis } from "../geometry/segment";
import { type Block, hasAny, hasAxis } from "../reading/block";
import type { Side } from "../step";

const IN_MICROMETRES = "P and Q count micrometres: 2 mm is written 2000.";

/** The mm in a word of G74 to G76 that counts micrometres, or ten-thousandths of an inch. */
export function fineWord(control: Control, block: Block, address: "P" | "Q" | "R"): number | undefined {
  const value = block.words[address];
  if (value === undefined) return undefined;
  if (value < 0) throw new Alarm(`${address} takes no sign in this cycle. The end point sets the direction.`);
  const counts = control.modes.inches ? 10_000 : 1000;
  if (!block.pointed.includes(address)) return (value / counts) * control.unit;
  if (address === "R") return value * control.unit;
  // No peck or thread is 100 mm deep, so "P3000." is a count with a stray point.
  const meant = value >= 100 ? value : value * counts;
  control.warn(
    `A Fanuc control allows no decimal point in this ${address}. It is read as ${figure(meant / counts, 4)} ${control.modes.inches ? "in" : "mm"}: write ${address}${Math.round(meant)}.`,
  );
  return (meant / counts) * control.unit;
}

/** The stops on the way from `start` to `end`, the last step shortened to land on it. */
function stopsTo(start: number, end: number, step: number): number[] {
  const steps = step > 0 ? Math.ceil(Math.abs(end - start) / step - EPSILON) : 1;
  limitPasses(steps, IN_MICROMETRES);
  return Array.from({ length: steps }, (_, place) =>
    place === steps - 1 ? end : start + Math.sign(end - start) * step * (place + 1),
  );
}

/** The lathe's G74, which pecks along Z, and G75, which pecks along X. */
export class PeckingCycles {
  private backOff = 0.5;

  constructor(private readonly control: Control) {}

  run(block: Block, code: number): void {
    const { control } = this;
    const { R } = block.words;
    if (hasAny(block, "I", "K", "D"))
      throw new Alarm(
        `The one-block G${code} with I, K or D is not supported. Use G${code} R, then G${code} X Z P Q F.`,
      );
    if (hasAxis(block)) this.cut(block, code);
    else if (hasAny(block, "P", "Q"))
      throw new Alarm(`G${code} needs ${code === 75 ? "X" : "Z"}, the bottom of the cut.`);
    else if (R !== undefined && R < 0) throw new Alarm("The back-off R cannot be negative.");
    else if (R !== undefined) this.backOff = R * control.unit;
  }

  private cut(block: Block, code: number): void {
    const { control } = this;
    const start = control.position;
    const end = targetOf(control, block);
    const [down, across]: [Axis, Axis] = code === 75 ? [0, 2] : [2, 0];
    const [peckWord, stepWord] = code === 75 ? (["P", "Q"] as const) : (["Q", "P"] as const);
    const inward = Math.sign(end[down] - start[down]);
    if (inward === 0)
      throw new Alarm(`G${code} needs ${code === 75 ? "an X" : "a Z"} that differs from the start point's.`);
    const peck = fineWord(control, block, peckWord) ?? 0;
    const step = fineWord(control, block, stepWord) ?? 0;
    const onward = Math.sign(end[across] - start[across]);
    if (peck === 0) control.warn(`With no peck depth ${peckWord}, the cut is made in one plunge.`);
    if (step === 0 && onward !== 0)
      control.warn(`With no step ${stepWord}, only one plunge is made, at the start point.`);
    const plunges = [start[across], ...(step > 0 ? stopsTo(start[across], end[across], step) : [])];
    const pecks = stopsTo(start[down], end[down], peck);
    limitPasses(plunges.length * pecks.length, IN_MICROMETRES);
    const written = (block.words.R ?? 0) * control.unit;
    const relief = plunges.length > 1 ? -onward * Math.abs(written) : written;
    const radial: Side = inward < 0 ? "outside" : "inside";
    const side = code === 74 ? "face" : radial;

    for (const [number, place] of plunges.entries()) {
      const name = plunges.length > 1 ? `Plunge ${number + 1}, peck` : "Peck";
      control.rapid(withAxis(start, across, place), { role: "Step to the next plunge" });
      for (const [count, depth] of pecks.entries()) {
        const bottom = withAxis(control.position, down, depth);
        control.feed(bottom, { role: `${name} ${count + 1} of ${pecks.length}`, side, action: "groove" });
        if (depth !== end[down])
          control.rapid(withAxis(bottom, down, depth - inward * this.backOff), { role: "Back off to break the chip" });
      }
      control.feed(withAxis(control.position, across, place + relief), { role: "Move off the wall", side });
      control.rapid(withAxis(control.position, down, start[down]), { role: "Out of the cut" });
    }
    control.rapid(start, { role: "Back to the start point" });
  }
}
