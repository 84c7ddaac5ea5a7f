import type { ReactNode } from "react";
import { Angle, Arrow, Drawing, Label, Line, type Point, polar, radians, Shape } from "../kit";

const RAKE = 10;
const SHEAR = 30;
const FRICTION = 35;
const FORCE = 108;
const EDGE: Point = [226, 226];

/** The chip on its own, held between the tool's push and the work's. */
export function ChipFreeBody(): ReactNode {
  const up = 90 - RAKE;
  const lean = FRICTION - RAKE;
  const top = polar(EDGE, 176, 180 - SHEAR);
  // With these angles the line of action meets the face and the plane equally far from the edge.
  const [onFace, onPlane] = [polar(EDGE, 96, up), polar(EDGE, 96, 180 - SHEAR)];
  const part = (angle: number): number => FORCE * Math.cos(radians(angle));
  const forces = [
    { to: onFace, angle: lean, size: FORCE, text: "$R$", tone: "resultant", aside: 0 },
    { to: onFace, angle: -RAKE, size: part(FRICTION), text: "$N_r$", tone: "normal", aside: 0 },
    { to: onFace, angle: up, size: part(90 - FRICTION), text: "$F$", tone: "friction", aside: -60 },
    { to: onPlane, angle: 180 + lean, size: FORCE, text: "$R$′", tone: "resultant", aside: 0 },
    { to: onPlane, angle: 270 - SHEAR, size: part(90 - SHEAR - lean), text: "$F_n$", tone: "shear-normal", aside: 0 },
    { to: onPlane, angle: 180 - SHEAR, size: part(SHEAR + lean), text: "$F_s$", tone: "shear", aside: 70 },
  ];
  return (
    <Drawing
      width={380}
      height={280}
      description="The chip as a free body. The tool's friction and normal forces add up to R. The work's shear and normal forces add up to an equal and opposite force on the same line."
    >
      <Shape points={[EDGE, polar(EDGE, 186, up), polar(top, 126, up), top]} className="chip thin" />
      <Label at={[168, 84]} text="Chip" />
      <Line from={onFace} to={onPlane} className="thin dashed" />
      {forces.map(({ to, angle, size, text, tone, aside }) => (
        <g key={text} className={`tone-${tone}`}>
          <Arrow from={polar(to, size, angle)} to={to} className="thick" />
          <Label at={polar(polar(to, size, angle), 13, angle + aside)} text={text} />
        </g>
      ))}
      <Angle centre={onFace} radius={44} from={-RAKE} to={lean} text="$β$" />
      <Label at={[306, 186]} text="From the tool" size={13} className="tone-muted" />
      <Label at={[184, 256]} text="From the work" size={13} className="tone-muted" />
    </Drawing>
  );
}
