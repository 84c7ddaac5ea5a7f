import { type Control, limitPasses } from "../control/control";
import { targetOf } from "../control/motion";
import { Alarm } from "../diagnostics";
import { figure } from "../format";
import type { Vec } from "../geometry/segment";
import { type Block, hasAny, hasAxis } from "../reading/block";
import type { Purpose } from "../step";
import { fineWord } from "./pecking";
import { threadPassDepths } from "./thread-passes";

const TOOL_ANGLES = [0, 29, 30, 55, 60, 80];

/** The lathe's two-block G76. */
export class ThreadingCycle {
  private prepared = false;
  private finishingPasses = 1;
  /** In leads. */
  private runOut = 0;
  private angle = 0;
  private leastCut = 0;
  private allowance = 0;

  constructor(private readonly control: Control) {}

  run(block: Block): void {
    if (hasAny(block, "I", "K", "D"))
      throw new Alarm("The one-block G76 with I, K or D is not supported. Use G76 P Q R, then G76 X Z P Q F.");
    if (hasAxis(block)) this.cut(block);
    else this.prepare(block);
  }

  private prepare(block: Block): void {
    const { P } = block.words;
    this.prepared = true;
    this.leastCut = fineWord(this.control, block, "Q") ?? this.leastCut;
    this.allowance = fineWord(this.control, block, "R") ?? this.allowance;
    if (P === undefined) return;
    if (P > 999_999 || block.pointed.includes("P"))
      throw new Alarm("This P is three pairs of digits: finishing passes, run-out and tool angle, as in P020060.");
    this.finishingPasses = Math.max(1, Math.floor(P / 10_000));
    this.runOut = (Math.floor(P / 100) % 100) / 10;
    this.angle = P % 100;
    if (!TOOL_ANGLES.includes(this.angle))
      this.control.warn(`P ends in a tool angle of ${this.angle}°. Most controls take only 00, 29, 30, 55, 60 or 80.`);
  }

  private depths(block: Block): number[] {
    const { control, leastCut, allowance, finishingPasses } = this;
    const height = fineWord(control, block, "P") ?? 0;
    const firstCut = fineWord(control, block, "Q") ?? 0;
    if (height <= 0) throw new Alarm("G76 needs P, the height of the thread in micrometres, as in P920.");
    if (firstCut <= 0) throw new Alarm("G76 needs Q, the depth of the first cut in micrometres, as in Q300.");
    if (control.modes.feed <= 0) throw new Alarm("G76 needs F, the lead of the thread.");
    if (allowance >= height)
      throw new Alarm(
        `The finishing allowance of ${figure(allowance)} mm leaves nothing of a ${figure(height)} mm thread.`,
      );
    if (!this.prepared) control.warn("No first G76 block has set the passes, so the tool feeds straight in.");
    if (block.words.F === undefined)
      control.warn(`There is no F, so the last feed, ${control.modes.feed}, is the lead.`);
    const depths = threadPassDepths({ height, firstCut, leastCut, allowance, finishingPasses });
    limitPasses(depths.length, "Make the first cut Q deeper.");
    return depths;
  }

  private cut(block: Block): void {
    const { control, angle } = this;
    const start = control.position;
    const root = targetOf(control, block);
    const taper = (block.words.R ?? 0) * control.unit;
    const outward = Math.sign(start[0] - root[0]);
    const onward = Math.sign(root[2] - start[2]);
    const length = Math.abs(root[2] - start[2]);
    if (outward === 0 || onward === 0)
      throw new Alarm("G76 needs X and Z, the root at the thread's far end, both away from the start point.");
    const depths = this.depths(block);
    const height = depths.at(-1) ?? 0;
    const diameter = (radius: number): string => `X${figure((2 * radius) / control.unit)}`;
    if (outward * (root[0] + taper - start[0]) > 0)
      throw new Alarm(
        `This taper starts at ${diameter(root[0] + taper)}, beyond the start point at ${diameter(start[0])}. R is the start radius less the end radius: check its sign.`,
      );
    const runOut = Math.min(length / 2, this.runOut * control.modes.feed * control.unit);
    const side = outward > 0 ? "outside" : "inside";

    for (const [place, depth] of depths.entries()) {
      const onCone = (travelled: number, lift = 0): Vec => [
        root[0] + outward * (height - depth + lift) + taper * (1 - travelled / length),
        0,
        start[2] + onward * travelled,
      ];
      const name = `Pass ${place + 1} of ${depths.length}`;
      const pass = (role: string): Purpose => ({ role: `${name}: ${role}`, side, action: "thread", angle });
      const downFlank = Math.min(length / 2, depth * Math.tan((angle * Math.PI) / 360));
      control.rapid(onCone(downFlank), { role: `${name}: in to depth` });
      control.feed(onCone(length - runOut), pass(`thread, ${figure(depth / control.unit, 4)} below the crest`));
      control.feed(onCone(length, runOut), pass("run out"));
      control.rapid([start[0], 0, root[2]], { role: `${name}: out of the thread` });
      control.rapid(start, { role: `${name}: back to the start point` });
    }
  }
}
