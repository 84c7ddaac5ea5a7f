import type { ReactNode } from "react";
import { Drawing, Label, Line } from "@/components/figures/kit";
import { SketchAxes } from "@/components/figures/tools/SketchAxes";

const [LEFT, BOTTOM, INTERCEPT, SLOPE] = [36, 190, 150, 0.42];
const TESTS = [
  [70, 2],
  [125, -3],
  [180, 2],
  [235, -2],
  [290, 1],
] as const;

const onLine = (thickness: number): readonly [number, number] => [LEFT + thickness, INTERCEPT - SLOPE * thickness];

export function EdgeIntercept(): ReactNode {
  return (
    <Drawing
      width={380}
      height={220}
      description="Force per unit width against uncut thickness. Five tests lie near a straight line, whose slope is the cutting coefficient. Carried back to zero thickness it still shows a force, the edge coefficient."
    >
      <SketchAxes
        origin={[LEFT, BOTTOM]}
        reach={[372, 8]}
        across="Uncut thickness $t$"
        up="Force per width $F_c$/$w$"
      />
      <Line from={onLine(0)} to={onLine(70)} className="dashed tone-cutting" />
      <Line from={onLine(70)} to={onLine(315)} className="thick tone-cutting" />
      {TESTS.map(([thickness, scatter]) => (
        <circle key={thickness} cx={LEFT + thickness} cy={onLine(thickness)[1] + scatter} r={3.5} className="blank" />
      ))}
      <Line from={onLine(0)} to={[360, INTERCEPT]} className="thin dashed" />
      <Label at={[200, 170]} text="Rubbing: intercept $K_te$" />
      <Label at={[276, 116]} text="Shearing: slope $K_tc$" />
    </Drawing>
  );
}
