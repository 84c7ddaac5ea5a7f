const MACRO = /#|\b(IF|WHILE|GOTO|END\d|DO\d)/i;

/** The cause of a failure to read `text` at `at`, with the likely fix. */
export function misreading(text: string, at: number): string {
  const rest = text.slice(at, at + 40);
  const before = text.slice(Math.max(0, at - 12), at);
  if (MACRO.test(text.slice(0, 200).split(/[(;]/)[0] ?? ""))
    return "Macro programming (# variables, IF, WHILE, GOTO) is not supported. Write the values out.";
  if (/^,\d/.test(rest)) return "A comma cannot stand in a number. Write a decimal point, as in X12.5.";
  if (/^\.\d*/.test(rest) && /\.\d*$/.test(before)) return "This number has two decimal points.";
  const number = /^[-+]?\.?\d[\d.]*/.exec(rest)?.[0];
  if (number) return `The number ${number} has no address letter. Put one before it, as in X${number} or G${number}.`;
  if (/^[A-Z]\d*[OØ][\d.]/i.test(rest) || /^[OØ]/i.test(rest.replace(/^O[A-Z]/i, "")))
    return "A letter O stands where a zero belongs. O is only for the program number, on a line of its own.";
  const word = /^[A-Z]{2,}/i.exec(rest)?.[0];
  if (word) return `"${word}" is not G-code. If it is a remark, put it in round brackets.`;
  if (/^[A-Z]/i.test(rest)) return `${rest.charAt(0).toUpperCase()} needs a number after it.`;
  if (rest.startsWith(")")) return "This closing bracket has no opening one.";
  const [character = ""] = rest;
  const shown = /\p{C}/u.test(character) ? "An unprintable character" : `"${character}"`;
  return `${shown} has no meaning in a block. Remove it, or put remarks in round brackets.`;
}
