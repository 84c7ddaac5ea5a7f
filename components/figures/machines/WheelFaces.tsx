import type { ReactNode } from "react";
import { Callout, Drawing, Label } from "../kit";

const GRAINS = [8, 48, 88];
const each = (shape: (x: number) => string): string => GRAINS.map(shape).join("");

const BOND = "M4 34h124v42l-8 -4h-32l-4 -6l-4 6h-32l-4 -6l-4 6h-36z";
const SHARP = each((x) => `M${x} 68l10 -18l16 2l6 20l-19 36z`);
const FLATTENED = each((x) => `M${x} 68l10 -18l16 2l6 20l-6.3 12h-20.5z`);
const FLATS = each((x) => `M${x + 5.2} 84h20.5`);
const METAL = "M24 70h36v30q-10 7 -18 2t-18 0zM64 70h36v32q-8 -3 -17 2t-19 -3z";

export function WheelFaces(): ReactNode {
  return (
    <Drawing
      width={440}
      height={166}
      description="Three magnified wheel faces. On the sharp one, pointed grains stand clear of the bond with space between. On the glazed one, the grains are worn flat. On the loaded one, the grains are still pointed but metal fills the spaces."
    >
      {["Sharp", "Glazed", "Loaded"].map((state, place) => (
        <g key={state} transform={`translate(${6 + 148 * place} 0)`}>
          {state === "Loaded" && <path d={METAL} className="chip" />}
          <path d={BOND} className="wash" />
          <path d={state === "Glazed" ? FLATTENED : SHARP} className="tool" />
          {state === "Glazed" && <path d={FLATS} className="thick" />}
          <Label at={[66, 16]} text={state} />
        </g>
      ))}
      <Callout at={[66, 134]} to={[50, 92]} text={"Points, and room\nfor chips"} anchor="middle" />
      <Callout at={[220, 134]} to={[218, 84]} text={"Flats rub\nthe work"} anchor="middle" />
      <Callout at={[368, 134]} to={[384, 92]} text={"Metal fills\nthe pores"} anchor="middle" />
    </Drawing>
  );
}
