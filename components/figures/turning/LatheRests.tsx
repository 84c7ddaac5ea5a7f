import type { ReactNode } from "react";
import { Callout, Drawing, Label, type Point, Turn } from "../kit";

const STEADY: Point = [105, 84];
const FOLLOWER: Point = [325, 84];
const WORK = 20;

function Supported({ centre, pads }: { centre: Point; pads: readonly number[] }): ReactNode {
  return (
    <g transform={`translate(${centre.join(" ")})`}>
      <circle r={WORK} className="work" />
      <Turn centre={[0, 0]} radius={12} from={20} to={250} />
      {pads.map((angle) => (
        <rect
          key={angle}
          x={WORK}
          y={-5}
          width={48}
          height={10}
          rx={3}
          transform={`rotate(${-angle})`}
          className="chip"
        />
      ))}
    </g>
  );
}

export function LatheRests(): ReactNode {
  return (
    <Drawing
      width={440}
      height={222}
      description="Two rests seen from the tailstock. The steady rest is a ring on the bed with three pads round the work. The follower rest is an arm on the carriage with two pads, one above the work and one behind it, opposite the tool."
    >
      <path d="M80 130l-14 34h78l-14 -34zM55 164h100v18h-100zM275 164h100v18h-100z" className="machine" />
      <circle cx={STEADY[0]} cy={STEADY[1]} r={58} className="machine" />
      <circle cx={STEADY[0]} cy={STEADY[1]} r={42} className="blank" />
      <Supported centre={STEADY} pads={[90, 210, 330]} />
      <path
        d="M240 150h152v14h-152zM246 98h38v52h-38zM314 26h11a58 58 0 0 1 58 58v66h-16v-66a42 42 0 0 0 -42 -42h-11z"
        className="wash"
      />
      <Supported centre={FOLLOWER} pads={[0, 90]} />
      <path d="M305 84l-3 14h-62v-14z" className="tool" />
      <Callout at={[254, 54]} to={[268, 90]} text="Tool" anchor="middle" />
      <Callout at={[162, 22]} to={[105, 52]} text="Pad" />
      <Label at={[105, 204]} text="Steady rest, on the bed" />
      <Label at={[325, 204]} text="Follower rest, on the carriage" />
    </Drawing>
  );
}
