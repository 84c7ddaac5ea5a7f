export type DecimalMark = "." | ",";

/** The number at the start of a text. */
export interface Numeral {
  readonly number: number;
  /** Half a unit in the last place typed; 0 for a fraction or ratio, which is exact. */
  readonly rounding: number;
  /** A plain decimal as it was typed, trailing zeros kept. */
  readonly digits?: string;
  /** Set where the text could have been read as another number. */
  readonly doubt?: string;
  readonly rest: string;
}

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const DECIMAL = String.raw`(?:\d+(?:[.,]\d+)?|[.,]\d+)`;
const MIXED = /^(\d+)(?:\s+and\s+|\s+|\s*-\s*)(\d+)\s*\/\s*(\d+)(?![\d.,])/;
const QUOTIENT = new RegExp(String.raw`^(${DECIMAL})\s*(?:[/:]|\s(?:in|to)\s)\s*(${DECIMAL})`, "i");
const DIGITS = /^(?:\d{1,3}(?:[ ']\d{3})+(?![\d/])(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)/;
const POWER_OF_TEN = /^(?:e([+-]?\d+)|\s*[x×*·⋅]\s*10\s*(?:\^|\*\*)\s*[({]?([+-]?\d+)[)}]?)/i;

/** The text that the eye sees, in plain characters. */
export function plainText(text: string): string {
  return text
    .replace(/\p{Cf}/gu, "")
    .replace(/[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+/g, (fraction) => ` ${fraction.normalize("NFKC")}`)
    .replace(
      /[⁻⁺]?[⁰¹²³⁴-⁹]+/g,
      (raised) => `^${[...raised].map((c) => (c === "⁻" ? "-" : c === "⁺" ? "" : RAISED.indexOf(c))).join("")}`,
    )
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .replace(/[º˚∘]/g, "°")
    .replace(/(?<=^\W?\d+)·(?=\d)(?!10\^)/, ".")
    .replace(/[″“”]/g, '"')
    .replace(/[′‘’´`]/g, "'")
    .normalize("NFKC")
    .replace(/''/g, '"')
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/[⁄∕÷]/g, "/")
    .replace(/∶/g, ":")
    .replace(/\s+/g, " ")
    .trim();
}

/** The decimal mark of a locale such as "de-DE". */
export function decimalMarkOf(locale: string): DecimalMark {
  try {
    return (1.5).toLocaleString(locale).includes(",") ? "," : ".";
  } catch {
    return ".";
  }
}

/** Settles which marks group thousands and which is the decimal point. */
function decimalOf(typed: string, mark: DecimalMark): { digits: string; doubt?: string } | undefined {
  const text = typed.replace(/[ ']/g, "").replace(/\.$/, "");
  if (/^[1-9]\d{0,2},\d{3}$/.test(typed)) {
    const [grouped, decimal] = [text.replace(",", ""), text.replace(",", ".")];
    const [digits, other] = mark === "." ? [grouped, decimal] : [decimal, grouped];
    return { digits, doubt: `"${typed}" was read as ${digits}. If you meant ${other}, type it that way.` };
  }
  if (/^\d*[.,]?\d+$/.test(text)) return { digits: text.replace(",", ".").replace(/^\./, "0.") };
  if (/^[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d+)?$/.test(text)) return { digits: text.replaceAll(",", "") };
  if (/^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/.test(text)) return { digits: text.replaceAll(".", "").replace(",", ".") };
  return undefined;
}

function readFraction(text: string, mark: DecimalMark): Numeral | undefined {
  const mixed = MIXED.exec(text);
  if (mixed)
    return {
      number: Number(mixed[1]) + Number(mixed[2]) / Number(mixed[3]),
      rounding: 0,
      rest: text.slice(mixed[0].length),
    };
  const quotient = QUOTIENT.exec(text);
  if (!quotient) return undefined;
  const [above, below] = quotient.slice(1).map((part) => decimalOf(part, mark));
  const number = Number(above?.digits) / Number(below?.digits);
  return { number, rounding: 0, doubt: above?.doubt ?? below?.doubt, rest: text.slice(quotient[0].length) };
}

/** Reads an unsigned number from the start of plain text. Before a unit, "2:30" and "2 to 3" are no ratios. */
export function readNumeral(plain: string, mark: DecimalMark, mayBeRatio = true): Numeral | undefined {
  const fraction = readFraction(plain, mark);
  if (fraction)
    return mayBeRatio || plain.slice(0, plain.length - fraction.rest.length).includes("/") ? fraction : undefined;
  const text = plain.replace(/^10\s*\^/, "1x10^");
  const typed = DIGITS.exec(text)?.[0];
  const decimal = typed === undefined ? undefined : decimalOf(typed, mark);
  if (typed === undefined || !decimal) return undefined;
  const [powerText = "", short, long] = POWER_OF_TEN.exec(text.slice(typed.length)) ?? [];
  const power = Number(short ?? long ?? 0);
  const places = decimal.digits.split(".")[1]?.length ?? 0;
  return {
    number: Number(`${decimal.digits}e${power}`),
    rounding: 0.5 * 10 ** (power - places),
    digits: powerText ? undefined : decimal.digits.replace(/^0+(?=\d)/, ""),
    doubt: decimal.doubt,
    rest: text.slice(typed.length + powerText.length),
  };
}
