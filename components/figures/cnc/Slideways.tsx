import type { ReactNode } from "react";
import { Arrow, Drawing, Label, point } from "@/components/figures/kit";

function Way({ x, name, children }: { x: number; name: string; children: ReactNode }): ReactNode {
  return (
    <g transform={`translate(${x} 30)`}>
      <rect y={62} width={116} height={26} className="machine" />
      {children}
      <Label at={[58, 75]} text="Bed" size={13} />
      <Label at={[58, 104]} text={name} />
    </g>
  );
}

const CIRCUIT = [32, 45, 58, 71, 84]
  .flatMap((x) => [point(x, 56), point(x, 30)])
  .concat([point(21, 43), point(95, 43)]);

export function Slideways(): ReactNode {
  return (
    <Drawing
      width={384}
      height={150}
      description="Three slides in section. One rests on a strip of low-friction plastic, one on a circuit of recirculating balls, and one floats on oil pumped into a pocket."
    >
      <Way x={6} name="Plastic-lined">
        <rect x={10} y={14} width={96} height={42} className="work" />
        <rect x={10} y={56} width={96} height={6} className="solid tone-accent" />
        <Label at={[58, 35]} text="Slide" size={13} />
      </Way>
      <Way x={134} name="Rolling">
        <rect x={10} y={14} width={96} height={42} className="work" />
        <rect x={14} y={23} width={88} height={39} rx={19} className="blank thin" />
        <rect x={28} y={37} width={60} height={13} rx={6} className="work thin" />
        {CIRCUIT.map(([x, y]) => (
          <circle key={`${x} ${y}`} cx={x} cy={y} r={5.4} className="solid tone-accent" />
        ))}
      </Way>
      <Way x={262} name="Hydrostatic">
        <rect x={10} y={14} width={96} height={44} className="work" />
        <path d="M6 61.5V58.5H28V46H55V14H61V46H88V58.5H110V61.5Z" className="solid thin tone-accent" />
        <Arrow from={[58, -14]} to={[58, 12]} head={8} className="tone-accent" />
        <Label at={[66, -6]} text="Oil" anchor="start" size={13} />
      </Way>
    </Drawing>
  );
}
