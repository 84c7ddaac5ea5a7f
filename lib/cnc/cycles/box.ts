import type { Control } from "../control/control";
import { targetOf } from "../control/motion";
import { Alarm } from "../diagnostics";
import type { Vec } from "../geometry/segment";
import { type Block, hasAny, hasAxis } from "../reading/block";

/** The lathe's G90, G92 and G94: four moves round a box, repeated by each block that changes a value. */
export class BoxCycles {
  private last: { readonly end: Vec; readonly taper: number } | undefined;

  constructor(private readonly control: Control) {}

  forget(): void {
    this.last = undefined;
  }

  run(block: Block): void {
    const { control, last } = this;
    const { position: start, modes } = control;
    const taperWord = block.words.R ?? (modes.motion === 94 ? block.words.K : block.words.I);
    if (!hasAxis(block) && taperWord === undefined) return;
    if (hasAny(block, modes.motion === 94 ? "I" : "K", "C", ",C", ",R"))
      throw new Alarm(`G${modes.motion} is still in force and takes only X, Z, U, W, R and F. Add G01, G02 or G03.`);
    const named = targetOf(control, block);
    const kept = last?.end ?? start;
    const end: Vec = [(hasAny(block, "X", "U") ? named : kept)[0], 0, (hasAny(block, "Z", "W") ? named : kept)[2]];
    const taper = taperWord === undefined ? (last?.taper ?? 0) : taperWord * control.unit;
    this.last = { end, taper };
    if (taper === 0 && (end[0] === start[0] || end[2] === start[2]))
      control.warn(`This G${modes.motion} box has no ${end[2] === start[2] ? "length" : "depth"}. Give both X and Z.`);
    if (modes.motion === 94) face(control, start, end, taper);
    else turn(control, start, end, taper, modes.motion === 92);
    control.rapid(start, { role: "Back to the start point" });
  }
}

function turn(control: Control, start: Vec, end: Vec, taper: number, threading: boolean): void {
  const side = Math.min(end[0], end[0] + taper) > start[0] ? "inside" : "outside";
  const out: Vec = [start[0], 0, end[2]];
  control.rapid([end[0] + taper, 0, start[2]], { role: "To the diameter of the cut" });
  control.feed(end, threading ? { role: "Thread pass", side, action: "thread" } : { role: "Cut along Z", side });
  if (threading) control.rapid(out, { role: "Out of the thread" });
  else control.feed(out, { role: "Feed off along the shoulder", side });
}

function face(control: Control, start: Vec, end: Vec, taper: number): void {
  const side = end[2] <= start[2] ? "face" : "outside";
  control.rapid([start[0], 0, end[2] + taper], { role: "To the depth of the cut" });
  control.feed(end, { role: "Cut across the face", side });
  control.feed([end[0], 0, start[2]], { role: "Feed off along Z", side });
}
