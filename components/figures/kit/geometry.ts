/** Drawing coordinates: x to the right, y down. Angles are degrees, anticlockwise on the page from +x. */
export type Point = readonly [x: number, y: number];

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
export const degrees = (radians: number): number => (radians * 180) / Math.PI;

/** Two decimals keep markup short, and the same on the server and in any browser. */
export const tidy = (value: number): number => Math.round(value * 100) / 100;

export const point = (x: number, y: number): Point => [tidy(x), tidy(y)];

export function polar([x, y]: Point, radius: number, angle: number): Point {
  return point(x + radius * Math.cos(radians(angle)), y - radius * Math.sin(radians(angle)));
}

export function between(from: Point, to: Point, share = 0.5): Point {
  return point(from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share);
}

export const distance = (from: Point, to: Point): number => Math.hypot(to[0] - from[0], to[1] - from[1]);

export const direction = (from: Point, to: Point): number => degrees(Math.atan2(from[1] - to[1], to[0] - from[0]));

/** Path data through the points. Append "Z" to close it. */
export function pathThrough(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${tidy(x)} ${tidy(y)}`).join("L")}`;
}

/** Path data for an arc of less than a full turn. */
export function arcPath(centre: Point, radius: number, from: number, to: number): string {
  const flags = `${Math.abs(to - from) > 180 ? 1 : 0} ${to > from ? 0 : 1}`;
  return `M${polar(centre, radius, from).join(" ")}A${tidy(radius)} ${tidy(radius)} 0 ${flags} ${polar(centre, radius, to).join(" ")}`;
}
