import type { ChartPoint } from "@/components/charts/chart";
import { spread } from "./reading";

const known = (values: readonly (number | undefined)[]): number[] => values.filter((value) => value !== undefined);

/** Lives in seconds, evenly spaced on a log scale, reaching a little beyond those that a chart marks. */
export function livesAround(marked: readonly (number | undefined)[], count: number): number[] {
  const lives = known(marked).length ? known(marked) : [600, 3600];
  return spread(Math.log(Math.min(...lives) / 2.5), Math.log(Math.max(...lives) * 2), count).map(Math.exp);
}

export const isPlottable = (point: ChartPoint): boolean => point.every((value) => Number.isFinite(value) && value > 0);
