import { codeName } from "./format";
import type { Machine } from "./setup";

export type CodeGroup =
  | "Motion"
  | "One block"
  | "Plane"
  | "Units"
  | "Dimensions"
  | "Feed"
  | "Speed"
  | "Work offset"
  | "Compensation"
  | "Tool length"
  | "Path control"
  | "Box cycle"
  | "Multiple cycle"
  | "Hole cycle"
  | "Return level"
  | "Program"
  | "Spindle"
  | "Coolant"
  | "Machine";

export interface Code {
  /** "G01", "M30" */
  readonly code: string;
  readonly machines: readonly Machine[];
  readonly group: CodeGroup;
  readonly name: string;
  readonly meaning: string;
  /** The words that it takes; a line break separates the two blocks of a cycle. */
  readonly format?: string;
}

type Row = readonly [code: string, group: CodeGroup, name: string, meaning: string, format?: string];

// biome-ignore format: a table, one code a line
const BOTH: readonly Row[] = [
  ["G00", "Motion", "Rapid", "Positions the tool at full speed. It must not touch the work."],
  ["G01", "Motion", "Straight feed", "Cuts in a straight line at the feed F. The corner at its end can be rounded (,R) or chamfered (,C)."],
  ["G02", "Motion", "Clockwise arc", "Cuts an arc of radius R, or about the centre that I, J and K locate from the start point."],
  ["G03", "Motion", "Anticlockwise arc", "As G02, turning the other way. A negative R takes the arc of more than 180°."],
  ["G04", "One block", "Dwell", "Waits for X seconds or P milliseconds.", "G04 X"],
  ["G09", "Path control", "Exact stop", "Comes to rest at the end of this block. The path is unchanged."],
  ["G18", "Plane", "ZX plane", "Arcs lie in the ZX plane, with centres given by K and I."],
  ["G20", "Units", "Inches", "Dimensions and feeds are in inches."],
  ["G21", "Units", "Millimetres", "Dimensions and feeds are in millimetres."],
  ["G28", "One block", "Return home", "Sends the named axes through the given point to the reference point."],
  ["G40", "Compensation", "Compensation off", "The tool follows the programmed path itself."],
  ["G53", "One block", "Machine coordinates", "Makes one rapid to a point measured from the reference point."],
  ...[54, 55, 56, 57, 58, 59].map((code): Row => [`G${code}`, "Work offset", `Work offset ${code - 53}`, "Measures from this stored work zero."]),
  ["G61", "Path control", "Exact stop mode", "Comes to rest at the end of every block. The path is unchanged."],
  ["G64", "Path control", "Continuous cutting", "Runs from block to block without stopping. The path is unchanged."],
  ["G80", "Hole cycle", "Hole cycle off", "Ends any hole cycle, so that positions are plain moves again."],
  ["M00", "Program", "Stop", "Waits until the operator restarts the program."],
  ["M01", "Program", "Optional stop", "Waits only if the optional-stop switch is on."],
  ["M02", "Program", "End", "Ends the program."],
  ["M03", "Spindle", "Spindle forward", "Starts the spindle clockwise at the speed S."],
  ["M04", "Spindle", "Spindle reverse", "Starts the spindle anticlockwise at the speed S."],
  ["M05", "Spindle", "Spindle stop", "Stops the spindle once the block's move is over."],
  ["M07", "Coolant", "Mist on", "Turns on mist coolant."],
  ["M08", "Coolant", "Coolant on", "Turns on flood coolant."],
  ["M09", "Coolant", "Coolant off", "Turns off all coolant."],
  ...["M10", "M11", "M12", "M13", "M17", "M18"].map((code): Row => [code, "Machine", "Builder's function", "Works a clamp, chuck, tailstock or turret, as the machine's builder chose. No axis moves."]),
  ["M19", "Spindle", "Orient spindle", "Stops the spindle at a fixed angle."],
  ["M30", "Program", "End and rewind", "Ends the program and returns to its start."],
  ["M41", "Machine", "Low gear", "Selects the spindle's low speed range."],
  ["M42", "Machine", "High gear", "Selects the spindle's high speed range."],
  ["M97", "Program", "Local call", "Runs this program's blocks from number P up to an M99, L times (Haas).", "M97 P L"],
  ["M98", "Program", "Call subprogram", "Runs program P, L times. Digits before the last four of P also give the count.", "M98 P L"],
  ["M99", "Program", "Return", "Ends a subprogram and goes back to the block after the call, or to block P."],
];

