import { type Control, limitPasses } from "../control/control";
import { targetOf } from "../control/motion";
import { secondsInP } from "../control/one-shots";
import { Alarm } from "../diagnostics";
import { figure } from "../format";
import { EPSILON, type Vec } from "../geometry/segment";
import { type Block, branches, hasAny } from "../reading/block";
import { type Hole, makeHole, type Pecks } from "./hole-moves";

/** The words that stay in force from hole to hole, in mm and seconds. */
interface Stored {
  initial: number;
  rLevel?: number;
  /** A Z written under G91 counts from the R level. */
  bottom?: { readonly z: number; readonly fromR: boolean };
  q?: number;
  /** Haas's I, J and K. */
  shrinking?: Pecks;
  shift?: Vec;
  dwell?: number;
}

/** The mill's G73, G74, G76 and G81 to G89. */
export class HoleCycles {
  private stored: Stored = { initial: 0 };

  constructor(private readonly control: Control) {}

  begin(): void {
    this.stored = { initial: this.control.position[2] };
  }

  run(block: Block): void {
    const { control } = this;
    if (hasAny(block, "U", ",R", ",C")) throw new Alarm("U and corner words do not belong in a hole cycle. Add G80.");
    this.store(block);
    const repeats = this.repeatsIn(block);
    if (repeats === 0 || !hasAny(block, "X", "Y", "Z", "R")) return;
    const hole = this.hole();
    for (let made = 0; made < repeats; made++) {
      const [x, y] = targetOf(control, block);
      control.rapid([x, y, control.position[2]], { role: "Over the hole" });
      makeHole(control, hole);
    }
  }

  private store(block: Block): void {
    const { stored } = this;
    const { unit, modes } = this.control;
    const { Z, R, Q, I, J, K } = block.words;
    if (R !== undefined) stored.rLevel = R * unit + (modes.incremental ? stored.initial : 0);
    if (Z !== undefined) stored.bottom = { z: Z * unit, fromR: modes.incremental };
    if (Q !== undefined) Object.assign(stored, { q: Q * unit, shrinking: undefined, shift: undefined });
    if (!branches(block)) stored.dwell = secondsInP(block) ?? stored.dwell;
    if (modes.hole === 76 || modes.hole === 87) {
      if (hasAny(block, "I", "J")) stored.shift = [(I ?? 0) * unit, (J ?? 0) * unit, 0];
    } else if (I !== undefined && (modes.hole === 73 || modes.hole === 83))
      stored.shrinking = { first: I * unit, less: (J ?? 0) * unit, least: (K ?? 0) * unit };
  }

  private repeatsIn(block: Block): number {
    const { K, L, I } = block.words;
    const isPeck = this.stored.shrinking && I !== undefined;
    const repeats = (branches(block) ? undefined : L) ?? (isPeck ? undefined : K) ?? 1;
    if (repeats < 0 || !Number.isInteger(repeats)) throw new Alarm("K counts the holes, so it must be a whole number.");
    limitPasses(repeats, "Check the repeat count.");
    if (repeats > 1 && !this.control.modes.incremental)
      this.control.warn("Under G90 every repeat is in the same place. Use G91 to step from hole to hole.");
    return repeats;
  }

  private hole(): Hole {
    const { control } = this;
    const { hole: code, plane, returnToR } = control.modes;
    const { initial, rLevel, bottom, q = 0, shrinking, shift = [q, 0, 0], dwell = 0 } = this.stored;
    if (plane !== 17) throw new Alarm(`Hole cycles in the G${plane} plane are not supported. Select G17.`);
    if (!bottom) throw new Alarm(`G${code} needs Z, the bottom of the hole.`);
    if (rLevel === undefined) throw new Alarm(`G${code} needs R, the level at which the feed begins.`);
    const z = bottom.z + (bottom.fromR ? rLevel : 0);
    const levels = `R is at Z${figure(rLevel / control.unit)} and the cut ends at Z${figure(z / control.unit)}`;
    if (code === 87 && z < rLevel) throw new Alarm(`G87 cuts upwards, so R must be below Z, but ${levels}.`);
    if (code !== 87 && z > rLevel)
      throw new Alarm(`The hole's bottom is above its R level: ${levels}. Check the signs.`);
    if (rLevel > initial + EPSILON && control.modes.incremental)
      control.warn(`Under G91, R counts from the starting height and Z from R, so ${levels}. R is usually negative.`);
    else if (rLevel > initial + EPSILON) control.warn("The R level is above the height at which the cycle began.");
    if (code === 87 && returnToR) control.warn("G87 returns to the initial level even under G99: R is under the part.");
    const pecks = shrinking ?? { first: q, less: 0, least: q };
    if ((code === 73 || code === 83) && pecks.first <= 0)
      throw new Alarm(`G${code} needs Q, the depth of each peck, above zero.`);
    return { code, rLevel, bottom: z, exit: returnToR && code !== 87 ? rLevel : initial, pecks, shift, dwell };
  }
}
