import type { Variables } from "../solver/variable";
import { echo, isUnreadable, readQuantity } from "../units/quantity";

/** A run of a problem's wording: fixed text, or the value of a given. */
export interface WordingPart {
  readonly text: string;
  readonly variable?: string;
}

const SLOT = /\{(\w+)\}/;

export const slotsIn = (wording: string): string[] => wording.split(SLOT).filter((_, place) => place % 2 === 1);

export const numbersIn = (text: string): string[] => text.replace(/\{\w+\}/g, " ").match(/\d+(?:\.\d+)?/g) ?? [];

/** A given as a sentence prints it. Fractions, ratios and minutes of arc stay as they were typed. */
export function givenText(text: string, variables: Variables, name: string): string {
  const reading = readQuantity(text, variables[name]?.kind ?? "number");
  return isUnreadable(reading) || /\d\s*[/:°]\s*\d|\d in \d/.test(text) ? text : echo(reading);
}

/** The wording with its slots filled. A slot that names no given stays as it stands. */
export function fillWording(
  wording: string,
  given: Readonly<Record<string, string>>,
  variables: Variables,
): WordingPart[] {
  return wording.split(SLOT).map((part, place) => {
    if (place % 2 === 0) return { text: part };
    const text = Object.hasOwn(given, part) ? given[part] : undefined;
    return text === undefined ? { text: `{${part}}` } : { text: givenText(text, variables, part), variable: part };
  });
}
