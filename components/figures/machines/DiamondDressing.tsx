import type { ReactNode } from "react";
import { Angle, Callout, Drawing, Label, Line, type Point, Turn } from "../kit";

const CENTRE: Point = [90, 104];
const CONTACT: Point = [170, 104];
const DRAG = 15;

export function DiamondDressing(): ReactNode {
  return (
    <Drawing
      width={340}
      height={208}
      description="A diamond in a holder touches a wheel whose rim moves downwards past it. The holder is tilted 15 degrees from the radius, so that it points down, the way the rim is moving."
    >
      <circle cx={CENTRE[0]} cy={CENTRE[1]} r={80} className="tool" />
      <circle cx={CENTRE[0]} cy={CENTRE[1]} r={16} className="blank" />
      <Turn centre={CENTRE} radius={62} from={70} to={10} className="tone-accent thick" />
      <g transform={`translate(${CONTACT.join(" ")}) rotate(${-DRAG})`}>
        <path d="M9 -4l10 -4h76v16h-76l-10 -4z" className="machine" />
        <path d="M0 0l9 -4v8z" className="solid" />
        <Line from={[9, 0]} to={[136, 0]} className="centreline" />
      </g>
      <Line from={CENTRE} to={[310, CONTACT[1]]} className="centreline" />
      <Angle centre={CONTACT} radius={122} from={0} to={DRAG} text={`${DRAG}°`} labelAt={[310, 87]} />
      <Callout at={[206, 152]} to={[176, 104]} text="Diamond" />
      <Callout at={[222, 38]} to={[232, 83]} text="Holder" anchor="middle" />
      <Label at={[90, 150]} text="Wheel" />
    </Drawing>
  );
}
