import type { ReactNode } from "react";
import { Drawing, Label, type Point } from "@/components/figures/kit";
import { SketchAxes } from "./SketchAxes";

const MATERIALS: readonly (readonly [name: string, at: Point])[] = [
  ["Diamond", [58, 28]],
  ["Cubic boron nitride", [80, 54]],
  ["Alumina", [70, 84]],
  ["Silicon nitride, sialon", [122, 106]],
  ["Cermet", [140, 130]],
  ["Coated carbide", [204, 146]],
  ["Uncoated carbide", [212, 172]],
  ["High-speed steel", [350, 208]],
];

export function HardnessAndToughness(): ReactNode {
  return (
    <Drawing
      width={390}
      height={260}
      description="Tool materials lie along a falling band, from diamond, cubic boron nitride and alumina, which resist wear but are brittle, through cermets and carbides to high-speed steel, which is tough but wears soonest. The ideal corner, with both, is empty."
    >
      <SketchAxes origin={[34, 228]} reach={[382, 8]} across="Toughness" up="Wear resistance" />
      {MATERIALS.map(([name, [x, y]]) => {
        const side = x > 300 ? -1 : 1;
        return (
          <g key={name}>
            <circle cx={x} cy={y} r={6} className="solid tone-accent" />
            <Label at={[x + 12 * side, y]} text={name} anchor={side > 0 ? "start" : "end"} />
          </g>
        );
      })}
      <g className="tone-muted">
        <circle cx={350} cy={28} r={6} strokeDasharray="2 3" />
        <Label at={[338, 28]} text="The ideal" anchor="end" />
      </g>
    </Drawing>
  );
}
