import { decodeText } from "../text/decode";

/** What letters turn into when a file is saved in a code page that lacks them, or in one other than Windows-1252. */
export const GARBLED = /[\uFFFD?\u0080-\u009F¡-©«-¯±-³¶¸¹»-¿†‡ˆ‰‹›ƒ•]|[À-ÿ]{4}/;

/** The code pages in which Excel saves CSV in East Asia, with the letters that a list in each consists of. */
const CODE_PAGES = [
  { label: "euc-kr", name: "Korean (EUC-KR)", letters: /^[\p{ASCII}\p{sc=Hangul}]*$/u, bytes: /^[^\x80-\xa0]*$/ },
  {
    label: "gb18030",
    name: "Chinese (GB 18030)",
    bytes: /^(?:[^\x80-\xff]|[\xa1-\xfe]{2}|[\x81-\xfe]\d[\x81-\xfe]\d)*$/,
  },
  { label: "shift_jis", name: "Japanese (Shift JIS)", letters: /^[^\uFF61-\uFF9F\p{Co}]*$/u },
  { label: "big5", name: "Chinese (Big5)", bytes: /^(?:[^\x80-\xff]|[\xa1-\xf9][\x40-\x7e\xa1-\xfe])*$/ },
  { label: "gb18030", name: "Chinese (GBK)" },
];
/** Enough to tell code pages apart. */
const SAMPLE = 20_000;
/** A Latin word that has had an accented letter turned into an ideograph. */
const SPLICED = /[a-z]\p{sc=Han}|\p{sc=Han}[a-z]/u;

/** What Excel for Mac's accented letters look like inside a word, as Windows-1252. */
const MAC_ROMAN = /[a-z][ŽŠŒŸ‡ˆ‰‹˜›\u008D\u008F\u0090\u009D][a-z]/;

function strictly(label: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-32, which no browser decodes. In a list, a mark or the first letters show it by their zero bytes. */
function fromUtf32(bytes: Uint8Array): string | undefined {
  if (bytes.length < 8 || bytes.length % 4) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLetter = (at: number, little: boolean): boolean => view.getUint32(at, little) <= 0xffff;
  const little = [true, false].find((order) => isLetter(0, order) && isLetter(4, order));
  if (little === undefined) return undefined;
  const letterAt = (at: number): string => String.fromCodePoint(Math.min(view.getUint32(4 * at, little), 0x10ffff));
  return Array.from({ length: bytes.length / 4 }, (_, at) => letterAt(at)).join("");
}

/** A class list's text. Names come in more code pages than other input does, and a `guess` at one should be checked. */
export function decodeRoster(bytes: Uint8Array): { text: string; guess?: string } {
  const wide = fromUtf32(bytes);
  if (wide) return { text: wide };
  const text = decodeText(bytes);
  // One letter a byte means that it was taken for Windows-1252.
  if (text.length !== bytes.length) return { text };
  const mac = MAC_ROMAN.test(text) && !/[a-z][à-ÿ]/.test(text) && strictly("macintosh", bytes);
  if (mac) return { text: mac, guess: "Mac Roman" };
  if (!GARBLED.test(text.replaceAll("?", ""))) return { text };
  // One stray byte should not spoil every other name of a UTF-8 file.
  const lenient = new TextDecoder().decode(bytes);
  const [broken = 0, sound = 0] = [/\uFFFD/g, /[^\p{ASCII}\uFFFD]/gu].map((kind) => lenient.match(kind)?.length ?? 0);
  if (sound > 2 * broken) return { text: lenient };
  const head = String.fromCharCode(...bytes.subarray(0, SAMPLE));
  const sample = bytes.length > SAMPLE ? head.replace(/[^\r\n]*$/, "") : head;
  for (const page of CODE_PAGES) {
    const read = strictly(page.label, bytes);
    const fits =
      read && !SPLICED.test(read) && page.letters?.test(read) !== false && page.bytes?.test(sample) !== false;
    if (fits) return { text: read, guess: page.name };
  }
  return { text };
}
