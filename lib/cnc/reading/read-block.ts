import type { Diagnostics } from "../diagnostics";
import type { Block } from "./block";
import { misreading } from "./misreading";
import { ADDRESSES, WordStore } from "./words";

const NONE: readonly number[] = [];
// Most blocks have one G code, and a long program is mostly a matter of memory, so such lists are shared.
const LONE_CODES = Array.from({ length: 100 }, (_, code): readonly number[] => [code]);
const [OPEN, CLOSE, PLUS, COMMA, MINUS, POINT, SLASH, ZERO, COLON, SEMICOLON] = [
  40, 41, 43, 44, 45, 46, 47, 48, 58, 59,
] as const;

/** What follows a semicolon is a further block, not a remark. */
const WORDS_ALONE = /^ *([A-Z][-+]?[\d.]+ *)+(;|$)/i;

// Text pasted from a handout brings typographic spaces and dashes; tape images bring NUL and Ctrl-Z.
const isSpace = (code: number): boolean =>
  code <= 32 ? code === 32 || code === 9 || code === 0 || code === 12 || code === 26 : code > 127 && isWideSpace(code);
const isWideSpace = (code: number): boolean => /[\s\u200b-\u200f\u2060\u00ad]/.test(String.fromCharCode(code));
const isMinus = (code: number): boolean => code === MINUS || code === 0x2212 || (code >= 0x2010 && code <= 0x2014);
const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/** Reads lines into blocks a character at a time, which is several times faster than by patterns. */
export class BlockReader {
  private text = "";
  private at = 0;
  private end = 0;
  private readonly store = new WordStore();
  private sawPoint = false;

  constructor(private readonly diagnostics: Diagnostics) {}

  /** The block on a line, or nothing if the line holds only comments. */
  read(text: string, line: number, from = 0, end = text.length): Block | undefined {
    this.text = text;
    this.at = from;
    this.end = end;
    const optional = this.skipSlash();
    const words = this.store.next();
    let g = NONE;
    let m = NONE;
    let pointed = "";
    let empty = true;
    let fault: string | undefined;
    while (!fault && this.skipToWord(line)) {
      const start = this.at;
      const place = this.readAddress();
      const address = place < 0 ? undefined : ADDRESSES[place];
      let value = address ? this.readNumber() : Number.NaN;
      if (address === "T" || (address === "P" && m.includes(98))) value = this.joinDigits(value);
      if (address === "D" && Number.isNaN(value) && g.some((code) => code === 41 || code === 42)) value = 0;
      if (!address || Number.isNaN(value) || (address === "O" && !empty))
        fault = misreading(text.slice(from, end), start - from);
      else if (address === "G") g = (g === NONE && LONE_CODES[value]) || [...g, value];
      else if (address === "M") m = [...m, value];
      else if (words.mask & (1 << place))
        fault = `${address} is given twice in this block. Keep one, or start a new line for the second.`;
      else {
        words.add(place, value);
        if (this.sawPoint && (address === "P" || address === "Q" || address === "R")) pointed += address;
      }
      if (g.length + m.length > 20) fault = "This block has too many codes. Put each block on a line of its own.";
      empty = false;
    }
    if (fault) this.diagnostics.error(line, fault);
    return empty ? undefined : { line, g, m, words, pointed, optional, faulty: fault !== undefined };
  }

  private peek(ahead = 0): number {
    return this.at + ahead < this.end ? this.text.charCodeAt(this.at + ahead) : -1;
  }

  private skipSpaces(): number {
    while (this.at < this.end && isSpace(this.text.charCodeAt(this.at))) this.at++;
    return this.peek();
  }

  private skipSlash(): boolean {
    if (this.skipSpaces() !== SLASH || this.peek(1) === SLASH) return false;
    this.at += isDigit(this.peek(1)) ? 2 : 1;
    return true;
  }

  /** False at the end of the block. */
  private skipToWord(line: number): boolean {
    let code = this.skipSpaces();
    while (code === OPEN) {
      this.skipComment(line);
      code = this.skipSpaces();
    }
    if (
      code === SEMICOLON &&
      this.at + 2 < this.end &&
      WORDS_ALONE.test(this.text.slice(this.at + 1, this.end).slice(0, 200))
    )
      this.diagnostics.warn(line, "The words after ; are not run. Put each block on a line of its own.");
    return code !== -1 && code !== SEMICOLON && !(code === SLASH && this.peek(1) === SLASH);
  }

  private skipComment(line: number): void {
    let depth = 0;
    do {
      const code = this.text.charCodeAt(this.at++);
      if (code === OPEN) depth++;
      else if (code === CLOSE) depth--;
    } while (depth > 0 && this.at < this.end);
    if (depth > 0)
      this.diagnostics.warn(line, "This comment is not closed, so the rest of the line is ignored. Add ).");
  }

  /** Its place among the addresses, or −1. */
  private readAddress(): number {
    const code = this.text.charCodeAt(this.at++);
    if (code === COLON) return ADDRESSES.indexOf("O");
    if (code === COMMA) {
      const letter = this.take(/ *[RC]/iy)
        ?.trim()
        .toUpperCase();
      return letter ? ADDRESSES.indexOf(letter === "R" ? ",R" : ",C") : -1;
    }
    const place = (code | 32) - 97;
    if (place < 0 || place >= 26) return -1;
    return ADDRESSES[place] === "C" && this.take(/R *=?/iy) ? ADDRESSES.indexOf("R") : place;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    if (found) this.at += found.length;
    return found;
  }

  /** NaN if there is no digit. */
  private readNumber(): number {
    let code = this.skipSpaces();
    const negative = isMinus(code);
    if (negative || code === PLUS) {
      this.at++;
      code = this.skipSpaces();
    }
    let digits = 0;
    let whole = 0;
    let divisor = 1;
    this.sawPoint = false;
    for (; isDigit(code) || (code === POINT && !this.sawPoint); code = this.peek()) {
      this.at++;
      if (code === POINT) this.sawPoint = true;
      else if (divisor < 1e12) {
        digits++;
        whole = whole * 10 + (code - ZERO);
        if (this.sawPoint) divisor *= 10;
      }
    }
    return digits === 0 ? Number.NaN : (negative ? 0 - whole : whole) / divisor;
  }

  /** Handouts print "T04 04" and "M98 P03 0035" with a gap. */
  private joinDigits(value: number): number {
    const more = this.sawPoint ? undefined : this.take(/[ \t]+\d{1,4}(?![\d.])/y)?.trim();
    return more ? value * 10 ** more.length + Number(more) : value;
  }
}
