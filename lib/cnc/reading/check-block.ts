import { findCode, refusal } from "../codes";
import type { Diagnostics } from "../diagnostics";
import { codeName } from "../format";
import { LIMITS } from "../limits";
import type { Machine } from "../setup";
import type { Block } from "./block";
import type { Address } from "./words";

const NO_SUCH_AXIS = "is not supported: the simulator has no rotary or extra axes, and does not program by angles.";
const NO_Y = "is not supported on the lathe, which has only X and Z. If this is a mill program, choose the mill.";

const FOREIGN: Readonly<Record<Machine, ReadonlyMap<string, string>>> = {
  lathe: new Map([
    ...["A", "B", "V"].map((address): [string, string] => [address, NO_SUCH_AXIS]),
    ["E", "is not supported. Give a thread's lead with F."],
    ["H", "is not supported on the lathe. The last two digits of T choose the tool's offset."],
    ["J", NO_Y],
    ["Y", NO_Y],
  ]),
  mill: new Map([
    ...["A", "B", "C", "V"].map((address): [string, string] => [address, NO_SUCH_AXIS]),
    ["E", "is not supported. Write numbers out in full, and give the feed with F."],
    ["W", "is not supported on the mill. Use G91 for incremental moves, or choose the lathe."],
  ]),
};

function wordFault(address: Address, value: number, machine: Machine): string | undefined {
  const common = address === "X" || address === "Z" || (address === "Y" && machine === "mill");
  if (common && Math.abs(value) <= LIMITS.dimension) return undefined;
  const foreign = FOREIGN[machine].get(address);
  if (foreign) return `${address} ${foreign}`;
  if (value >= 0 && value <= LIMITS.dimension && Number.isInteger(value)) return undefined;
  const most = "NOPQ".includes(address) ? 99_999_999 : LIMITS.dimension;
  if (Math.abs(value) > most) return `The number after ${address} is too large: the limit is ${most}.`;
  if (value < 0 && "DFHLNOPST".includes(address)) return `${address} cannot be negative.`;
  if ("HLNOT".includes(address) && !Number.isInteger(value)) return `${address} must be a whole number.`;
  return undefined;
}

/** Reports what is wrong with a block whatever the state of the machine, so that lines never reached are checked too. */
export function checkBlock(block: Block, machine: Machine, diagnostics: Diagnostics): void {
  const fail = (message: string | undefined): void => {
    if (!message) return;
    diagnostics.error(block.line, message);
    block.faulty = true;
  };
  for (const code of block.g) if (!findCode(machine, "G", code)) fail(refusal(machine, code));
  if (block.faulty) return;
  for (const code of block.m)
    if (!findCode(machine, "M", code))
      diagnostics.warn(block.line, `${codeName("M", code)} is not known here and is ignored. Builders add their own.`);
  const { words } = block;
  for (let order = 0; order < words.length; order++)
    fail(wordFault(words.addressAt(order), words.valueAt(order), machine));
}
