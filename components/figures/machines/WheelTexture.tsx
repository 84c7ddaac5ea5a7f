import type { ReactNode } from "react";
import type { WheelMarking } from "@/lib/setups/wheel-marking";
import { Drawing } from "../kit/Drawing";
import { type Point, pathThrough, point, tidy } from "../kit/geometry";
import { grainPath, scatter } from "./grain";

const WIDTH = 440;
const HEIGHT = 120;
const USUAL_STRUCTURE = 6;

/** A sketch of the inside of a wheel. Grain sizes are compressed, so that every grit can be seen. */
export function WheelTexture({ marking }: { marking: WheelMarking }): ReactNode {
  const { grit, hardness, structure = USUAL_STRUCTURE } = marking;
  const radius = Math.max(5, 20 * (24 / grit) ** 0.45);
  const pitch = radius * (2 + 0.09 * structure);
  const grainAt = (row: number, column: number): Point =>
    point(
      pitch * (column - (row % 2) / 2 + 0.2 * scatter(row * 31 + column)),
      pitch * (0.87 * row + 0.2 * scatter(row + column * 17)),
    );

  let grains = "";
  let posts = "";
  for (let row = 0; row < HEIGHT / (0.87 * pitch) + 1; row++) {
    for (let column = 0; column < WIDTH / pitch + 2; column++) {
      const centre = grainAt(row, column);
      grains += grainPath(centre, radius, row * 23 + column);
      posts += pathThrough([grainAt(row, column + 1), centre, grainAt(row + 1, column)]);
    }
  }

  return (
    <Drawing
      width={WIDTH}
      height={HEIGHT}
      description="The wheel magnified: angular grains joined by posts of bond, with pores between. A higher grit number gives smaller grains, a harder grade thicker posts, and a higher structure number wider pores."
    >
      <path d={posts} className="tone-accent" strokeWidth={tidy(radius * (0.08 + 0.85 * hardness))} />
      <path d={grains} className="tool" />
    </Drawing>
  );
}
