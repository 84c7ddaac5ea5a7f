import { Alarm, Overrun } from "../diagnostics";
import { LIMITS } from "../limits";
import type { Block } from "../reading/block";
import type { Program, Source } from "../reading/read-program";
import type { Control } from "./control";

interface Call {
  readonly caller: Program;
  readonly line: number;
  readonly resume: number;
  readonly start: number;
  repeats: number;
}

/** Which block comes next: calls, returns and the end. */
export class Flow {
  program: Program;
  /** The place in `program` of the next block. */
  place = 0;
  private ended = false;
  private readonly calls: Call[] = [];

  constructor(
    private readonly source: Source,
    private readonly control: Control,
  ) {
    this.program = source.main;
  }

  next(): Block | undefined {
    if (this.ended) return undefined;
    const block = this.program.blocks[this.place++];
    if (block) return block;
    const call = this.calls.at(-1);
    if (call) throw new Alarm(`The subprogram called on line ${call.line} ends without returning. Add M99 after this.`);
    const last = this.program.blocks.at(-1);
    if (last) this.control.diagnostics.warn(last.line, "The program has no end. Add M30 as its last block.");
    return undefined;
  }

  /** Acts on a block's M02, M30, M97, M98 or M99. */
  branch(block: Block): void {
    for (const code of block.m) {
      if (code === 2 || code === 30) this.ended = true;
      else if (code === 99) this.return(block);
      else if ((code === 97 || code === 98) && !block.faulty) this.call(block, code);
    }
  }

  private call({ words, line }: Block, code: number): void {
    const { P, L } = words;
    if (P === undefined) throw new Alarm(`M${code} needs P, the number of the ${code === 97 ? "block" : "program"}.`);
    if (words.Q !== undefined && this.control.modes.hole === 80)
      throw new Alarm("A call with Q (a block to start at) is not supported. Use M97 P for a block of this program.");
    const [program, times] = code === 97 ? [this.program, 1] : this.subprogram(P);
    const start = code === 97 ? this.placeOf(P) : 0;
    const repeats = L ?? times;
    if (repeats === 0) return;
    if (this.calls.length >= LIMITS.nesting)
      throw new Overrun(
        `Calls are nested more than ${LIMITS.nesting} deep. Does a subprogram call itself, or lack M99?`,
      );
    this.calls.push({ caller: this.program, line, resume: this.place, start, repeats });
    this.program = program;
    this.place = start;
  }

  private subprogram(word: number): [program: Program, times: number] {
    const { numbered } = this.source;
    const number = word % 10_000;
    const fanuc = numbered.get(number);
    if (fanuc) return [fanuc, Math.max(1, Math.floor(word / 10_000))];
    // Haas numbers its programs with five digits.
    const haas = numbered.get(word);
    if (haas) return [haas, 1];
    const name = `O${String(number).padStart(4, "0")}`;
    throw new Alarm(`There is no program ${name} in this file. Put it after M30, starting ${name} and ending M99.`);
  }

  private placeOf(label: number): number {
    const [place] = this.program.placesOf(label);
    if (place === undefined) throw new Alarm(`P${label} names block N${label}, but the program has no such block.`);
    return place;
  }

  private return({ words }: Block): void {
    const call = this.calls.at(-1);
    if (call && --call.repeats > 0) this.place = call.start;
    else if (call) {
      this.calls.pop();
      this.program = call.caller;
      this.place = call.resume;
      if (words.P !== undefined) this.place = this.placeOf(words.P);
    } else if (words.P !== undefined && this.placeOf(words.P) >= this.place) this.place = this.placeOf(words.P);
    else {
      this.control.warn("M99 in the main program repeats it for ever; it is run once here. To end it, use M30.");
      this.ended = true;
    }
  }
}
