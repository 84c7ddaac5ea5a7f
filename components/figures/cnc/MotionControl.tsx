import type { ReactNode } from "react";
import { Arrow, Drawing, Label, type Point } from "@/components/figures/kit";

const HOLES: readonly Point[] = [
  [20, 84],
  [56, 84],
  [96, 62],
  [36, 24],
];

function Plate({ x, name, children }: { x: number; name: string; children: ReactNode }): ReactNode {
  return (
    <g transform={`translate(${x} 8)`}>
      <rect width={116} height={108} className="work" />
      <g className="tone-accent">{children}</g>
      <Label at={[58, 124]} text={name} />
    </g>
  );
}

export function MotionControl(): ReactNode {
  return (
    <Drawing
      width={384}
      height={146}
      description="Three plates. Point-to-point control visits four holes by dog-leg moves. Straight-cut control mills a path whose sides are parallel to the axes. Contouring control mills slopes and arcs."
    >
      <Plate x={6} name="Point to point">
        <path d="M56 84L78 62H96L58 24H36" className="dashed" />
        <Arrow from={[20, 84]} to={[49, 84]} head={8} />
        {HOLES.map(([x, y]) => (
          <circle key={x} cx={x} cy={y} r={6} className="blank thick" />
        ))}
      </Plate>
      <Plate x={134} name="Straight cut">
        <path d="M20 88H96V54H64V22H20Z" className="thick" />
      </Plate>
      <Plate x={262} name="Contouring">
        <path d="M18 88H76A22 22 0 0 0 89.2 48.4L53.2 21.4A22 22 0 0 0 18 39Z" className="thick" />
      </Plate>
    </Drawing>
  );
}
