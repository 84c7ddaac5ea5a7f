import type { ReactNode } from "react";
import { Arrow, Dimension, Drawing, Label, Turn } from "../kit";

export function TurningForces(): ReactNode {
  return (
    <Drawing
      width={440}
      height={236}
      description="From the tailstock, the cutting force pushes the tool down, at the mean radius from the axis. From above, the feed force pushes it back along the axis and the radial force pushes it away from the work."
    >
      <circle cx={140} cy={100} r={72} className="chip" />
      <circle cx={140} cy={100} r={48} className="work" />
      <circle cx={140} cy={100} r={60} className="centreline" />
      <path d="M92 100l-6 30H10v-30z" className="tool" />
      <circle cx={140} cy={100} r={2} className="solid" />
      <Dimension from={[80, 100]} to={[140, 100]} offset={12} text="$D_m$/2" labelAt={[122, 76]} />
      <Turn centre={[140, 100]} radius={83} from={65} to={115} className="tone-accent" />
      <g className="tone-cutting">
        <Arrow from={[80, 100]} to={[80, 194]} className="thick" />
        <Label at={[72, 180]} text="$F_c$" anchor="end" />
      </g>
      <Label at={[116, 222]} text="From the tailstock" />
      <path d="M246 28H327L340 52H430V104H340L327 128H246z" className="work" />
      <path d="M238 78H436" className="centreline" />
      <path d="M340 104l34 8v88h-60V152z" className="tool" />
      <g className="tone-thrust">
        <Arrow from={[334, 117]} to={[410, 117]} className="thick" />
        <Label at={[404, 135]} text="$F_f$" />
      </g>
      <g className="tone-normal">
        <Arrow from={[334, 117]} to={[334, 162]} className="thick" />
        <Label at={[350, 160]} text="$F_r$" />
      </g>
      <Arrow from={[304, 180]} to={[262, 180]} className="tone-accent" />
      <Label at={[283, 164]} text="Feed" className="tone-accent" />
      <Label at={[338, 222]} text="From above" />
    </Drawing>
  );
}
