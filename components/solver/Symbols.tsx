import type { ReactNode } from "react";
import type { Tone } from "@/components/charts/chart";
import { partsOf } from "@/lib/text/symbol";

const TONES: Readonly<Record<string, Tone>> = {
  cuttingForce: "cutting",
  tangentialForce: "cutting",
  thrustForce: "thrust",
  shearForce: "shear",
  shearNormalForce: "shear-normal",
  frictionForce: "friction",
  normalForce: "normal",
};

/** The class that gives a force the colour it has in figures. */
export const toneClass = (name = ""): string => (TONES[name] ? `tone-${TONES[name]}` : "");

/** A symbol such as "F_c", set without the cost of KaTeX. */
export function SymbolText({ symbol, name }: { symbol: string; name?: string }): ReactNode {
  const [base, subscript] = partsOf(symbol);
  return (
    <var className={toneClass(name) || undefined}>
      {base}
      {subscript && <sub>{subscript}</sub>}
    </var>
  );
}

/** Words with symbols between dollars. */
export function WithSymbols({ text }: { text: string }): ReactNode {
  return text
    .split(/\$([^$\s]+)\$/)
    .map((part, place) => (place % 2 ? <SymbolText key={place} symbol={part} /> : part));
}
