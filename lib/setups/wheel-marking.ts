import { ABRASIVES, BONDS, type Code, FEPA_SIZES, GRITS, SUPERABRASIVE_GRITS } from "./wheel-codes";

export type MarkingField =
  "Size" | "Prefix" | "Abrasive" | "Grit" | "Grade" | "Structure" | "Concentration" | "Bond" | "Suffix" | "Speed";

export interface MarkingPart extends Code {
  readonly field: MarkingField;
  readonly symbol: string;
}

export interface WheelMarking {
  /** In the order of the marking. */
  readonly parts: readonly MarkingPart[];
  readonly grit: number;
  /** From 0 for grade A to 1 for grade Z. */
  readonly hardness: number;
  readonly structure?: number;
}

export type MarkingReading = ({ readonly ok: true } & WheelMarking) | { readonly ok: false; readonly message: string };

export const LONGEST_MARKING = 80;
const MOST_OPEN_STRUCTURE = 30;
const CONCENTRATIONS = { least: 25, most: 250 };
/** Finer grains are graded by settling in water, so the sieve rule does not hold for them. */
const FINEST_SIEVED_GRIT = 220;

const LENGTH = String.raw`(\d+(?:[- ]\d+/\d+|[./]\d+)?)`;
const SIZE = new RegExp(`^${LENGTH} ?[X×*] ?${LENGTH} ?[X×*] ?${LENGTH}(?: ?MM)?`);
const SPEED = /(\d+) ?M\/S$/;

class Unreadable extends Error {}

function refuse(message: string): never {
  throw new Unreadable(message);
}

/** Hands out a marking piece by piece, from the left. */
function scanner(text: string): (pattern: RegExp) => string {
  let rest = text;
  return (pattern) => {
    const piece = pattern.exec(rest)?.[0] ?? "";
    rest = rest.slice(piece.length).trimStart();
    return piece.trim();
  };
}

function readGrit(symbol: string, superabrasive: boolean): number {
  if (!symbol) refuse("The grit number is missing. It follows the abrasive, as in A 46.");
  const grit = Number(symbol);
  if (GRITS.includes(grit) || (superabrasive && SUPERABRASIVE_GRITS.includes(grit))) return grit;
  if (superabrasive && FEPA_SIZES.includes(grit)) {
    refuse(`${symbol} is a European (FEPA) grain size in micrometres. Only markings with a mesh number are read here.`);
  }
  const blendOf = Math.floor(grit / 10);
  if (!superabrasive && grit % 10 !== 0 && blendOf >= 10 && GRITS.includes(blendOf)) return blendOf;
  const nearest = GRITS.reduce((best, next) => (Math.abs(next - grit) < Math.abs(best - grit) ? next : best));
  return refuse(`${symbol} is not a standard grit number. The nearest is ${nearest}.`);
}

function describeGrit(grit: number, blended: boolean): Code {
  const name = grit <= 24 ? "Coarse" : grit <= 60 ? "Medium" : grit <= 180 ? "Fine" : "Very fine";
  // A grain is about 0.6 of the sieve's pitch, the rest being wire and clearance.
  const size =
    grit <= FINEST_SIEVED_GRIT
      ? `Grains roughly ${((0.6 * 25.4) / grit).toPrecision(1)} mm across.`
      : "A powder, for the finest finishes.";
  return { name, use: blended ? `Grit ${grit}; the last digit is the maker's code for a blend. ${size}` : size };
}

function describeGrade(grade: string): Code {
  if (grade <= "H") return { name: "Soft", use: "Lets blunt grains go early: for hard work or a large contact area." };
  if (grade <= "P") return { name: "Medium", use: "Holds grains moderately: for general work." };
  return { name: "Hard", use: "Holds grains long: for soft work, a small contact area or rough use." };
}

function describeStructure(structure: number): Code {
  if (structure > MOST_OPEN_STRUCTURE) {
    refuse(`${structure} is too large for a structure number, which is usually from 1 (dense) to 16 (open).`);
  }
  return structure <= 8
    ? { name: "Dense", use: "Grains close together: for finish and for holding a form." }
    : { name: "Open", use: "Room for chips and fluid: for ductile work and heavy cuts." };
}

function describeConcentration(concentration: number): Code {
  if (concentration < CONCENTRATIONS.least || concentration > CONCENTRATIONS.most) {
    refuse(
      `A diamond or CBN wheel gives a concentration, from ${CONCENTRATIONS.least} to ${CONCENTRATIONS.most}, after its grade. ${concentration} is not one.`,
    );
  }
  return { name: `About ${Math.round(concentration / 4)}% abrasive`, use: "By volume, in the working layer." };
}

