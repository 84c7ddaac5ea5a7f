import type { ReactNode } from "react";
import { Drawing, Label } from "@/components/figures/kit";
import { SketchAxes } from "./SketchAxes";

const LEFT = 34;
const TICKS = [0, 200, 400, 600, 800, 1000, 1200].map((celsius) => [LEFT + celsius * 0.27, String(celsius)] as const);

export function HotHardness(): ReactNode {
  return (
    <Drawing
      width={390}
      height={275}
      description="Hardness against temperature. Carbon steel softens from about 200 degrees Celsius and high-speed steel from about 600. Cast cobalt alloy starts softer but lasts to about 800. Carbide and ceramic start hardest and soften only gradually."
    >
      <SketchAxes origin={[LEFT, 228]} reach={[382, 8]} across="Temperature, °C" up="Hardness" ticks={TICKS} />
      <g className="thick">
        <path d="M34 28C160 36 270 58 360 100" />
        <path d="M34 52C150 62 250 92 326 160" className="tone-accent" />
        <path d="M34 100C100 104 160 110 184 124S212 180 220 216" className="tone-cutting" />
        <path d="M34 108C60 108 76 110 88 124S118 190 136 216" />
      </g>
      <path d="M34 121C120 123 200 128 240 146S272 190 280 212" className="dashed" />
      <Label at={[290, 52]} text="Ceramic" anchor="start" />
      <Label at={[330, 168]} text="Carbide" anchor="start" className="tone-accent" />
      <Label at={[286, 196]} text={"Cast cobalt\nalloy"} anchor="start" />
      <Label at={[202, 168]} text={"High-speed\nsteel"} anchor="end" className="tone-cutting" />
      <Label at={[72, 182]} text={"Carbon\nsteel"} />
    </Drawing>
  );
}
