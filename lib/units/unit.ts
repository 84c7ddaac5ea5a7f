import { type Atom, atomsSpelt } from "./atoms";
import { combine, type Dimension, PURE, sameDimension } from "./dimension";
import { KINDS, type Kind, type KindId, type UnitSystem } from "./kinds";

export interface Unit {
  /** As it is printed, such as "N/mm²". It reads back as the same unit. */
  readonly label: string;
  readonly factor: number;
  /** Threads per inch: the value in SI is one over the number times the factor. */
  readonly inverse?: boolean;
  readonly system?: UnitSystem;
}

interface Word {
  readonly text: string;
  readonly power: number;
  /** 1 above the line, −1 below it. */
  readonly side: number;
}

interface Term {
  readonly atom: Atom;
  readonly power: number;
}

const MOST_WORDS = 6;
const SUPERSCRIPTS: Readonly<Record<number, string>> = { 1: "", 2: "²", 3: "³" };
const TOKEN = /\s*(?:([/()])|([a-zμµε°%'"]+)\.?(?:\s*\^\s*\(?(-?[1-9])\)?|(-?[1-9]))?|1(?=\s*\/)|[*·⋅×.-])/iy;

export const toSI = (number: number, unit: Unit): number =>
  unit.inverse ? 1 / (number * unit.factor) : number * unit.factor;
export const fromSI = (value: number, unit: Unit): number =>
  unit.inverse ? 1 / (value * unit.factor) : value / unit.factor;

export function sameSize(a: Unit, b: Unit): boolean {
  return Boolean(a.inverse) === Boolean(b.inverse) && Math.abs(a.factor / b.factor - 1) < 1e-12;
}

function spelledOut(text: string): string {
  return text
    .replace(/⁻?[¹²³]/g, (power) => `^${power.startsWith("⁻") ? "-" : ""}${"¹²³".indexOf(power.slice(-1)) + 1}`)
    .replace(/′/g, "'")
    .replace(/″/g, '"')
    .replace(/\*\*/g, "^")
    .replace(/\b(?:[a-z]\.){1,3}[a-z]\b\.?/gi, (dotted) =>
      atomsSpelt(dotted.replaceAll(".", "")).length && !/^n/i.test(dotted) ? dotted.replaceAll(".", "") : dotted,
    )
    .replace(/\bper\s*cent\b/gi, "%")
    .replace(/^\[(.*)\]$/, "$1")
    .replace(/\b(kg|lb)s?[\s_-]f\b/gi, "$1f")
    .replace(/\bMg(?=\s*\/\s*m(?!m))/, "tonne")
    .replace(/\bmetric[\s-]+(?:hp|horsepower)\b/gi, "PS")
    .replace(/\b(?:double|surface|cutting)[\s-]+|[\s-]+(?:force|dia(?:meter)?\.?|Ra)(?![a-z])|[,;]$/gi, "")
    .replace(/\bmicro[\s-]+/gi, "micro")
    .replace(/\bper\b/gi, "/")
    .replace(
      /\b(sq|square|cu|cubic)\b\.?\s*([a-z]+)/gi,
      (_, power: string, word: string) => `${word}^${/^s/i.test(power) ? 2 : 3}`,
    );
}

/** Words with their powers. All after a slash is below the line; with `flip`, a second slash goes back above it. */
function wordsOf(text: string, flip: boolean): Word[] | undefined {
  const words: Word[] = [];
  const outerSigns: number[] = [];
  let [base, sign] = [1, 1];
  for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const [whole, mark, word, raised, flat] = TOKEN.exec(text) ?? [];
    if (whole === undefined) return undefined;
    if (word) words.push({ text: word, side: sign, power: sign * Number(raised ?? flat ?? 1) });
    if (mark === "/") sign = flip ? -sign : -base;
    if (mark === "(") {
      outerSigns.push(base);
      base = sign;
    }
    if (mark === ")") [sign, base] = [base, outerSigns.pop() ?? 1];
  }
  return words.length <= MOST_WORDS ? words : undefined;
}

/** A word as one unit, or as two run together ("Nm", "kWh", "ms⁻¹"). */
function readingsOf({ text, power, side }: Word): Term[][] {
  const readings = atomsSpelt(text).map((atom) => [{ atom, power }]);
  for (let cut = 1; cut < text.length; cut++) {
    for (const first of atomsSpelt(text.slice(0, cut))) {
      for (const second of atomsSpelt(text.slice(cut))) {
        const isProduct =
          first.dimension[1] !== second.dimension[1] ||
          first.dimension[1] > 0 ||
          (second.label === "s" && power * side < 0);
        if (isProduct)
          readings.push([
            { atom: first, power: side },
            { atom: second, power },
          ]);
      }
    }
  }
  return readings;
}

function combinations(words: readonly Word[]): Term[][] {
  return words.reduce<Term[][]>(
    (found, word) => readingsOf(word).flatMap((reading) => found.map((terms) => [...terms, ...reading])),
    [[]],
  );
}

function labelOf(terms: readonly Term[]): string {
  const side = (sign: number): string[] =>
    terms
      .filter(({ atom, power }) => atom.label && power * sign > 0)
      .map(({ atom, power }) => atom.label + (SUPERSCRIPTS[power * sign] ?? `^${power * sign}`));
  const [above, below] = [
    side(1)
      .join("·")
      .replace(/^stroke$/, "strokes"),
    side(-1),
  ];
  if (below.length === 0) return above;
  const under = below.join("·");
  return `${above || "1"}/${below.length > 1 || under.includes("/") ? `(${under})` : under}`;
}

function unitFor(terms: readonly Term[], kindId: KindId): Unit | undefined {
  const kind: Kind = KINDS[kindId];
  if (terms.some(({ atom }) => atom.counts && !kind.counts.includes(atom.counts))) return undefined;
  const angles = terms.reduce((sum, { atom, power }) => sum + (atom.counts === "angle" ? power : 0), 0);
  if (angles !== 1 && (kindId === "angle" || angles !== 0)) return undefined;
  const dimension = terms.reduce<Dimension>((sum, { atom, power }) => combine(sum, atom.dimension, power), PURE);
  // A tooth passes once in a revolution, so "mm/rev/tooth" is a feed per tooth, but "mm/rev" is not.
  const counted = terms.map(({ atom }) => atom.counts);
  if (kindId === "feedPerTooth" && counted.includes("rev") && !counted.includes("tooth")) return undefined;
  const size = terms.reduce((product, { atom, power }) => product * atom.factor ** power, 1);
  const { nominal } = kind;
  if (nominal && sameDimension(dimension, nominal.dimension) && Math.abs(size / nominal.factor - 1) < 1e-9)
    return { label: "", factor: 1 };
  const inverse = kindId === "pitch" && sameDimension(dimension, KINDS.perLength.dimension);
  if (!inverse && !sameDimension(dimension, kind.dimension)) return undefined;
  // Rotation is counted in revolutions, so an angular speed is divided by a full turn.
  const factor = kindId === "rotation" && angles ? size / (2 * Math.PI) : size;
  return { label: labelOf(terms), factor, inverse, system: terms.find(({ atom }) => atom.system)?.atom.system };
}

/** Reads a unit by the kind of quantity expected: for a force, "lb" is a pound-force. */
export function readUnit(text: string, kind: KindId): Unit | undefined {
  const spelt = spelledOut(text).trim();
  for (const flip of [false, true]) {
    const words = wordsOf(spelt, flip);
    for (const terms of words ? combinations(words) : []) {
      const unit = unitFor(terms, kind);
      if (unit) return unit;
    }
  }
  return undefined;
}

/** The kind that a unit belongs to, if it is a unit at all. */
export function kindOfUnit(text: string): KindId | undefined {
  return (Object.keys(KINDS) as KindId[]).find((kind) => readUnit(text, kind));
}

const known = new Map<string, Unit>();

/** A unit that the project itself names, where a misspelling is a bug. */
export function unitOf(text: string, kind: KindId): Unit {
  const key = `${kind} ${text}`;
  const unit = known.get(key) ?? readUnit(text, kind);
  if (!unit) throw new Error(`"${text}" is not a unit of ${kind}`);
  known.set(key, unit);
  return unit;
}
