import type { ReactNode } from "react";
import { Arrow, Dimension, Drawing, Label, polar, Turn, tidy } from "../kit";

interface FacedEndProps {
  /** The inner diameter over the outer: 0 for a solid face. */
  readonly ratio: number;
  readonly labels: Readonly<Record<"outer" | "inner" | "feed" | "speed", string>>;
}

const [X, Y, RADIUS] = [250, 122, 92];
const TURNS = 4;

/** The end of a bar from the tailstock, half faced, with the tool's spiral path much opened out. */
export function FacedEnd({ ratio, labels }: FacedEndProps): ReactNode {
  const bore = tidy(RADIUS * ratio);
  const reached = tidy((RADIUS + bore) / 2);
  // The work turns anticlockwise, so the path already cut runs that way from the tool.
  const spiral = Array.from({ length: 72 * TURNS + 1 }, (_, step) =>
    polar([X, Y], reached + ((RADIUS - reached) * step) / (72 * TURNS), 180 + 5 * step),
  );
  return (
    <Drawing
      width={440}
      height={262}
      description={`The ${bore ? "ring-shaped" : "solid"} end of the work. The tool feeds along one radius, from the rim to the ${bore ? "bore" : "centre"}, and leaves a spiral.`}
    >
      <circle cx={X} cy={Y} r={RADIUS} className="work" />
      <circle cx={X} cy={Y} r={reached} className="chip" />
      {bore > 0 && <circle cx={X} cy={Y} r={bore} className="blank" />}
      <polyline points={spiral.join(" ")} className="thin tone-muted" />
      <path d={`M${X - 8} ${Y}h16M${X} ${Y - 8}v16`} className="thin" />
      <path d={`M${X - reached} ${Y}l-6 26H70v-26z`} className="tool" />
      <Dimension from={[X - RADIUS, Y]} to={[X + RADIUS, Y]} offset={-RADIUS - 16} text={labels.outer} />
      {bore > 0 && (
        <Dimension
          from={[X, Y + bore]}
          to={[X, Y - bore]}
          offset={-RADIUS - 10}
          text={labels.inner.replace(" = ", " =\n")}
        />
      )}
      <g className="tone-accent">
        <Arrow from={[80, Y - 14]} to={[136, Y - 14]} className="thick" />
        <Label at={[140, Y - 34]} text={labels.feed} anchor="end" />
        <Turn centre={[X, Y]} radius={RADIUS + 12} from={105} to={145} />
        <Label at={[X - 70, 24]} text={labels.speed} anchor="end" />
      </g>
    </Drawing>
  );
}
