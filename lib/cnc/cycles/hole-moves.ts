import { type Control, limitPasses } from "../control/control";
import { withMode } from "../control/modes";
import { dwellFor } from "../control/one-shots";
import { EPSILON, minus, plus, type Vec, withAxis } from "../geometry/segment";

/** Each peck is `less` than the one before, down to `least`. */
export interface Pecks {
  readonly first: number;
  readonly less: number;
  readonly least: number;
}

export interface Hole {
  readonly code: number;
  readonly rLevel: number;
  readonly bottom: number;
  /** The height at which the cycle ends. */
  readonly exit: number;
  readonly pecks: Pecks;
  /** Takes a boring bar's edge off the wall. */
  readonly shift: Vec;
  readonly dwell: number;
}

/** In mm: how far G83 stops above the last depth, and how far G73 lifts. */
const PECK_CLEARANCE = 1;
const CHIP_BREAK = 0.254;

const at = (control: Control, z: number): Vec => withAxis(control.position, 2, z);

function turnSpindle(control: Control, spindle: number): void {
  control.modes = withMode(control.modes, "spindle", spindle);
}

function peckDepths({ rLevel, bottom, pecks }: Hole): number[] {
  const depths: number[] = [];
  for (let z = rLevel; z > bottom + EPSILON; ) {
    z = Math.max(bottom, z - Math.max(pecks.first - depths.length * pecks.less, pecks.least));
    limitPasses(depths.push(z), pecks.less > 0 ? "Give K, the least peck, or raise it." : "Make the pecks deeper.");
  }
  return depths;
}

function peck(control: Control, hole: Hole): void {
  const depths = peckDepths(hole);
  for (const [place, z] of depths.entries()) {
    control.feed(at(control, z), { role: `Peck ${place + 1} of ${depths.length}` });
    if (place === depths.length - 1) return;
    if (hole.code === 73) control.rapid(at(control, z + CHIP_BREAK), { role: "Lift to break the chip" });
    else {
      control.rapid(at(control, hole.rLevel), { role: "Up to the R level to clear the chips" });
      control.rapid(at(control, Math.min(hole.rLevel, z + PECK_CLEARANCE)), { role: "Back to just above the bottom" });
    }
  }
}

/** Travels along the hole with the spindle oriented and the edge off the wall. */
function passShifted(control: Control, { shift }: Hole, z: number, role: string): void {
  const { spindle } = control.modes;
  turnSpindle(control, 5);
  control.rapid(plus(control.position, shift), { role: "Orient the spindle and shift off centre", action: "bore" });
  control.rapid(at(control, z), { role, action: "bore" });
  control.rapid(minus(control.position, shift), { role: "Shift back to the centre", action: "bore" });
  turnSpindle(control, spindle);
}

/** The moves of one hole, from above it. */
export function makeHole(control: Control, hole: Hole): void {
  const { code, rLevel, bottom, exit, dwell } = hole;
  const taps = code === 84 || code === 74;
  if (taps) turnSpindle(control, code === 84 ? 3 : 4);
  const { spindle } = control.modes;
  const leave = exit === rLevel ? "Out to the R level" : "Out to the initial level";

  if (code === 87) passShifted(control, hole, rLevel, "Down through the hole to the R level");
  else control.rapid(at(control, rLevel), { role: "To the R level" });
  if (code === 73 || code === 83) peck(control, hole);
  else control.feed(at(control, bottom), { role: code === 87 ? "Bore upwards" : "Feed to the bottom" });
  if (dwell > 0 && [74, 76, 82, 84, 87, 89].includes(code)) control.stand(dwellFor(dwell));

  if (taps) turnSpindle(control, code === 84 ? 4 : 3);
  if (taps || code === 85 || code === 89)
    control.feed(at(control, rLevel), { role: taps ? "Reverse the spindle and feed out" : "Feed out" });
  turnSpindle(control, code === 86 ? 5 : spindle);
  if (code === 76 || code === 87) passShifted(control, hole, exit, leave);
  else control.rapid(at(control, exit), { role: code === 86 ? `${leave}, spindle stopped` : leave });
  turnSpindle(control, spindle);
}