function readSpecification(text: string): WheelMarking {
  const take = scanner(text);
  const parts: MarkingPart[] = [];
  const add = (field: MarkingField, symbol: string, { name, use }: Code): void => {
    if (symbol) parts.push({ field, symbol, name, use });
  };

  const makersNumber = take(/^\d+/);
  // ISO markings put an F before the grit number.
  const letters = take(/^[A-Z ]+/).replace(/(?<=.) ?F$/, "");
  if (!letters) refuse("The abrasive's letter is missing. A marking reads like A 46 K 5 V.");
  const [abrasiveCode, abrasive] =
    ABRASIVES.find(([code]) => letters.endsWith(code)) ??
    refuse(`${letters} is not a standard abrasive. Expected A, C, Z, B or D before the grit number.`);
  const prefix = `${makersNumber}${letters.slice(0, -abrasiveCode.length)}`.trim();
  add("Prefix", prefix, { name: "Maker's code", use: "The exact kind of abrasive." });
  add("Abrasive", abrasiveCode, abrasive);

  const gritSymbol = take(/^\d+/);
  const grit = readGrit(gritSymbol, abrasive.superabrasive === true);
  add("Grit", gritSymbol, describeGrit(grit, grit !== Number(gritSymbol)));

  const grade = take(/^[A-Z]/) || refuse(`The grade is missing. A letter from A to Z follows the grit, ${gritSymbol}.`);
  add("Grade", grade, describeGrade(grade));

  const spacing = take(/^\d+/);
  const structure = spacing && !abrasive.superabrasive ? Number(spacing) : undefined;
  if (structure !== undefined) add("Structure", spacing, describeStructure(structure));
  else if (spacing) add("Concentration", spacing, describeConcentration(Number(spacing)));

  const tail = take(/^.+/) || refuse(`The bond is missing. A letter such as V or B is needed after grade ${grade}.`);
  const [bondCode, bond] =
    BONDS.find(([code]) => tail.startsWith(code)) ??
    refuse(`${tail.split(" ")[0]} is not a standard bond. Expected V, B, BF, R, RF, E, S, O or M.`);
  add("Bond", bondCode, bond);
  add("Suffix", tail.slice(bondCode.length).trim(), {
    name: "Maker's code",
    use: abrasive.superabrasive ? "The variant of the bond, or the depth of the layer." : "The variant of the bond.",
  });

  return { parts, grit, hardness: (grade.charCodeAt(0) - "A".charCodeAt(0)) / 25, structure };
}

function readLabel(typed: string): WheelMarking {
  if (typed.length > LONGEST_MARKING) refuse(`A marking has at most ${LONGEST_MARKING} characters.`);
  const label = typed.normalize("NFKC").toUpperCase().replace(/\s+/g, " ").trim();
  if (!label) refuse("Type a marking, such as A 46 K 5 V.");

  const size = SIZE.exec(label);
  const speed = SPEED.exec(label);
  const specification = label
    .slice(size?.[0].length, speed?.index)
    .replace(/[\p{Pd}−·,_ ]+/gu, " ")
    .trim();
  const stray = /[^A-Z\d ./]/u.exec(specification);
  if (stray) refuse(`“${stray[0]}” does not belong in a marking. Use letters, digits, spaces and hyphens.`);

  // A point or a stroke separates fields too, except in a number such as a layer's depth of 1/8.
  const marking = readSpecification(specification.replace(/(?<!\d)[./] ?|[./](?!\d) ?/g, " ").trim());
  const parts = [...marking.parts];
  if (size) {
    const symbol = size.slice(1).join(" × ");
    parts.unshift({ field: "Size", symbol, name: "Dimensions", use: "Diameter, thickness and bore." });
  }
  if (speed) {
    parts.push({ field: "Speed", symbol: `${speed[1]} m/s`, name: "Highest rim speed", use: "Never exceed it." });
  }
  return { ...marking, parts };
}

/** Reads a grinding wheel's marking, such as 51-A-36-L-5-V-23, with or without separators. */
export function readWheelMarking(typed: string): MarkingReading {
  try {
    return { ok: true, ...readLabel(typed) };
  } catch (error) {
    if (error instanceof Unreadable) return { ok: false, message: error.message };
    throw error;
  }
}
