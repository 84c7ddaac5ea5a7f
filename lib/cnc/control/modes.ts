import { findCode } from "../codes";
import { codeName } from "../format";
import type { Plane } from "../geometry/segment";
import { type Block, hasAxis } from "../reading/block";
import { type Machine, MM_PER_INCH, type Setup, TOP_RPM } from "../setup";

/** What stays in force from block to block. It is replaced, never changed, so each step can keep its own. */
export interface Modes {
  /** G00 to G03, or on the lathe G32, G90, G92 or G94. */
  readonly motion: number;
  /** The mill's hole cycle, or 80 for none. */
  readonly hole: number;
  readonly plane: Plane;
  readonly inches: boolean;
  readonly incremental: boolean;
  readonly returnToR: boolean;
  readonly workOffset: number;
  /** G40, G41 or G42, and its D. */
  readonly compensation: number;
  readonly radiusOffset: number;
  /** G43, G44 or G49. */
  readonly toolLength: number;
  /** F and S as written. */
  readonly feed: number;
  readonly speed: number;
  readonly perRevolution: boolean;
  readonly surfaceSpeed: boolean;
  readonly speedLimit: number | undefined;
  /** M03, M04 or M05. */
  readonly spindle: number;
  readonly coolant: boolean;
  readonly tool: number;
}

export function startingModes(machine: Machine): Modes {
  return {
    motion: 0,
    hole: 80,
    plane: machine === "lathe" ? 18 : 17,
    inches: false,
    incremental: false,
    returnToR: false,
    workOffset: 54,
    compensation: 40,
    radiusOffset: 0,
    toolLength: 49,
    feed: 0,
    speed: 0,
    perRevolution: machine === "lathe",
    surfaceSpeed: false,
    speedLimit: undefined,
    spindle: 5,
    coolant: false,
    tool: 0,
  };
}

/** Millimetres in the program's unit of length. */
export const unitOf = ({ inches }: Modes): number => (inches ? MM_PER_INCH : 1);

/** The speed asked of the spindle with the tool at this radius, in rpm. */
export function rpmAt(modes: Modes, radius: number): number {
  if (!modes.surfaceSpeed || modes.speed === 0) return modes.speed;
  const mmPerMinute = modes.speed * (modes.inches ? 12 * MM_PER_INCH : 1000);
  return Math.min(modes.speedLimit ?? TOP_RPM, mmPerMinute / (2 * Math.PI * Math.abs(radius)));
}

/** The diameter of the mill's cutter: that stored under D while compensation is on, else the loaded tool's. */
export const cutterOf = ({ cutters }: Setup, { tool, compensation, radiusOffset }: Modes): number =>
  (compensation === 40 ? undefined : cutters?.[radiusOffset]) ?? cutters?.[tool] ?? 0;

export function withMode<Key extends keyof Modes>(modes: Modes, key: Key, value: Modes[Key]): Modes {
  if (modes[key] === value) return modes;
  const next = { ...modes };
  next[key] = value;
  return next;
}

/** The code that takes over the block's axis words: a dwell, a return home, a lathe cycle and the like. */
export function oneShotOf({ g }: Block, machine: Machine): number | undefined {
  for (const code of g) {
    if (code === 4 || code === 28 || code === 53) return code;
    if (machine === "lathe" && (code === 50 || (code >= 70 && code <= 76))) return code;
  }
  return undefined;
}

/** Many handouts write G90 on a lathe for "absolute", so it starts a box cycle only where nothing else is meant. */
const startsBox = (block: Block): boolean =>
  hasAxis(block) && !block.g.some((code) => code <= 3 || code === 32) && oneShotOf(block, "lathe") === undefined;

function withCode(modes: Modes, code: number, block: Block, machine: Machine): Modes {
  if (code <= 3 || code === 32) return withMode(withMode(modes, "motion", code), "hole", 80);
  switch (findCode(machine, "G", code)?.group) {
    case "Box cycle":
      return startsBox(block) ? withMode(modes, "motion", code) : modes;
    case "Hole cycle":
      return withMode(modes, "hole", code);
    case "Plane":
      return withMode(modes, "plane", code as Plane);
    case "Units":
      return withMode(modes, "inches", code === 20);
    case "Dimensions":
      return code >= 90 ? withMode(modes, "incremental", code === 91) : modes;
    case "Feed":
      return withMode(modes, "perRevolution", code === 95 || code === 99);
    case "Speed":
      return withMode(modes, "surfaceSpeed", code === 96);
    case "Work offset":
      return withMode(modes, "workOffset", code);
    case "Compensation":
      return withMode(modes, "compensation", code);
    case "Tool length":
      return withMode(modes, "toolLength", code);
    case "Return level":
      return withMode(modes, "returnToR", code === 99);
    default:
      return modes;
  }
}

export const limitsSpeed = (block: Block, machine: Machine): boolean =>
  machine === "lathe" && (block.g.includes(50) || (block.g.includes(92) && !hasAxis(block)));

/** The modes under which a block moves. `radius` is where the tool stands, for G97 to keep the speed that G96 left. */
export function modesBefore(block: Block, previous: Modes, machine: Machine, radius: number): Modes {
  const { F, S, T, D } = block.words;
  let modes = previous;
  for (const code of block.g) modes = withCode(modes, code, block, machine);
  if (previous.surfaceSpeed && !modes.surfaceSpeed) modes = withMode(modes, "speed", rpmAt(previous, radius));
  if (F !== undefined) modes = withMode(modes, "feed", F);
  if (S !== undefined) modes = withMode(modes, limitsSpeed(block, machine) ? "speedLimit" : "speed", S);
  if (D !== undefined) modes = withMode(modes, "radiusOffset", D);
  if (T !== undefined && machine === "lathe") modes = withMode(modes, "tool", T >= 100 ? Math.floor(T / 100) : T);
  if (machine === "mill" && block.m.includes(6)) modes = withMode(modes, "spindle", 5);
  for (const code of block.m) {
    if (code === 3 || code === 4) modes = withMode(modes, "spindle", code);
    if (code === 7 || code === 8) modes = withMode(modes, "coolant", true);
  }
  return modes;
}

/** Stops take effect once the block's move is over. */
export function modesAfter({ m }: Block, during: Modes): Modes {
  let modes = during;
  for (const code of m) {
    const ends = code === 2 || code === 30;
    if (ends || code === 5 || code === 19) modes = withMode(modes, "spindle", 5);
    if (ends || code === 9) modes = withMode(modes, "coolant", false);
  }
  return modes;
}

/** A warning if two codes in the block set the same mode. */
export function clashIn({ g }: Block, machine: Machine): string | undefined {
  const groupOf = (code: number): string | undefined => findCode(machine, "G", code)?.group;
  for (const [place, code] of g.entries()) {
    const group = groupOf(code);
    if (!group || group === "Box cycle" || group === "Path control" || (group === "Dimensions" && code < 90)) continue;
    const rival = g.slice(0, place).find((other) => other !== code && groupOf(other) === group);
    if (rival === undefined || (group === "Dimensions" && rival < 90)) continue;
    const [first, second] = [codeName("G", rival), codeName("G", code)];
    return `${first} and ${second} cannot both act in one block, so one is lost. Keep the one that you mean.`;
  }
  return undefined;
}
