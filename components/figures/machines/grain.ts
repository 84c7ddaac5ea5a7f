import { type Point, pathThrough, polar } from "../kit/geometry";

/** A repeatable number from 0 to 1, so that a drawing is the same on the server and in the browser. */
export const scatter = (seed: number): number => ((seed * seed * 37 + seed * 101 + 13) % 97) / 97;

/** Path data for an angular grain of abrasive. Each seed gives a different one. */
export function grainPath(centre: Point, radius: number, seed: number): string {
  const corners = [0, 1, 2, 3, 4].map((corner) =>
    polar(
      centre,
      radius * (0.8 + 0.3 * scatter(seed + 7 * corner)),
      72 * corner + 47 * seed + 25 * scatter(seed + corner),
    ),
  );
  return `${pathThrough(corners)}Z`;
}
