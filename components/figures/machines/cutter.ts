import { type Point, pathThrough, polar } from "../kit/geometry";

interface Cutter {
  readonly centre: Point;
  readonly radius: number;
  readonly teeth: number;
  /** The angle at which one tooth's edge stands. */
  readonly phase: number;
  /** 1 for a cutter that turns anticlockwise, -1 for clockwise. */
  readonly sense: 1 | -1;
}

/** Path data for a milling cutter seen along its axis. */
export function cutterPath({ centre, radius, teeth, phase, sense }: Cutter): string {
  const pitch = 360 / teeth;
  const root = radius * Math.max(0.62, 1 - 2.4 / teeth);
  const outline = Array.from({ length: teeth }, (_, tooth) => phase - sense * pitch * tooth).flatMap((edge) => [
    polar(centre, root, edge),
    polar(centre, radius, edge),
    polar(centre, radius - 0.3 * (radius - root), edge - sense * 0.25 * pitch),
    polar(centre, root, edge - sense * 0.7 * pitch),
  ]);
  return `${pathThrough(outline)}Z`;
}