// biome-ignore format: a table, one code a line
const LATHE: readonly Row[] = [
  ["G32", "Motion", "Thread pass", "Cuts one pass in step with the spindle; F is the lead. It does not retract.", "G32 X Z F"],
  ["G41", "Compensation", "Nose left", "Keeps the tool's nose radius to the left of the path. A pointed tool follows the path itself."],
  ["G42", "Compensation", "Nose right", "Keeps the tool's nose radius to the right of the path. A pointed tool follows the path itself."],
  ["G50", "One block", "Speed limit or position", "S caps the spindle speed under G96. X and Z declare where the tool now is.", "G50 S"],
  ["G70", "Multiple cycle", "Finishing cycle", "Follows the contour in blocks P to Q once, then returns to its start.", "G70 P Q"],
  ["G71", "Multiple cycle", "Rough turning cycle", "Clears the stock above the contour in blocks P to Q by passes along Z. First block: depth U and retract R. Second: allowances U (diameter) and W.", "G71 U R\nG71 P Q U W F"],
  ["G72", "Multiple cycle", "Rough facing cycle", "As G71, by passes along X. First block: depth W and retract R.", "G72 W R\nG72 P Q U W F"],
  ["G73", "Multiple cycle", "Pattern repeating cycle", "Follows the contour R times, closer each time. First block: total stock U (radius) and W. Second: allowances U (diameter) and W.", "G73 U W R\nG73 P Q U W F"],
  ["G74", "Multiple cycle", "Peck drilling cycle", "Pecks along Z by Q µm, backing off R. With X and a step of P µm it cuts a groove in the face.", "G74 R\nG74 X Z P Q F"],
  ["G75", "Multiple cycle", "Grooving cycle", "Pecks along X by P µm, backing off R, and repeats every Q µm as far as Z.", "G75 R\nG75 X Z P Q F"],
  ["G76", "Multiple cycle", "Threading cycle", "Cuts a whole thread. First block: P for finishing passes, run-out and angle; least cut Q; allowance R. Second: root X, end Z, taper R, height P and first cut Q in µm; lead F.", "G76 P Q R\nG76 X Z R P Q F"],
  ["G90", "Box cycle", "Turning cycle", "In, along to Z, out and back: one turning pass a block. R is the start radius less the end radius.", "G90 X Z R F"],
  ["G92", "Box cycle", "Thread box cycle", "As G90, with a thread pass of lead F and a rapid retract.", "G92 X Z R F"],
  ["G94", "Box cycle", "Facing cycle", "Along, in to X, off the face and back: one facing pass a block. R is the start Z less the end Z.", "G94 X Z R F"],
  ["G96", "Speed", "Constant surface speed", "S is the cutting speed in m/min (ft/min under G20), so the spindle speeds up as the diameter falls."],
  ["G97", "Speed", "Constant spindle speed", "S is in rpm."],
  ["G98", "Feed", "Feed per minute", "F is the distance moved in a minute."],
  ["G99", "Feed", "Feed per revolution", "F is the distance moved in one turn of the spindle."],
  ["M06", "Machine", "Tool change", "Accepted but not needed: the T word itself turns the turret."],
];

// biome-ignore format: a table, one code a line
const MILL: readonly Row[] = [
  ["G15", "Dimensions", "Polar coordinates off", "X and Y are ordinary coordinates."],
  ["G17", "Plane", "XY plane", "Arcs lie in the XY plane, with centres given by I and J."],
  ["G19", "Plane", "YZ plane", "Arcs lie in the YZ plane, with centres given by J and K."],
  ["G41", "Compensation", "Cutter left", "Keeps the cutter to the left of the path by the radius stored under D.", "G41 D"],
  ["G42", "Compensation", "Cutter right", "Keeps the cutter to the right of the path by the radius stored under D.", "G42 D"],
  ["G43", "Tool length", "Add tool length", "Adds the length stored under H, so that Z refers to the tool's tip.", "G43 H Z"],
  ["G44", "Tool length", "Subtract tool length", "As G43, for a length stored with the opposite sign.", "G44 H Z"],
  ["G49", "Tool length", "Tool length off", "Cancels G43 and G44."],
  ["G50", "Dimensions", "Scaling off", "Dimensions are full size."],
  ["G69", "Dimensions", "Rotation off", "The axes are not rotated."],
  ["G73", "Hole cycle", "Chip-breaking drilling", "Drills in pecks of Q, lifting slightly after each to break the chip.", "G73 X Y Z R Q F"],
  ["G74", "Hole cycle", "Left-hand tapping", "As G84, with the spindle in reverse on the way in.", "G74 X Y Z R F"],
  ["G76", "Hole cycle", "Fine boring", "Feeds in, stops the spindle, shifts the edge off the wall by Q and lifts out.", "G76 X Y Z R Q F"],
  ["G81", "Hole cycle", "Drilling", "Feeds from the R level down to Z and lifts out at rapid. K repeats the hole.", "G81 X Y Z R F"],
  ["G82", "Hole cycle", "Drilling with dwell", "As G81, waiting P milliseconds at the bottom.", "G82 X Y Z R P F"],
  ["G83", "Hole cycle", "Deep-hole drilling", "Drills in pecks of Q, lifting to the R level after each to clear the chips.", "G83 X Y Z R Q F"],
  ["G84", "Hole cycle", "Tapping", "Feeds in, reverses the spindle and feeds out. F must be the pitch times the spindle speed.", "G84 X Y Z R F"],
  ["G85", "Hole cycle", "Reaming", "Feeds in and feeds out.", "G85 X Y Z R F"],
  ["G86", "Hole cycle", "Boring", "Feeds in, stops the spindle and lifts out at rapid.", "G86 X Y Z R F"],
  ["G87", "Hole cycle", "Back boring", "Passes through the hole shifted by Q to an R level under the part, then feeds up to Z.", "G87 X Y Z R Q F"],
  ["G89", "Hole cycle", "Boring with dwell", "As G85, waiting P milliseconds at the bottom.", "G89 X Y Z R P F"],
  ["G90", "Dimensions", "Absolute", "X, Y and Z are measured from the work zero."],
  ["G91", "Dimensions", "Incremental", "X, Y and Z are measured from where the tool is."],
  ["G94", "Feed", "Feed per minute", "F is the distance moved in a minute."],
  ["G95", "Feed", "Feed per revolution", "F is the distance moved in one turn of the spindle."],
  ["G97", "Speed", "Constant spindle speed", "S is in rpm."],
  ["G98", "Return level", "Return to initial level", "After each hole the tool rises to the height at which the cycle began."],
  ["G99", "Return level", "Return to R level", "After each hole the tool rises only to the R level."],
  ["M06", "Machine", "Tool change", "Stops the spindle and loads the tool named by T.", "T M06"],
  ["M29", "Spindle", "Rigid tapping", "Locks the spindle to the Z axis for the tapping cycle that follows."],
];

