import { Alarm } from "../diagnostics";
import { codeName } from "../format";
import { arcByCentre, arcByRadius } from "../geometry/arc";
import { type Arc, PLANE_AXES, type Vec } from "../geometry/segment";
import { type Block, branches, hasAny, hasAxis } from "../reading/block";
import type { Corner, Leg } from "../step";
import type { Control } from "./control";
import { type Modes, unitOf } from "./modes";

const CENTRE_WORDS = ["I", "J", "K"] as const;

function latheAxis(control: Control, block: Block, absolute: "X" | "Z", start: number, scale: number): number {
  const increment = absolute === "X" ? "U" : "W";
  const place = block.words[absolute];
  const step = block.words[increment];
  if (step === undefined) return place === undefined ? start : place * scale;
  if (place === undefined) return start + step * scale;
  const written = Array.from({ length: block.words.length }, (_, order) => block.words.addressAt(order));
  const later = written.findLast((address) => address === absolute || address === increment);
  control.diagnostics.warn(
    block.line,
    `${absolute} and ${increment} move the same axis. The later, ${later}, is used.`,
  );
  return later === absolute ? place * scale : start + step * scale;
}

/** The point that a block's axis words name. */
export function targetOf(control: Control, block: Block, from = control.position, modes = control.modes): Vec {
  const unit = unitOf(modes);
  if (control.setup.machine === "lathe")
    return [latheAxis(control, block, "X", from[0], unit / 2), 0, latheAxis(control, block, "Z", from[2], unit)];
  const { X, Y, Z } = block.words;
  const carried = modes.incremental ? 1 : 0;
  return [
    X === undefined ? from[0] : X * unit + carried * from[0],
    Y === undefined ? from[1] : Y * unit + carried * from[1],
    Z === undefined ? from[2] : Z * unit + carried * from[2],
  ];
}

function radiusWord(control: Control, { words, line }: Block): number | undefined {
  if (words.U === undefined || control.setup.machine === "lathe") return words.R;
  control.diagnostics.warn(line, "U is read as a radius, as on older Siemens controls. A Fanuc control needs R.");
  return words.R ?? words.U;
}

function arcOf(block: Block, from: Vec, to: Vec, modes: Modes, radius: number | undefined): Arc {
  const { plane, motion } = modes;
  const unit = unitOf(modes);
  if (block.words.P !== undefined && !branches(block))
    throw new Alarm("P on an arc (a number of turns) is not supported. Write one block for each turn.");
  if (radius !== undefined) return arcByRadius(from, to, radius * unit, plane, motion === 2);
  const { I, J, K } = block.words;
  const first = CENTRE_WORDS[PLANE_AXES[plane][0]];
  const second = CENTRE_WORDS[PLANE_AXES[plane][1]];
  if (block.words[first] === undefined && block.words[second] === undefined) {
    const needs = `needs a radius R, or a centre given by ${first} and ${second} in the G${plane} plane`;
    const name = codeName("G", motion);
    throw new Alarm(
      block.g.includes(motion)
        ? `${name} ${needs}.`
        : `${name} is still in force, and an arc ${needs}. For a straight line add G01.`,
    );
  }
  const centre: Vec = [from[0] + (I ?? 0) * unit, from[1] + (J ?? 0) * unit, from[2] + (K ?? 0) * unit];
  return arcByCentre(from, to, centre, plane, motion === 2);
}

function cornerOf({ words }: Block, modes: Modes, bareRadius: number | undefined): Corner | undefined {
  const round = words[",R"] ?? bareRadius;
  const chamfer = words[",C"] ?? words.C;
  if (round === undefined && chamfer === undefined) return undefined;
  if (modes.motion === 0)
    throw new Alarm(
      round === undefined
        ? "A rapid cannot have a chamfer. Use G01."
        : "R means nothing on a rapid (G00). If this block is a cycle or an arc, its G code is missing.",
    );
  if (round !== undefined && chamfer !== undefined) throw new Alarm("A corner can be rounded or chamfered, not both.");
  const size = Math.abs(round ?? chamfer ?? 0) * unitOf(modes);
  return size === 0 ? undefined : { shape: round === undefined ? "chamfer" : "round", size };
}

function checkStraight(control: Control, block: Block, modes: Modes): void {
  const { I, J, K, P, Q } = block.words;
  if (I !== undefined || J !== undefined || K !== undefined) {
    if (control.setup.machine === "lathe" && modes.motion === 1)
      throw new Alarm("I and K on G01 are not supported. For an arc add G02 or G03; for a chamfer write ,C.");
    control.diagnostics.warn(block.line, "I, J and K are ignored on a straight move. For an arc add G02 or G03.");
  }
  if ((P !== undefined || Q !== undefined) && modes.motion !== 32 && !branches(block))
    control.diagnostics.warn(block.line, "P and Q are ignored here. If this block is a cycle, its G code is missing.");
}

/** The line or arc that a block asks for under G00 to G03 or G32, if it asks for one. */
export function legOf(control: Control, block: Block, from: Vec, modes: Modes): Leg | undefined {
  const circular = modes.motion === 2 || modes.motion === 3;
  const radius = radiusWord(control, block);
  if (!circular) checkStraight(control, block, modes);
  const corner = cornerOf(block, modes, circular ? undefined : radius);
  if (!hasAxis(block) && !corner && !(circular && hasAny(block, "I", "J", "K", "R"))) return undefined;
  const to = targetOf(control, block, from, modes);
  const arc = circular ? arcOf(block, from, to, modes, radius) : undefined;
  return { kind: modes.motion === 0 ? "rapid" : "feed", from, to, arc, corner, modes, line: block.line };
}
