import type { ReactNode } from "react";
import { Callout, Drawing, Label, Line, type Point, pathThrough, point } from "@/components/figures/kit";
import { SketchAxes } from "./SketchAxes";

const LEFT = 34;
const BOTTOM = 205;
const LIMIT = 90;

/** Wear over its limit, at a share of the life: a quick start, a steady climb and a runaway. It is 1 at 1. */
const wear = (age: number): number => 0.3 * (1 - Math.exp(-age * 22)) + 0.62 * age + 0.08 * age ** 11;

const onCurve = (life: number, age: number): Point => point(LEFT + life * age, BOTTOM - (BOTTOM - LIMIT) * wear(age));

const curve = (life: number): Point[] => Array.from({ length: 60 }, (_, step) => onCurve(life, step / 50));

const SPEEDS = [
  { name: "Fast", life: 70 },
  { name: "Medium", life: 150 },
  { name: "Slow", life: 280 },
];

export function WearCurves(): ReactNode {
  return (
    <Drawing
      width={400}
      height={252}
      description="Flank wear against cutting time at three speeds. Each curve rises quickly, then steadily, then runs away. The faster the cut, the sooner its curve crosses the wear limit, and the time of crossing is the tool life."
    >
      <SketchAxes
        origin={[LEFT, BOTTOM]}
        reach={[392, 8]}
        across="Cutting time"
        up="Flank wear VB"
        ticks={SPEEDS.map(({ life }, place) => [LEFT + life, `$T_${place + 1}$`])}
      />
      <Line from={[LEFT, LIMIT]} to={[388, LIMIT]} className="dashed tone-cutting" />
      <Label at={[388, LIMIT + 12]} text="Limit" anchor="end" className="tone-cutting" />
      {SPEEDS.map(({ name, life }) => (
        <g key={name}>
          <path d={pathThrough(curve(life))} className="thick tone-accent" />
          <Line from={[LEFT + life, LIMIT]} to={[LEFT + life, BOTTOM]} className="thin dashed" />
          <Label at={[LEFT + life * 1.18, 18]} text={name} />
        </g>
      ))}
      <Callout at={[68, 190]} to={onCurve(280, 0.04)} text="I" />
      <Callout at={[246, 150]} to={onCurve(280, 0.7)} text="II" anchor="middle" />
      <Callout at={[326, 50]} to={onCurve(280, 1.12)} text="III" />
    </Drawing>
  );
}
