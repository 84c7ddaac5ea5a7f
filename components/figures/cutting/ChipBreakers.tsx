import type { ReactNode } from "react";
import { Arrow, Drawing, Label, type Point, polar, Shape } from "@/components/figures/kit";

const THICKNESS = 8;

interface BreakerProps {
  readonly x: number;
  readonly name: string;
  /** The top of the tool, as path data from its edge at the origin to x = 82. */
  readonly face: string;
  readonly centre: Point;
  readonly radius: number;
  /** The angles between which the chip is curled. */
  readonly curl: readonly [number, number];
  readonly children?: ReactNode;
}

function Breaker({ x, name, face, centre, radius, curl: [from, to], children }: BreakerProps): ReactNode {
  const arc = (size: number): Point[] =>
    Array.from({ length: 25 }, (_, step) => polar(centre, size, from + ((to - from) * step) / 24));
  return (
    <g transform={`translate(${x} 98)`}>
      <path d={`M-26 -88H5V-${THICKNESS}L0 0V52H-26Z`} className="work" />
      <path d={`M0 0${face}V44H6Z`} className="tool" />
      {children}
      <Shape
        className="chip"
        points={[[0, 0], ...arc(radius), ...arc(radius - THICKNESS).reverse(), [5, -THICKNESS]]}
      />
      <Arrow from={[-13, -60]} to={[-13, -22]} head={8} />
      <Label at={[28, 68]} text={name} />
    </g>
  );
}

export function ChipBreakers(): ReactNode {
  return (
    <Drawing
      width={380}
      height={180}
      description="Three tools in section, with the work moving down past them. A groove, a ground step and a clamped plate each bend the chip into a tight curl that runs back into the work."
    >
      <Breaker x={34} name="Groove" face="H8A28 28 0 0 0 40 0H82" centre={[24, -23]} radius={28} curl={[-125, 128]} />
      <Breaker x={162} name="Step" face="H38V-10H82" centre={[14, -34]} radius={34} curl={[-90, 103]} />
      <Breaker x={290} name="Clamped plate" face="H82" centre={[14, -36]} radius={36} curl={[-90, 102]}>
        <path d="M35 0L49.5 -25H82V0Z" className="machine" />
        <path d="M60 -25v-6h14v6" className="tool" />
      </Breaker>
    </Drawing>
  );
}
