import { findCode } from "./codes";
import { limitsSpeed, type Modes, rpmAt, unitOf } from "./control/modes";
import { Diagnostics } from "./diagnostics";
import { codeName, figure } from "./format";
import { lengthOf, minus, PLANE_AXES, radiusAt, type Vec } from "./geometry/segment";
import { type Block, hasAxis } from "./reading/block";
import { BlockReader } from "./reading/read-block";
import type { Machine } from "./setup";
import type { Step } from "./step";

/** A word of a block or a mode in force, with what it means. */
export interface Gloss {
  readonly word: string;
  readonly meaning: string;
}

const unitName = ({ inches }: Modes): string => (inches ? "in" : "mm");
const inUnits = (mm: number, modes: Modes): string => figure(mm / unitOf(modes), modes.inches ? 4 : 3);

/** A point as a program would name it: "X40 Z-12". */
export function positionWords([x, y, z]: Vec, modes: Modes, machine: Machine): string {
  const across = machine === "lathe" ? `X${inUnits(2 * x, modes)}` : `X${inUnits(x, modes)} Y${inUnits(y, modes)}`;
  return `${across} Z${inUnits(z, modes)}`;
}

const feedText = (modes: Modes): string => `${modes.feed} ${unitName(modes)}/${modes.perRevolution ? "rev" : "min"}`;
const speedText = ({ speed, surfaceSpeed, inches }: Modes): string =>
  surfaceSpeed ? `${speed} ${inches ? "ft" : "m"}/min` : `${figure(speed, 0)} rpm`;

/** A step as the plain block, in absolute dimensions, that would do the same. */
export function plainBlock(step: Step, machine: Machine): string {
  const { kind, from, to, arc, modes, purpose } = step;
  if (kind === "still") return purpose?.dwell === undefined ? "" : `G04 X${figure(purpose.dwell)}`;
  const end = positionWords(to, modes, machine);
  if (kind === "rapid") return `G00 ${end}`;
  if (!arc) return `${purpose?.action === "thread" ? "G32" : "G01"} ${end} F${modes.feed}`;
  const reach = minus(arc.centre, from);
  const centre = PLANE_AXES[arc.plane]
    .slice(0, 2)
    .sort()
    .map((axis) => `${"IJK"[axis]}${inUnits(reach[axis], modes)}`);
  return `${arc.sweep < 0 ? "G02" : "G03"} ${end} ${centre.join(" ")} F${modes.feed}`;
}

/** What a step does, as a sentence. Empty if it neither moves nor dwells. */
export function stepSentence(step: Step, machine: Machine): string {
  const { kind, from, to, arc, modes, purpose } = step;
  const role = purpose ? `${purpose.role}. ` : "";
  if (kind === "still") return role.trim();
  const size = (mm: number): string => `${inUnits(mm, modes)} ${unitName(modes)}`;
  const end = positionWords(to, modes, machine);
  if (kind === "rapid") return `${role}Rapid to ${end}${step.crash ? ", through the stock: a crash" : ""}.`;
  if (purpose?.action === "thread") return `${role}Cut a lead of ${modes.feed} ${unitName(modes)} to ${end}.`;
  const shape = arc
    ? `${figure(Math.abs((arc.sweep * 180) / Math.PI), 1)}° ${arc.sweep < 0 ? "clockwise" : "anticlockwise"} on a radius of ${size(radiusAt(arc, from))}`
    : `straight for ${size(lengthOf(step))}`;
  return `${role}Feed ${shape} to ${end} at ${feedText(modes)}.`;
}

function settingGlosses(block: Block, modes: Modes, machine: Machine): Gloss[] {
  const { O, S, T, F } = block.words;
  const glosses: Gloss[] = [];
  if (O !== undefined) glosses.push({ word: `O${String(O).padStart(4, "0")}`, meaning: "The program's number." });
  if (T !== undefined && machine === "lathe" && T >= 100)
    glosses.push({
      word: `T${String(T).padStart(4, "0")}`,
      meaning: `Tool ${modes.tool}, with ${T % 100 ? `offset ${T % 100}` : "its offset cancelled"}.`,
    });
  else if (T !== undefined) glosses.push({ word: `T${T}`, meaning: `Selects tool ${T}.` });
  if (S !== undefined) {
    const speed = `${modes.surfaceSpeed ? "Cutting" : "Spindle"} speed ${speedText({ ...modes, speed: S })}.`;
    glosses.push({ word: `S${S}`, meaning: limitsSpeed(block, machine) ? `At most ${S} rpm.` : speed });
  }
  if (F !== undefined && !hasAxis(block))
    glosses.push({ word: `F${F}`, meaning: `Feed ${feedText({ ...modes, feed: F })}.` });
  return glosses;
}

/** The codes and settings on a line, explained. The motion code in force is added where the line relies on it. */
export function blockGlosses(text: string, { modes, kind }: Step, machine: Machine): Gloss[] {
  const block = new BlockReader(new Diagnostics()).read(text, 1);
  if (!block) return [];
  const gloss = (letter: "G" | "M", code: number, note = ""): Gloss => {
    const entry = findCode(machine, letter, code);
    const idle = entry?.group === "Box cycle" && (code !== modes.motion || !hasAxis(block));
    const meaning = entry ? `${entry.name}${note}. ${entry.meaning}` : "Not known here.";
    if (!idle) return { word: codeName(letter, code), meaning };
    return { word: `G${code}`, meaning: code === 92 ? "Read as a speed limit, like G50." : "Starts no cycle here." };
  };
  const inForce = modes.hole === 80 ? modes.motion : modes.hole;
  const groups = block.g.map((code) => findCode(machine, "G", code)?.group);
  const relies = !block.g.includes(inForce) && !groups.includes("One block") && !groups.includes("Multiple cycle");
  return [
    ...(kind !== "still" && relies ? [gloss("G", inForce, ", still in force")] : []),
    ...block.g.map((code) => gloss("G", code)),
    ...settingGlosses(block, modes, machine),
    ...block.m.map((code) => gloss("M", code)),
  ];
}

/** The modal state, with the tool at `position`. */
export function modeGlosses(modes: Modes, position: Vec, machine: Machine): Gloss[] {
  const lathe = machine === "lathe";
  const common = [modes.hole === 80 ? modes.motion : modes.hole, modes.inches ? 20 : 21, modes.compensation];
  const milling = [modes.plane, modes.incremental ? 91 : 90, modes.workOffset, modes.toolLength];
  const inForce = lathe ? common : [...common, ...milling, ...(modes.hole === 80 ? [] : [modes.returnToR ? 99 : 98])];
  const feedCode = lathe ? 98 : 94;
  const rpm = modes.surfaceSpeed ? `, now ${figure(rpmAt(modes, position[0]), 0)} rpm` : "";
  const turning = `${modes.surfaceSpeed ? "G96 " : ""}${speedText(modes)}${rpm}`;
  return [
    ...inForce.map((code) => ({ word: codeName("G", code), meaning: findCode(machine, "G", code)?.name ?? "" })),
    { word: `G${feedCode + (modes.perRevolution ? 1 : 0)}`, meaning: modes.feed ? feedText(modes) : "No feed yet" },
    { word: codeName("M", modes.spindle), meaning: modes.spindle === 5 ? "Spindle stopped" : turning },
    { word: modes.coolant ? "M08" : "M09", meaning: modes.coolant ? "Coolant on" : "Coolant off" },
    ...(modes.tool ? [{ word: `T${modes.tool}`, meaning: `Tool ${modes.tool}` }] : []),
  ];
}
