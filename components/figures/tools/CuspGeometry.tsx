import type { ReactNode } from "react";
import {
  Angle,
  arcPath,
  Dimension,
  Drawing,
  Label,
  Line,
  type Point,
  point,
  polar,
  radians,
  Shape,
} from "@/components/figures/kit";
import { spread } from "@/components/visuals/reading";

const FLOOR = 168;
const BASE = 190;

export function RoundCusps(): ReactNode {
  const [radius, half] = [130, 38];
  const centre: Point = [170, FLOOR - radius];
  const [left, right] = [polar(centre, radius, 270 - half), polar(centre, radius, 270 + half)];
  const feed = right[0] - left[0];
  const profile = spread(12, 328, 159).map((x) => {
    const offset = x - centre[0] - feed * Math.round((x - centre[0]) / feed);
    return point(x, centre[1] + Math.sqrt(radius ** 2 - offset ** 2));
  });
  return (
    <Drawing
      width={370}
      height={226}
      description="Arcs left by a round nose. A right-angled triangle joins the centre of the nose, a cusp and the middle of the chord: its sides are the nose radius, half the feed, and the radius less the height of the cusp."
    >
      <Label at={[170, 12]} text="Rounded tool" />
      <Shape points={[...profile, [328, BASE], [12, BASE]]} className="work" />
      <path d={arcPath(centre, radius, 195, 345)} className="dashed" />
      <Shape points={[centre, [centre[0], right[1]], right]} className="tone-accent" />
      <Label at={[226, 84]} text="$r_n$" className="tone-accent" />
      <Label at={[164, 96]} text="$r_n$ − $R_t$" anchor="end" className="tone-accent" />
      <Label at={[200, right[1] - 11]} text="$f$/2" className="tone-accent" />
      <Line from={right} to={[332, right[1]]} className="thin" />
      <Dimension from={[330, right[1]]} to={[330, FLOOR]} offset={8} text="$R_t$" />
      <Dimension from={[left[0], BASE]} to={[right[0], BASE]} offset={-12} text="$f$" />
    </Drawing>
  );
}

export function SharpCusps(): ReactNode {
  const [side, end, height] = [30, 24, 56];
  const [before, after] = [height * Math.tan(radians(side)), height / Math.tan(radians(end))];
  const tip: Point = [12 + before + after + before, FLOOR];
  const peak = FLOOR - height;
  const profile = [0, 1].flatMap((place) => {
    const start = 12 + place * (before + after);
    return [point(start, peak), point(start + before, FLOOR), point(start + before + after, peak)];
  });
  const last = 12 + 2 * (before + after);
  const [heel, toe] = [polar(tip, 130, 90 + side), polar(tip, 150, end)];
  return (
    <Drawing
      width={370}
      height={226}
      description="Triangles left by a sharp tool. The steep side of each is formed by the side cutting edge and the long side by the end cutting edge. Together they span one feed."
    >
      <Label at={[170, 12]} text="Sharp tool" />
      <Shape points={[...profile, point(last, BASE), [12, BASE]]} className="work" />
      <Shape points={[tip, heel, [heel[0], 32], [toe[0], 32], toe]} className="tool" />
      <g className="tone-accent">
        <Line from={tip} to={polar(tip, 84, 90)} className="thin dashed" />
        <Line from={tip} to={point(last, FLOOR)} className="thin dashed" />
        <Angle centre={tip} radius={62} from={90} to={90 + side} text="$ψ$" />
        <Angle centre={tip} radius={70} from={0} to={end} text="$ψ_e$" />
      </g>
      <Dimension from={point(last, peak)} to={point(last, FLOOR)} offset={12} text="$R_t$" />
      <Dimension from={point(tip[0] - before, BASE)} to={point(last, BASE)} offset={-12} text="$f$" />
    </Drawing>
  );
}
