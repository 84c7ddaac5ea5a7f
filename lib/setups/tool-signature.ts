import { DEGREE } from "../units/atoms";
import { formatNumber, typeset } from "../units/format";
import { plainText } from "../units/numeral";
import { type EdgeRakes, edgeRakes, type ShankRakes, shankRakes } from "./tool-rakes";

export type SignatureSystem = "ASA" | "ORS";

/** A single-point tool with its angles in radians, named as both systems need them. */
export interface Tool extends ShankRakes, EdgeRakes {
  /** Both reliefs are measured square to their edges, so the two systems share them. */
  readonly endRelief: number;
  readonly sideRelief: number;
  readonly endCuttingEdgeAngle: number;
  readonly sideCuttingEdgeAngle: number;
  readonly approachAngle: number;
  /** In `radiusUnit`. */
  readonly noseRadius: number;
  readonly radiusUnit: "mm" | "in";
}

export type ToolAngle = Exclude<keyof Tool, "noseRadius" | "radiusUnit">;

export type SignatureReading =
  | { readonly ok: true; readonly tool: Tool; readonly system: SignatureSystem; readonly guessed: boolean }
  | { readonly ok: false; readonly message: string };

export const LONGEST_SIGNATURE = 120;

/** The six angles of each system, in order. The nose radius follows them. */
export const SIGNATURE_ORDER: Readonly<Record<SignatureSystem, readonly ToolAngle[]>> = {
  ASA: ["backRake", "sideRake", "endRelief", "sideRelief", "endCuttingEdgeAngle", "sideCuttingEdgeAngle"],
  ORS: ["inclinationAngle", "orthogonalRake", "sideRelief", "endRelief", "endCuttingEdgeAngle", "approachAngle"],
};

/** Each angle's name, and the degrees that a signature may give it. */
export const TOOL_ANGLE_LIMITS: Readonly<Record<ToolAngle, readonly [name: string, least: number, most: number]>> = {
  backRake: ["back rake", -60, 60],
  sideRake: ["side rake", -60, 60],
  inclinationAngle: ["inclination", -60, 60],
  orthogonalRake: ["orthogonal rake", -60, 60],
  normalRake: ["normal rake", -60, 60],
  endRelief: ["end relief", 0, 40],
  sideRelief: ["side relief", 0, 40],
  endCuttingEdgeAngle: ["end cutting edge angle", 0, 80],
  sideCuttingEdgeAngle: ["side cutting edge angle", -30, 80],
  approachAngle: ["approach angle", 10, 120],
};

