import type { ReactNode } from "react";
import { Arrow, Callout, Drawing, Label, Line, type Point, Shape } from "../kit";

const ridges = (start: number, count: number, peak: number, valley: number): Point[] =>
  Array.from({ length: 2 * count + 1 }, (_, half) => [start + 6 * half, half % 2 ? peak : valley]);

const PLATEAUX = Array.from({ length: 9 }, (_, ridge): Point[] => {
  const x = 12 + 12 * ridge;
  return [
    [x, 116],
    [x + 1.5, 113],
    [x + 10.5, 113],
  ];
}).flat();

export function ShaftFinishing(): ReactNode {
  return (
    <Drawing
      width={440}
      height={200}
      description="Two ways to smooth a ridged surface. A superfinishing stone, lightly pressed and oscillating, cuts off the peaks and leaves flats. A burnishing ball, heavily pressed, pushes the peaks into the valleys."
    >
      <Shape points={[...PLATEAUX, ...ridges(120, 7, 104, 116), [204, 160], [12, 160]]} className="work" />
      <rect x={58} y={73} width={62} height={40} className="tool" />
      <Label at={[89, 93]} text="Stone" />
      <Shape points={[[236, 110], [330, 110], ...ridges(332, 8, 104, 116), [428, 160], [236, 160]]} className="work" />
      <Line from={[236, 126]} to={[330, 126]} className="dashed thin" />
      <circle cx={316} cy={84} r={26} className="tool" />
      <Label at={[316, 84]} text="Ball" />
      <g className="tone-accent">
        <Arrow from={[89, 48]} to={[89, 71]} />
        <Arrow from={[316, 26]} to={[316, 56]} className="thick" head={13} />
        <Arrow from={[20, 93]} to={[52, 93]} both head={8} />
        <Arrow from={[128, 88]} to={[166, 88]} />
        <Arrow from={[350, 88]} to={[388, 88]} />
        <Label at={[89, 36]} text="Light pressure" />
        <Label at={[316, 14]} text="Heavy pressure" />
        <Label at={[150, 74]} text="Feed" />
        <Label at={[372, 74]} text="Feed" />
      </g>
      <Callout at={[304, 146]} to={[270, 118]} text="Compressed layer" />
      <Label at={[108, 182]} text="Superfinishing cuts" />
      <Label at={[332, 182]} text="Burnishing squeezes" />
    </Drawing>
  );
}
