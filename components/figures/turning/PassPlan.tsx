import type { ReactNode } from "react";
import { Arrow, Dimension, Drawing, Label, Line } from "../kit";

const PASSES = [82, 108, 134];

export function PassPlan(): ReactNode {
  return (
    <Drawing
      width={440}
      height={236}
      description="Half of a bar with three equal layers to come off. In each pass the tool starts an approach before the work, crosses its length and runs on by an overtravel."
    >
      <path d="M90 134H310V196H90z" className="work" />
      {PASSES.map((y, pass) => (
        <g key={y}>
          <path d={`M90 ${y}H310v-26H90z`} className="chip thin" />
          <Label at={[200, y - 13]} text={`Pass ${pass + 1}`} />
        </g>
      ))}
      {PASSES.map((y) => (
        <Arrow key={y} from={[366, y]} to={[44, y]} className="tone-accent" />
      ))}
      <Line from={[30, 196]} to={[410, 196]} className="centreline" />
      <path d="M44 28V134M90 28V56M310 28V56M366 28V134M310 56H396M366 82H396" className="thin" />
      <Dimension from={[44, 36]} to={[90, 36]} text="Overtravel" labelAt={[62, 17]} />
      <Dimension from={[90, 36]} to={[310, 36]} text="Length $L$" labelAt={[200, 17]} />
      <Dimension from={[310, 36]} to={[366, 36]} text="Approach" labelAt={[340, 17]} />
      <Dimension from={[390, 56]} to={[390, 82]} text="$d$" />
      <Dimension from={[310, 196]} to={[310, 134]} offset={-18} text="$D_f$/2" />
      <Label at={[200, 165]} text="Finished part" />
      <Label at={[200, 214]} text="Axis" className="tone-muted" />
    </Drawing>
  );
}
