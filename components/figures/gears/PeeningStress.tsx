import type { ReactNode } from "react";
import { Arrow, Drawing, Label, Line } from "../kit";

export function PeeningStress(): ReactNode {
  return (
    <Drawing
      width={440}
      height={206}
      description="A ball of shot dents a surface and stretches a thin layer. A plot of residual stress against depth shows strong compression in that layer, greatest a little below the surface, balanced by slight tension deeper down."
    >
      <path d="M10 64h70a30 30 0 0 0 40 0h70v126h-180z" className="work" />
      <circle cx={100} cy={41.6} r={30} className="tool" />
      <Label at={[100, 42]} text="Shot" />
      <Arrow from={[146, 14]} to={[146, 52]} className="tone-accent thick" />
      <Arrow from={[90, 90]} to={[46, 90]} />
      <Arrow from={[110, 90]} to={[154, 90]} />
      <Line from={[10, 116]} to={[340, 116]} className="dashed thin" />
      <Label at={[100, 152]} text="Elastic core" />
      <path d="M340 64h-74c-14 10 -26 20 -10 30s62 12 84 22c18 8 22 20 20 40l-4 34h-16z" className="wash borderless" />
      <path d="M266 64c-14 10 -26 20 -10 30s62 12 84 22c18 8 22 20 20 40l-4 34" className="tone-accent thick" />
      <Arrow from={[222, 64]} to={[428, 64]} both />
      <Arrow from={[340, 64]} to={[340, 200]} />
      <Label at={[276, 46]} text="Compression" />
      <Label at={[388, 46]} text="Tension" />
      <Label at={[330, 188]} text="Depth" anchor="end" />
    </Drawing>
  );
}