const LABEL = /\b(?:ASA|ANSI|ORS)\b/gi;
const RADIUS_UNIT = /\(?(mm|inch(?:es)?|in|")\.?[\s)]*$/i;
const WITH_DECIMAL_COMMA = /(\d+\/\d+|\d+(?:[.,]\d+)?|\.\d+)/;
const WITH_PARTING_COMMA = /(\d+\/\d+|\d+(?:\.\d+)?|\.\d+)/;

/** A dash is a minus sign only where it is not needed to part two numbers. */
function numbersIn(text: string, numeral: RegExp): number[] {
  const pieces = text.split(numeral);
  const dashesBefore = pieces.filter((_, at) => at % 2 === 0).map((gap) => gap.split("-").length - 1);
  const partedByDashes = dashesBefore.slice(1, -1).every((dashes) => dashes > 0);
  return pieces
    .filter((_, at) => at % 2 === 1)
    .map((digits, place) => {
      const [above = 0, below = 1] = digits.replace(",", ".").split("/").map(Number);
      const isNegative = (dashesBefore[place] ?? 0) > (partedByDashes && place > 0 ? 1 : 0);
      return (isNegative ? -above : above) / below;
    });
}

function anglesOf(system: SignatureSystem, degrees: readonly number[]): Record<ToolAngle, number> {
  const [first = 0, second = 0, third = 0, fourth = 0, endCuttingEdgeAngle = 0, sixth = 0] = degrees.map(
    (angle) => angle * DEGREE,
  );
  const sideCuttingEdgeAngle = system === "ASA" ? sixth : Math.PI / 2 - sixth;
  const rakes =
    system === "ASA"
      ? { backRake: first, sideRake: second }
      : shankRakes({ inclinationAngle: first, orthogonalRake: second }, sideCuttingEdgeAngle);
  return {
    ...rakes,
    ...edgeRakes(rakes, sideCuttingEdgeAngle),
    endRelief: system === "ASA" ? third : fourth,
    sideRelief: system === "ASA" ? fourth : third,
    endCuttingEdgeAngle,
    sideCuttingEdgeAngle,
    approachAngle: Math.PI / 2 - sideCuttingEdgeAngle,
  };
}

function rangeFault(system: SignatureSystem, numbers: readonly number[]): string | undefined {
  for (const [place, angle] of SIGNATURE_ORDER[system].entries()) {
    const [name, least, most] = TOOL_ANGLE_LIMITS[angle];
    const degrees = numbers[place] ?? Number.NaN;
    if (!(degrees >= least && degrees <= most))
      return `Number ${place + 1} of an ${system} signature is the ${name}, which must lie between ${typeset(String(least))}° and ${most}°.`;
  }
  return undefined;
}

const refuse = (message: string): SignatureReading => ({ ok: false, message });

/** Reads "0-7-6-8-15-16-0.8" or "−5°, −5°, 5, 5, 15, 75, 1/32 in (ORS)". A label in the text outranks `expected`. */
export function readSignature(typed: string, expected?: SignatureSystem): SignatureReading {
  if (typed.length > LONGEST_SIGNATURE)
    return refuse(`A signature may be at most ${LONGEST_SIGNATURE} characters long.`);
  const plain = plainText(typed.replaceAll("⁰", "°")).replace(/(mm|in)(?=ASA|ORS)/i, "$1 ");
  const label = plain.match(LABEL)?.[0]?.toUpperCase();
  const unlabelled = plain.replace(LABEL, "").replace(/\(\s*\)|deg(?:rees?)?/gi, "");
  const unit = RADIUS_UNIT.exec(unlabelled)?.[1];
  const text = unlabelled.replace(RADIUS_UNIT, "");
  const stray = /[^\d\s.,;:/()°+-]+/.exec(text)?.[0];
  if (stray) return refuse(`"${stray}" has no place in a signature. Type seven numbers, such as 0-7-6-8-15-16-0.8.`);
  const readings = [numbersIn(text, WITH_DECIMAL_COMMA), numbersIn(text, WITH_PARTING_COMMA)];
  const numbers = readings.find(({ length }) => length === 7);
  if (!numbers)
    return refuse(`A signature has seven numbers, six angles and the nose radius. This has ${readings[1]?.length}.`);
  const [sixth = 0, noseRadius = 0] = numbers.slice(5);
  const stated = label === undefined ? expected : label === "ORS" ? "ORS" : "ASA";
  // An approach angle is seldom as small as 45°, and a side cutting edge angle seldom larger.
  const system = stated ?? (sixth > 45 ? "ORS" : "ASA");
  const fault = rangeFault(system, numbers);
  if (fault) return refuse(fault);
  if (!(noseRadius >= 0 && noseRadius <= 50)) return refuse("The nose radius, the last number, must be from 0 to 50.");
  const isInch = unit === undefined ? text.includes("/") : unit.toLowerCase() !== "mm";
  const tool: Tool = { ...anglesOf(system, numbers), noseRadius, radiusUnit: isInch ? "in" : "mm" };
  if (tool.approachAngle + tool.endCuttingEdgeAngle > 165 * DEGREE)
    return refuse("The two cutting edges would meet at less than 15°, which leaves the tool no point.");
  if (
    Math.max(tool.orthogonalRake + tool.sideRelief, Math.max(tool.backRake, tool.inclinationAngle) + tool.endRelief) >
    75 * DEGREE
  )
    return refuse("Rake and relief together would leave a wedge of less than 15°.");
  return { ok: true, tool, system, guessed: stated === undefined };
}

/** The tool's signature in either system, to a hundredth of a degree. It reads back as the same tool. */
export function writeSignature(tool: Tool, system: SignatureSystem): string {
  const angles = SIGNATURE_ORDER[system].map((angle) => {
    const degrees = Number((tool[angle] / DEGREE).toFixed(2));
    return degrees < 0 ? `(${typeset(String(degrees))})` : String(degrees);
  });
  return `${angles.join("-")}-${formatNumber(tool.noseRadius)} ${tool.radiusUnit}`;
}