const entries = (rows: readonly Row[], machines: readonly Machine[]): Code[] =>
  rows.map(([code, group, name, meaning, format]) => ({ code, machines, group, name, meaning, format }));

/** Every G and M code that the simulator runs, in order. A code with two meanings has an entry for each machine. */
export const codes: readonly Code[] = [
  ...entries(BOTH, ["lathe", "mill"]),
  ...entries(LATHE, ["lathe"]),
  ...entries(MILL, ["mill"]),
].sort((a, b) => a.code.localeCompare(b.code, "en"));

export const codesOf = (machine: Machine): Code[] => codes.filter(({ machines }) => machines.includes(machine));

function byNumber(machine: Machine, letter: string): Map<number, Code> {
  const ofLetter = codesOf(machine).filter(({ code }) => code.startsWith(letter));
  return new Map(ofLetter.map((entry) => [Number(entry.code.slice(1)), entry]));
}

const INDEX = {
  lathe: { G: byNumber("lathe", "G"), M: byNumber("lathe", "M") },
  mill: { G: byNumber("mill", "G"), M: byNumber("mill", "M") },
};

export const findCode = (machine: Machine, letter: "G" | "M", code: number): Code | undefined =>
  INDEX[machine][letter].get(code);

const REFUSED: Readonly<Record<number, string>> = {
  10: "setting offsets from the program",
  12: "circular pocket milling",
  13: "circular pocket milling",
  16: "polar coordinates",
  27: "reference point check",
  29: "return from the reference point",
  30: "second reference point",
  31: "probing",
  33: "thread cutting on other controls",
  34: "variable-lead threading",
  51: "scaling",
  52: "local coordinate system",
  65: "macro call",
  66: "modal macro call",
  68: "coordinate rotation",
  88: "boring with manual retract",
  92: "coordinate setting",
  93: "inverse-time feed",
};

const LATHE_HINTS: Readonly<Record<number, string>> = {
  81: "If this block names a contour with P and Q, G71 was meant; to drill, use G74.",
  83: "To peck along the axis, use G74.",
  91: "For incremental moves write U and W in place of X and Z.",
  95: "Feed per revolution is G99.",
};

/** Why a G code that the machine lacks cannot be run. */
export function refusal(machine: Machine, code: number): string {
  const name = codeName("G", code);
  const other = machine === "lathe" ? "mill" : "lathe";
  const elsewhere = findCode(other, "G", code);
  if (REFUSED[code]) return `${name} (${REFUSED[code]}) is not supported on the ${machine}.`;
  if (!elsewhere) return `${name} is not supported: the ${machine} has no such code. Check it for a typing slip.`;
  const hint = (machine === "lathe" && LATHE_HINTS[code]) || `If this is a ${other} program, choose the ${other}.`;
  return `${name} (${elsewhere.name}) is a ${other} code, not supported on the ${machine}. ${hint}`;
}
