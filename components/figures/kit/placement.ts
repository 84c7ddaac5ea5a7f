import { between, direction, distance, type Point, polar, radians } from "./geometry";

export type Segment = readonly [from: Point, to: Point];

/** A label stands just clear of `at`, in the direction `towards`. */
export interface Spot {
  readonly at: Point;
  readonly towards: number;
}

export interface LabelWish {
  /** One line, as for a Label. */
  readonly text: string;
  /** Best first. */
  readonly spots: readonly Spot[];
  readonly className?: string;
}

export interface Surroundings {
  readonly width: number;
  readonly height: number;
  /** Lines that a label should not lie across. */
  readonly lines: readonly Segment[];
}

interface Box {
  readonly at: Point;
  readonly halfWidth: number;
}

const HALF_HEIGHT = 9;
const GAP = 2.5;
const COST = { outside: 1000, overLabel: 300, overLine: 20 };

/** An estimate, since text cannot be measured on the server. */
function halfWidthOf(text: string): number {
  const letters = text.replace(/[$_]/g, "");
  const narrow = letters.replace(/[^ .,/°il]/g, "").length;
  return (8.2 * (letters.length - narrow) + 4.2 * narrow) / 2 + 1;
}

function boxAt({ at, towards }: Spot, halfWidth: number): Box {
  const reach = halfWidth * Math.abs(Math.cos(radians(towards))) + HALF_HEIGHT * Math.abs(Math.sin(radians(towards)));
  return { at: polar(at, reach + GAP, towards), halfWidth };
}

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.at[0] - b.at[0]) < a.halfWidth + b.halfWidth + 1 && Math.abs(a.at[1] - b.at[1]) < 2 * HALF_HEIGHT + 2;

function crosses({ at: [x, y], halfWidth }: Box, [from, to]: Segment): boolean {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const [mx, my] = between(from, to);
  const [across, up] = [halfWidth - 1, HALF_HEIGHT - 2];
  return (
    Math.abs(mx - x) < across + Math.abs(dx) / 2 &&
    Math.abs(my - y) < up + Math.abs(dy) / 2 &&
    Math.abs((mx - x) * dy - (my - y) * dx) <= across * Math.abs(dy) + up * Math.abs(dx)
  );
}

/** Each label in turn takes the first of its spots that is free, or failing that the least crowded. */
export function placeLabels(labels: readonly LabelWish[], { width, height, lines }: Surroundings): (LabelWish & Box)[] {
  const placed: (LabelWish & Box)[] = [];
  const costOf = (box: Box): number => {
    const [x, y] = box.at;
    const inside = x >= box.halfWidth && x <= width - box.halfWidth && y >= HALF_HEIGHT && y <= height - HALF_HEIGHT;
    return (
      (inside ? 0 : COST.outside) +
      COST.overLabel * placed.filter((other) => overlap(box, other)).length +
      COST.overLine * lines.filter((line) => crosses(box, line)).length
    );
  };
  for (const label of labels) {
    const boxes = label.spots.map((spot) => boxAt(spot, halfWidthOf(label.text)));
    const costs = boxes.map((box, rank) => costOf(box) + rank);
    const best = boxes[costs.indexOf(Math.min(...costs))];
    if (best) placed.push({ ...label, ...best });
  }
  return placed;
}

/** Spots all round a point, nearest first to the direction `towards`. */
export function around(at: Point, radius: number, towards: number): Spot[] {
  return [0, 45, -45, 90, -90, 135, -135, 180].map((turn) => ({
    at: polar(at, radius, towards + turn),
    towards: towards + turn,
  }));
}

/** Spots along a line, first on the side further from `awayFrom`. */
export function beside([from, to]: Segment, awayFrom: Point, shares = [0.5, 0.62, 0.38, 0.75, 0.25, 0.87]): Spot[] {
  const middle = between(from, to);
  const left = direction(from, to) + 90;
  const leftIsFurther = distance(polar(middle, 9, left), awayFrom) > distance(polar(middle, -9, left), awayFrom);
  const sides = leftIsFurther ? [left, left + 180] : [left + 180, left];
  return [
    ...sides.flatMap((towards) => shares.map((share) => ({ at: between(from, to, share), towards }))),
    ...around(middle, 18, sides[0] ?? left),
  ];
}

/** Spots for an angle's name: outwards along the bisector, then just beyond the start of its arc, then its end. */
export function withinAngle(centre: Point, radius: number, from: number, to: number): Spot[] {
  const middle = (from + to) / 2;
  const onBisector = (further: number): Spot => ({ at: polar(centre, radius + further, middle), towards: middle });
  const onwards = to > from ? 90 : -90;
  return [
    ...[0, 7, 14].map(onBisector),
    { at: polar(centre, radius, from), towards: from - onwards },
    { at: polar(centre, radius, to), towards: to + onwards },
    ...[24, 36].map(onBisector),
    ...around(polar(centre, radius, middle), 14, middle),
  ];
}
