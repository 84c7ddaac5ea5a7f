import { EPSILON, pairs } from "../geometry/segment";

/**
 * A point of a contour as a roughing cycle sees it: `along` grows in the direction of the passes, and `height` towards
 * the start point. In these terms G71 and G72, outside and inside, are one cycle.
 */
export type Spot = readonly [along: number, height: number];
export type Span = readonly [start: number, end: number];

function alongAtLevel(a: Spot, b: Spot, level: number): number {
  return a[0] + ((b[0] - a[0]) * (level - a[1])) / (b[1] - a[1]);
}

/** The stretches of `within` over which no part of the terrain reaches `level`. */
export function openSpans(terrain: readonly [Spot, Spot][], level: number, within: Span): Span[] {
  const blocked: Span[] = [];
  for (const [a, b] of terrain) {
    const [aReaches, bReaches] = [a[1] > level - EPSILON, b[1] > level - EPSILON];
    if (!aReaches && !bReaches) continue;
    const crossing = (reaching: Spot): number => (reaching[1] > level ? alongAtLevel(a, b, level) : reaching[0]);
    const [from, to] = [aReaches ? a[0] : crossing(b), bReaches ? b[0] : crossing(a)];
    blocked.push([Math.min(from, to), Math.max(from, to)]);
  }
  const open: Span[] = [];
  let [reached] = within;
  for (const [start, end] of [...blocked.sort((p, q) => p[0] - q[0]), [within[1], within[1]] as const]) {
    const stop = Math.min(start, within[1]);
    if (stop > reached + EPSILON) open.push([reached, stop]);
    reached = Math.max(reached, end);
  }
  return open;
}

/** The way up the terrain from where a pass meets it, as far as `ceiling` or the top of the slope. */
export function climb(terrain: readonly [Spot, Spot][], from: Spot, ceiling: number): Spot[] {
  const meets = ([a, b]: [Spot, Spot]): boolean =>
    a[1] <= from[1] && b[1] > from[1] && Math.abs(alongAtLevel(a, b, from[1]) - from[0]) < 1e-4;
  const way: Spot[] = [];
  const first = terrain.findIndex(meets);
  for (const [a, b] of first < 0 ? [] : terrain.slice(first)) {
    if (b[1] < a[1] - EPSILON || b[0] < a[0] - EPSILON) break;
    way.push(b[1] < ceiling ? b : [alongAtLevel(a, b, ceiling), ceiling]);
    if (b[1] >= ceiling) break;
  }
  return way;
}

/** Reads off the heights at both ends of successive stretches, none of which holds a corner. */
function surveyor(spots: readonly Spot[]): (start: number, end: number) => [number, number] {
  const pieces = pairs(spots).filter(([a, b]) => b[0] > a[0]);
  let place = 0;
  return (start, end) => {
    while ((pieces[place]?.[1][0] ?? Number.POSITIVE_INFINITY) <= start) place++;
    const piece = pieces[place];
    if (!piece || piece[0][0] > start) return [Number.NEGATIVE_INFINITY, Number.NEGATIVE_INFINITY];
    const [a, b] = piece;
    const heightAt = (along: number): number => a[1] + ((b[1] - a[1]) * (along - a[0])) / (b[0] - a[0]);
    return [heightAt(start), heightAt(end)];
  };
}

/** `path`, lifted wherever it would run below `floor`. */
export function keptAbove(path: readonly Spot[], floor: readonly Spot[]): Spot[] {
  const [first, last] = [path[0], path.at(-1)];
  if (!first || !last) return [];
  const corners = [...new Set([...path, ...floor].map(([along]) => along))];
  const stops = corners.filter((along) => along >= first[0] && along <= last[0]).sort((a, b) => a - b);
  const [onPath, onFloor] = [surveyor(path), surveyor(floor)];
  const lifted: Spot[] = [first];
  for (const [start, end] of pairs(stops)) {
    const [[p0, p1], [f0, f1]] = [onPath(start, end), onFloor(start, end)];
    lifted.push([start, Math.max(p0, f0)]);
    const share = (p0 - f0) / (p0 - f0 - (p1 - f1));
    if (share > 0 && share < 1) lifted.push([start + (end - start) * share, p0 + (p1 - p0) * share]);
    lifted.push([end, Math.max(p1, f1)]);
  }
  return last[1] > (lifted.at(-1)?.[1] ?? 0) ? [...lifted, last] : lifted;
}
