import type { ReactNode } from "react";
import { Arrow, Callout, Drawing, Label, Turn } from "../kit";
import { grainPath } from "./grain";

const LOOSE = [62, 128, 196].map((x, seed) => grainPath([x, 83], 14, seed + 2)).join("");
const EMBEDDED = [280, 352].map((x) => `M${x} 69l15 24l-4 20l-20 2l-6 -22z`).join("");

export function LappingGrains(): ReactNode {
  return (
    <Drawing
      width={440}
      height={192}
      description="The gap between work and lap, magnified and filled with oil. Some grains roll loose in it. Others are embedded in the softer lap and scratch the work as it slides over them."
    >
      <rect x={20} y={68} width={400} height={30} className="wash borderless" />
      <rect x={20} y={26} width={400} height={45} className="work" />
      <rect x={20} y={95} width={400} height={45} className="machine" />
      <path d={LOOSE + EMBEDDED} className="tool" />
      <Turn centre={[128, 83]} radius={22} from={150} to={30} />
      <Arrow from={[290, 48]} to={[370, 48]} className="tone-accent thick" />
      <Label at={[30, 44]} text="Work" anchor="start" />
      <Label at={[30, 122]} text="Lap" anchor="start" />
      <Callout at={[120, 170]} to={[128, 85]} text="Loose grain rolls" anchor="middle" />
      <Callout at={[292, 170]} to={[280, 102]} text="Embedded grain cuts" anchor="middle" />
      <Callout at={[404, 170]} to={[398, 84]} text="Oil" anchor="middle" />
    </Drawing>
  );
}
