import type { ReactNode } from "react";
import { Angle, Arrow, Callout, Drawing, Label, type Point, polar } from "../kit";

const HALF_ANGLE = 25;
const ORIGIN: Point = [262, 120];
const UPSTROKE = polar(ORIGIN, 130, HALF_ANGLE);
const DOWNSTROKE = polar(ORIGIN, 130, -HALF_ANGLE);
const SCRATCHES = Array.from({ length: 19 }, (_, line) => -80 + 18 * line)
  .flatMap((y) => [HALF_ANGLE, -HALF_ANGLE].map((angle) => `M0 ${y}L${polar([0, y], 220, angle).join(" ")}`))
  .join("");

export function HoningBore(): ReactNode {
  return (
    <Drawing
      width={440}
      height={236}
      description="A hone in a bore, its sticks pressed outwards by a cone while it turns and strokes up and down. Beside it, the wall unrolled: the up and down strokes leave two sets of scratches that cross at the angle theta."
    >
      <path d="M62 70h20v130h-20zM158 70h20v130h-20z" className="work" />
      <path d="M114 10h12v82h-12zM98 92h44v84h-44z" className="machine" />
      <path d="M108 104h24l-7 60h-10z" className="wash" />
      <path d="M94 118h15.6l3.8 32h-19.4zM146 118h-15.6l-3.8 32h19.4z" className="blank" />
      <path d="M82 96h12v76h-12zM146 96h12v76h-12z" className="tool" />
      <g className="tone-accent">
        <Arrow from={[164, 10]} to={[164, 58]} both />
        <path d="M106 24c-22 6 -6 16 18 14" />
        <Arrow from={[124, 38]} to={[144, 35]} />
      </g>
      <Callout at={[48, 106]} to={[88, 112]} text="Stick" />
      <Callout at={[48, 182]} to={[120, 156]} text="Cone" />
      <Label at={[120, 220]} text="Hone in a bore" />
      <svg x={232} y={40} width={190} height={160} aria-hidden="true">
        <path d={SCRATCHES} className="thin tone-muted" opacity={0.55} />
      </svg>
      <rect x={232} y={40} width={190} height={160} />
      <g className="tone-accent thick">
        <Arrow from={ORIGIN} to={UPSTROKE} />
        <Arrow from={ORIGIN} to={DOWNSTROKE} />
      </g>
      <Angle centre={ORIGIN} radius={56} from={-HALF_ANGLE} to={HALF_ANGLE} text="$θ$" />
      <Label at={[327, 220]} text="The wall, unrolled" />
    </Drawing>
  );
}
