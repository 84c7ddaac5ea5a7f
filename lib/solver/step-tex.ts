import type { Chain } from "../expression/expression";
import { digitsToTex, symbolToTex, toTex, unitToTex } from "../expression/to-tex";
import type { Amount, Step } from "./solver";
import type { Variables } from "./variable";

export const amountToTex = ({ digits, unit }: Amount): string => digitsToTex(digits) + unitToTex(unit);

/**
 * A step as lines of TeX. Each line is a list of pieces, all but the first starting with "=", so that a narrow page can
 * break the line between them. Where the step has a result, it is the last piece of the last line.
 */
export function stepToTex(step: Step, variables: Variables): string[][] {
  const symbolOf = (name: string): string => variables[name]?.symbol ?? name;
  const texOf = (chain: Chain): string[] => chain.map((side) => toTex(side, symbolOf));
  const lines = step.formulas.map(texOf);
  if (step.variable && step.result) {
    const symbol = symbolToTex(symbolOf(step.variable));
    const result = amountToTex(step.result);
    if (step.rearranged) lines.push([symbol, ...texOf([step.rearranged])]);
    else if (step.kind === "numeric" || lines.at(-1)?.[0] !== symbol) lines.push([symbol]);
    const last = lines.at(-1) ?? [];
    if (step.substitution) last.push(...texOf([step.substitution]));
    // "A = 0" becomes "A = 0 mm", not "A = 0 = 0 mm".
    if (last.length > 1 && [result, digitsToTex(step.result.digits)].includes(last.at(-1) ?? "")) last.pop();
    last.push(result);
  }
  return lines.map(([first = "", second, ...rest]) => [
    second === undefined ? first : `${first} = ${second}`,
    ...rest.map((piece) => `{}= ${piece}`),
  ]);
}
