import type { ReactNode } from "react";
import { Arrow, Dimension, Drawing, Label, Line, Shape, tidy } from "../kit";

interface TurnedBarProps {
  /** The final diameter over the initial. */
  readonly ratio: number;
  /** The tool is drawn in the first of these equal passes, and the others are dashed. */
  readonly passes?: number;
  readonly labels: Readonly<Record<"initial" | "final" | "depth" | "feed" | "speed", string>>;
  readonly description: string;
}

const [AXIS, RADIUS] = [108, 66];
const [CHUCK, SHOULDER, END] = [56, 220, 318];
/** Closer than this, the lines of the passes would merge. */
const CLOSEST_PASSES = 2.5;

/** A bar in mid-cut, seen from above. Its diameters are to scale, and its length is not. */
export function TurnedBar({ ratio, passes = 1, labels, description }: TurnedBarProps): ReactNode {
  const depth = (RADIUS * (1 - ratio)) / passes;
  const [outer, cut, last] = [RADIUS, tidy(RADIUS - depth), tidy(RADIUS * ratio)];
  const laterPasses =
    depth < CLOSEST_PASSES ? [last] : Array.from({ length: passes - 1 }, (_, pass) => tidy(cut - (pass + 1) * depth));
  const [far, near] = [
    (radius: number): number => tidy(AXIS - radius),
    (radius: number): number => tidy(AXIS + radius),
  ];
  return (
    <Drawing width={440} height={246} description={description}>
      <Shape
        className="work"
        points={[
          [20, far(outer)],
          [SHOULDER, far(outer)],
          [SHOULDER, far(cut)],
          [END, far(cut)],
          [END, near(cut)],
          [SHOULDER, near(cut)],
          [SHOULDER, near(outer)],
          [20, near(outer)],
        ]}
      />
      <Line from={[SHOULDER, far(cut)]} to={[SHOULDER, near(cut)]} className="thin" />
      <path d={`M8 ${far(outer)}H${CHUCK}v-10h-20v-12H8zM8 ${near(outer)}H${CHUCK}v10h-20v12H8z`} className="machine" />
      <Line from={[8, AXIS]} to={[END + 8, AXIS]} className="centreline" />
      {passes > 1 &&
        laterPasses.map((radius) => (
          <path
            key={radius}
            d={`M${CHUCK + 10} ${far(radius)}H${END}M${CHUCK + 10} ${near(radius)}H${END}`}
            className="thin dashed tone-accent"
          />
        ))}
      <path d={`M${SHOULDER} ${near(cut)}l34 9V240h-34z`} className="tool" />
      <Dimension from={[84, near(outer)]} to={[84, far(outer)]} text={labels.initial} labelAt={[142, AXIS - 13]} />
      <Dimension from={[END, near(last)]} to={[END, far(last)]} offset={-16} text={labels.final} />
      <path d={`M${SHOULDER} ${far(outer)}H276`} className="thin" />
      <Arrow from={[268, far(outer) - 18]} to={[268, far(outer)]} head={7} className="thin" />
      <Arrow from={[268, far(cut) + 18]} to={[268, far(cut)]} head={7} className="thin" />
      <Label at={[275, far(outer) - 16]} text={labels.depth} anchor="start" />
      <g className="tone-accent">
        <Arrow from={[SHOULDER - 8, 204]} to={[SHOULDER - 58, 204]} className="thick" />
        <Label at={[SHOULDER - 8, 224]} text={labels.feed} anchor="end" />
        <Label at={[142, far(outer) - 16]} text={labels.speed} />
      </g>
    </Drawing>
  );
}
