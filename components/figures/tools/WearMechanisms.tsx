import type { ReactNode } from "react";
import { Drawing, Label } from "@/components/figures/kit";
import { SketchAxes } from "./SketchAxes";

export function WearMechanisms(): ReactNode {
  return (
    <Drawing
      width={380}
      height={235}
      description="Wear against temperature, for each mechanism. Abrasion is present throughout and rises slowly. Adhesion peaks at a low temperature. Diffusion and oxidation are negligible when cool and rise steeply when hot."
    >
      <SketchAxes origin={[34, 200]} reach={[372, 8]} across="Temperature (rises with speed and feed)" up="Wear" />
      <path d="M34 164C140 162 260 156 364 138" className="thick" />
      <path d="M40 196C76 190 82 96 118 96S164 190 226 196" className="thick dashed tone-accent" />
      <path d="M170 198C270 194 318 140 346 22" className="thick tone-cutting" />
      <Label at={[118, 82]} text="Adhesion" className="tone-accent" />
      <Label at={[222, 143]} text="Abrasion" />
      <Label at={[324, 42]} text={"Diffusion and\noxidation"} anchor="end" className="tone-cutting" />
    </Drawing>
  );
}
