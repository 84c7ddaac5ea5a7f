import type { ReactNode } from "react";
import { Drawing, Label, Line, type Point, pathThrough } from "../kit";
import { SketchAxes } from "./SketchAxes";

const ORIGIN: Point = [40, 190];
const DECADE = 104;
const CONSTANT_AT = 36;

/** The point of the line at a life in minutes. */
const at = (life: number): Point => [ORIGIN[0] + DECADE * Math.log10(life), CONSTANT_AT + 52 * Math.log10(life)];

export function TaylorLine(): ReactNode {
  const [first, second] = [at(10), at(70)];
  const corner: Point = [first[0], second[1]];
  return (
    <Drawing
      width={380}
      height={236}
      description="On log scales, speed against life is a falling straight line. Two tests fix its slope, which is minus n, and it reaches the speed C at one minute of life."
    >
      <SketchAxes
        origin={ORIGIN}
        reach={[360, 12]}
        across="Tool life in minutes, log scale"
        up="Cutting speed, log scale"
        ticks={[1, 10, 100].map((life) => [at(life)[0], String(life)])}
      />
      <Line from={at(1)} to={at(5)} className="dashed tone-accent" />
      <Line from={at(5)} to={at(200)} className="thick tone-accent" />
      <path d={pathThrough([first, corner, second])} className="thin" />
      <circle cx={at(1)[0]} cy={at(1)[1]} r={4} className="blank tone-accent" />
      <Label
        at={[ORIGIN[0] + 10, CONSTANT_AT - 12]}
        text="$C$, the speed for one minute"
        anchor="start"
        className="tone-accent"
      />
      {[first, second].map(([x, y], place) => (
        <g key={x}>
          <rect x={Math.round(x) - 4} y={Math.round(y) - 4} width={8} height={8} className="solid" />
          <Label at={[x + 9, y - 11]} text={`Test ${place + 1}`} anchor="start" />
        </g>
      ))}
      <Label at={[corner[0] - 6, (first[1] + corner[1]) / 2]} text="ln($V_1$/$V_2$)" anchor="end" />
      <Label at={[(corner[0] + second[0]) / 2, corner[1] + 14]} text="ln($T_2$/$T_1$)" />
    </Drawing>
  );
}
