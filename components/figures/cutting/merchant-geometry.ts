import { between, degrees, type Point, point, polar, radians } from "../kit";

/** Forces in any one unit, and angles in degrees. Without a shear angle the circle lacks its third pair of forces. */
export interface Cut {
  readonly cutting: number;
  readonly thrust: number;
  readonly rake: number;
  readonly shear?: number;
}

/** Where the cutting edge is on the page, and the length drawn for one unit of force. */
export interface Frame {
  readonly edge: Point;
  readonly scale: number;
}

export const CIRCLE_WIDTH = 400;
export const CIRCLE_HEIGHT = 320;
export const FACE_LENGTH = 84;
const DIAMETER = 256;
const SMALLEST_DIAMETER = 150;
const MARGIN = 14;

/** The angle β − α, by which the resultant dips below the cutting direction. */
export const leanOf = ({ cutting, thrust }: Cut): number => degrees(Math.atan2(thrust, cutting));

export const resultantTip = ({ cutting, thrust }: Cut, { edge, scale }: Frame): Point =>
  point(edge[0] - cutting * scale, edge[1] + thrust * scale);

/** The end of the resultant's component along a direction. It lies on the circle, since the two parts are square. */
export function componentEnd(cut: Cut, { edge, scale }: Frame, along: number): Point {
  const length = Math.hypot(cut.cutting, cut.thrust) * scale;
  return polar(edge, length * Math.cos(radians(180 + leanOf(cut) - along)), along);
}

export const faceEnd = (edge: Point, rake: number): Point => polar(edge, FACE_LENGTH, 90 - rake);

/** The circle at its full size, moved down where the tool would otherwise leave the page. */
export function frameFor(cut: Cut): Frame {
  const lean = leanOf(cut);
  const rise = Math.max(0, Math.sin(radians(lean)));
  const diameter = Math.min(DIAMETER, (2 * (CIRCLE_HEIGHT - FACE_LENGTH - 3 * MARGIN)) / (1 + rise));
  const [x, y] = polar([165, CIRCLE_HEIGHT / 2], diameter / 2, lean);
  return { edge: [x, Math.max(y, FACE_LENGTH + 1.5 * MARGIN)], scale: diameter / Math.hypot(cut.cutting, cut.thrust) };
}

/** Whether a frame chosen for another cut still shows this one whole, and large enough to read. */
export function suits(frame: Frame, cut: Cut): boolean {
  const radius = (Math.hypot(cut.cutting, cut.thrust) * frame.scale) / 2;
  const [x, y] = between(frame.edge, resultantTip(cut, frame));
  const room = Math.min(x, CIRCLE_WIDTH - x, y, CIRCLE_HEIGHT - y) - MARGIN / 2;
  return 2 * radius >= SMALLEST_DIAMETER && radius <= room;
}
