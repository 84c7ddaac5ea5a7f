import type { ReactNode } from "react";
import { Arrow, Callout, Dimension, Drawing, Label, Line, Turn } from "@/components/figures/kit";
import { Dot } from "./path-marks";

export function CutterSides(): ReactNode {
  return (
    <Drawing
      width={400}
      height={214}
      description="Two cutters, both turning clockwise and travelling up the page, one on each side of a part. The one to the left of its edge uses G41 and climb mills. The one to the right uses G42 and mills conventionally. Each centre runs one radius from the programmed edge."
    >
      <rect x={130} y={30} width={140} height={136} className="work" />
      <Label at={[200, 90]} text={"The program gives\nthe part's edges"} />
      {[-1, 1].map((side) => {
        const x = 200 + 98 * side;
        return (
          <g key={side}>
            <circle cx={x} cy={112} r={28} className="tool" />
            <Turn centre={[x, 112]} radius={19} from={230} to={-20} />
            <Arrow from={[x, 112]} to={[x, 30]} className="tone-accent thick" />
            <Dot at={[x, 112]} />
            <Dimension from={[x, 156]} to={[x - 28 * side, 156]} text="Radius" labelAt={[x + 28 * side, 156]} />
            <Label at={[x, 186]} text={side < 0 ? "G41: left\nclimb milling" : "G42: right\nconventional milling"} />
          </g>
        );
      })}
      <Label at={[102, 16]} text="Path of the centre" className="tone-accent" />
    </Drawing>
  );
}

const TOOLS = [
  { x: 80, length: 90 },
  { x: 200, length: 120 },
  { x: 320, length: 65 },
];

export function ToolLengths(): ReactNode {
  return (
    <Drawing
      width={400}
      height={206}
      description="Three tools, 90, 120 and 65 mm long, with their tips all at the same programmed height above the work. The spindle stands higher for each by the length stored under its H number."
    >
      <rect x={20} y={172} width={360} height={26} className="work" />
      <Line from={[44, 156]} to={[380, 156]} className="thin dashed" />
      <Label at={[38, 156]} text="Z5." anchor="end" />
      {TOOLS.map(({ x, length }, place) => {
        const nose = 156 - length;
        return (
          <g key={x}>
            <rect x={x - 28} y={nose - 28} width={56} height={28} className="machine" />
            <path d={`M${x - 14} ${nose}v22h9V152l5 4l5-4V${nose + 22}h9v-22Z`} className="tool" />
            <Arrow from={[x + 22, nose]} to={[x + 22, 156]} both head={7} className="thin tone-accent" />
            <Label at={[x + 28, 116]} text={`H${place + 1}\n${length} mm`} anchor="start" size={13} />
          </g>
        );
      })}
    </Drawing>
  );
}

export function NoseError(): ReactNode {
  return (
    <Drawing
      width={380}
      height={200}
      description="A round tool nose on a 45 degree chamfer. The imaginary tip, where the tangents along X and Z meet, follows the programmed line. The real edge falls short of it and leaves a band of metal."
    >
      <path d="M20 30H70L230 190H20Z" className="work" />
      <path d="M70 30H99.3L259.3 190H230Z" className="chip" />
      <path d="M170 80V14H270V80A50 50 0 0 1 170 80Z" className="tool" />
      <path d="M170 80V130H220" className="dashed" />
      <Dot at={[170, 130]} />
      <Arrow from={[220, 80]} to={[184.6, 115.4]} head={8} className="thin" />
      <Label at={[214, 102]} text="$r_n$" />
      <Label at={[220, 40]} text="Tool nose" />
      <Callout at={[132, 150]} to={[170, 130]} text="Imaginary tip" />
      <Callout at={[274, 156]} to={[222, 168]} text="Metal left" />
    </Drawing>
  );
}
