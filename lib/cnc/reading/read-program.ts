import { type Diagnostics, Overrun } from "../diagnostics";
import { count } from "../format";
import { LIMITS } from "../limits";
import type { Machine } from "../setup";
import { type Block, hasAxis } from "./block";
import { checkBlock } from "./check-block";
import { BlockReader } from "./read-block";

/** The main program or a subprogram. */
export class Program {
  number: number | undefined;
  readonly blocks: Block[] = [];
  private labels: Map<number, number[]> | undefined;

  /** The places of the blocks that have this N number. */
  placesOf(label: number): readonly number[] {
    if (!this.labels) {
      this.labels = new Map();
      for (const [place, { words }] of this.blocks.entries())
        if (words.N !== undefined && !this.labels.get(words.N)?.push(place)) this.labels.set(words.N, [place]);
    }
    return this.labels.get(label) ?? [];
  }
}

/** The sizes on a `[BILLET` line, in the program's unit. */
export interface Billet {
  readonly x: number;
  readonly y: number | undefined;
  readonly z: number;
}

export interface Source {
  readonly main: Program;
  readonly numbered: ReadonlyMap<number, Program>;
  readonly billet: Billet | undefined;
}

export const LINE_BREAK = /\r\n|\r|\n/;
/** How many lines or blocks are handled between pauses. */
export const SLICE = 2048;

function readBillet(text: string, line: number, diagnostics: Diagnostics): Billet | undefined {
  const [x, y, z] = ["X", "Y", "Z"].map((axis) => {
    const size = Number(new RegExp(`${axis}\\s?-?([\\d.]+)`, "i").exec(text)?.[1]);
    return size > 0 && size <= LIMITS.dimension ? size : undefined;
  });
  if (x && z) return { x, y, z };
  diagnostics.warn(line, "This stock line is ignored. Write it as [BILLET X40 Z80], with Y as well for a mill.");
  return undefined;
}

/** The text with one kind of line break. */
function withinLimits(file: string): string {
  if (file.length > LIMITS.characters)
    throw new Overrun(`The program is longer than the limit of ${count(LIMITS.characters)} characters.`, 1);
  const text = file.includes("\r") ? file.replace(/\r\n?/g, "\n") : file;
  let lines = 0;
  for (let start = 0; start < text.length; start = endOfLine(text, start) + 1)
    if (++lines > LIMITS.lines)
      throw new Overrun(`The program is longer than the limit of ${count(LIMITS.lines)} lines.`, lines);
  return text;
}

const isCapital = (code: number): boolean => code >= 65 && code <= 90;

function endOfLine(text: string, start: number): number {
  const end = text.indexOf("\n", start);
  return end < 0 ? text.length : end;
}

/** Splits a file into its programs. It yields now and then, so that a page can stay responsive. */
export function* readProgram(file: string, machine: Machine, diagnostics: Diagnostics): Generator<void, Source> {
  const reader = new BlockReader(diagnostics);
  const main = new Program();
  const numbered = new Map<number, Program>();
  let program = main;
  let billet: Billet | undefined;
  let line = 0;
  const text = withinLimits(file);
  for (let start = 0, end = 0; start < text.length && !diagnostics.full; start = end + 1) {
    if (++line % SLICE === 0) yield;
    end = endOfLine(text, start);
    const special = main.blocks.length === 0 || !isCapital(text.charCodeAt(start));
    const written = special ? text.slice(start, end).trimStart() : "";
    if (special && /^\[\s*BILLET/i.test(written)) billet = readBillet(written, line, diagnostics) ?? billet;
    if (special && /^[[%]/.test(written)) continue;
    const zeroForO = main.blocks.length === 0 && /^0\d+\s*($|[;(])/.test(written);
    if (zeroForO)
      diagnostics.warn(line, "This is read as the program number, which should start with the letter O, not a zero.");
    const block = zeroForO ? reader.read(`O${written}`, line) : reader.read(text, line, start, end);
    if (!block) continue;
    checkBlock(block, machine, diagnostics);
    const number = block.words.O;
    if (number !== undefined) {
      const begun = program.number !== undefined || program.blocks.some((each) => hasAxis(each) || each.m.length > 0);
      if (begun) program = new Program();
      program.number = number;
      if (numbered.has(number)) diagnostics.error(line, `There is a program O${number} already. Renumber one of them.`);
      else numbered.set(number, program);
    }
    program.blocks.push(block);
  }
  return { main, numbered, billet };
}
