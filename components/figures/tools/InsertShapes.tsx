import type { ReactNode } from "react";
import { Arrow, Drawing, Label, type Point, polar, Shape } from "@/components/figures/kit";

function rhombus(corner: number, side: number): Point[] {
  const right = polar([0, 0], side, 90 - corner / 2);
  return [[0, 0], right, [0, 2 * right[1]], [-right[0], right[1]]];
}

const INSERTS: readonly { name: string; x: number; outline: readonly Point[]; hole: number }[] = [
  { name: "90°", x: 108, outline: rhombus(90, 44), hole: 31.1 },
  { name: "80°", x: 178, outline: rhombus(80, 44), hole: 33.7 },
  { name: "60°", x: 246, outline: [[0, 0], polar([0, 0], 60, 60), polar([0, 0], 60, 120)], hole: 34.6 },
  { name: "55°", x: 308, outline: rhombus(55, 46), hole: 40.8 },
  { name: "35°", x: 358, outline: rhombus(35, 50), hole: 47.7 },
];

export function InsertShapes(): ReactNode {
  return (
    <Drawing
      width={390}
      height={180}
      description="Inserts in order of corner angle: round, square, 80 degree rhombus, triangle, 55 and 35 degree rhombuses. The corner is strongest at the round end and reaches into the tightest places at the other."
    >
      <circle cx={38} cy={79} r={25} className="tool" />
      <circle cx={38} cy={79} r={6} className="blank" />
      <Label at={[38, 119]} text="Round" />
      {INSERTS.map(({ name, x, outline, hole }) => (
        <g key={name} transform={`translate(${x} 104)`}>
          <Shape points={outline} className="tool" />
          <circle cy={-hole} r={6} className="blank" />
          <Label at={[0, 15]} text={name} />
        </g>
      ))}
      <Arrow from={[14, 144]} to={[376, 144]} both className="tone-accent" />
      <Label at={[14, 163]} text="Stronger corner" anchor="start" />
      <Label at={[376, 163]} text="Better reach, less chatter" anchor="end" />
    </Drawing>
  );
}
