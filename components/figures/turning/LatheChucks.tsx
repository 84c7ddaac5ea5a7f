import type { ReactNode } from "react";
import { Arrow, Drawing, Label, type Point, polar } from "../kit";

const THREE: Point = [110, 100];
const FOUR: Point = [330, 100];
const BODY = 82;
const BLOCK = { 0: 42, 90: 34, 180: 16, 270: 14 };

function Jaw({ centre, angle, reach }: { centre: Point; angle: number; reach: number }): ReactNode {
  return (
    <g transform={`translate(${centre.join(" ")}) rotate(${-angle})`}>
      <path d={`M${reach} -9H${BODY}M${reach} 9H${BODY}`} className="thin" />
      <path d={`M${reach} -3l7 -6h35v18h-35l-7 -6zm18 -6v18m12 -18v18`} className="tool" />
    </g>
  );
}

export function LatheChucks(): ReactNode {
  return (
    <Drawing
      width={440}
      height={230}
      description="Two chucks from the front. Three jaws, all at one radius, centre a round bar. Four jaws, each at its own radius, hold a rectangular block off centre so that a hole in it lies on the axis."
    >
      {[THREE, FOUR].map(([x, y]) => (
        <circle key={x} cx={x} cy={y} r={BODY} className="machine" />
      ))}
      <circle cx={THREE[0]} cy={THREE[1]} r={24} className="work" />
      {[90, 210, 330].map((angle) => (
        <g key={angle}>
          <Jaw centre={THREE} angle={angle} reach={24} />
          <Arrow
            from={polar(THREE, 72, angle + 20)}
            to={polar(THREE, 45, angle + 33)}
            head={8}
            className="tone-accent"
          />
        </g>
      ))}
      <rect
        x={FOUR[0] - BLOCK[180]}
        y={FOUR[1] - BLOCK[90]}
        width={BLOCK[0] + BLOCK[180]}
        height={BLOCK[90] + BLOCK[270]}
        className="work"
      />
      <circle cx={FOUR[0]} cy={FOUR[1]} r={8} className="blank" />
      {Object.entries(BLOCK).map(([angle, reach]) => (
        <Jaw key={angle} centre={FOUR} angle={Number(angle)} reach={reach} />
      ))}
      {[THREE, FOUR].map(([x, y]) => (
        <path key={x} d={`M${x - 5} ${y}h10M${x} ${y - 5}v10`} className="thin" />
      ))}
      <Label at={[110, 200]} text={"Three jaws,\nmoved together"} />
      <Label at={[330, 200]} text={"Four jaws,\neach set by itself"} />
    </Drawing>
  );
}
