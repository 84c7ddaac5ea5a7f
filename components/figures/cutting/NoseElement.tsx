import type { ReactNode } from "react";
import {
  Angle,
  arcPath,
  Callout,
  Dimension,
  Drawing,
  Label,
  Line,
  type Point,
  polar,
  Shape,
} from "@/components/figures/kit";
import { spread } from "@/components/visuals/reading";
import { contactOf, thicknessAt } from "@/lib/models/oblique/nose";

const SHAPE = { noseRadius: 190, feed: 76, depthOfCut: 190 };
const NOW: Point = [226, 214];
const BEFORE: Point = [NOW[0] + SHAPE.feed, NOW[1]];
const ANGLE = 0.72;

const outer = (angle: number, inset = 0): Point => polar(NOW, SHAPE.noseRadius - inset, 180 - (angle * 180) / Math.PI);
const inner = (angle: number): Point => outer(angle, thicknessAt(SHAPE, angle));
const strip = (from: number, to: number): Point[] => [
  ...spread(from, to).map((angle) => outer(angle)),
  ...spread(to, from).map(inner),
];

export function NoseElement(): ReactNode {
  return (
    <Drawing
      width={380}
      height={256}
      description="The nose now, centred on O, and a revolution ago, centred one feed behind. A radius at the angle theta crosses the earlier outline at B and the present one at A. The distance AB is the uncut thickness there."
    >
      <Shape points={strip(...contactOf(SHAPE))} className="chip" />
      <Shape points={strip(ANGLE - 0.04, ANGLE + 0.04)} className="wash" />
      <path d={arcPath(BEFORE, SHAPE.noseRadius, 72, 180)} className="dashed" />
      <path d={arcPath(NOW, SHAPE.noseRadius, 62, 180)} className="thick" />
      <Line from={outer(0)} to={BEFORE} className="thin" />
      <Line from={NOW} to={outer(ANGLE)} className="tone-accent" />
      <Line from={BEFORE} to={inner(ANGLE)} className="tone-accent" />
      <Angle centre={NOW} radius={38} from={180 - (ANGLE * 180) / Math.PI} to={180} text="$θ$" />
      <Dimension from={NOW} to={BEFORE} offset={-16} text="$f$" />
      <Label at={[NOW[0] - 12, NOW[1] + 13]} text="O" />
      <Label at={[BEFORE[0] + 15, NOW[1]]} text="O′" />
      <Label at={outer(ANGLE, -14)} text="A" />
      <Label at={[inner(ANGLE)[0] + 20, inner(ANGLE)[1] - 8]} text="B" />
      <Label at={[226, 158]} text="$r_n$" />
      <Callout at={[76, 36]} to={outer(1)} text="Now" />
      <Callout at={[290, 92]} to={polar(BEFORE, SHAPE.noseRadius, 118)} text={"A revolution\nago"} anchor="middle" />
    </Drawing>
  );
}
