import type { ShankRakes } from "../../setups/tool-rakes";

/** In SI. */
export interface NoseShape {
  readonly noseRadius: number;
  readonly feed: number;
  readonly depthOfCut: number;
}

export interface NoseCut extends NoseShape, ShankRakes {
  readonly shearStress: number;
  readonly normalShearAngle: number;
  readonly normalFrictionAngle: number;
  readonly tangentialEdgeCoefficient: number;
  readonly feedEdgeCoefficient: number;
  readonly radialEdgeCoefficient: number;
}

/** Along the cutting speed, towards the axis of the work, and against the feed. */
export type Axis = "x" | "y" | "z";

export const NOSE_INPUTS = [
  "backRake",
  "sideRake",
  "shearStress",
  "normalShearAngle",
  "normalFrictionAngle",
  "tangentialEdgeCoefficient",
  "feedEdgeCoefficient",
  "radialEdgeCoefficient",
  "noseRadius",
  "feed",
  "depthOfCut",
] as const satisfies readonly (keyof NoseCut)[];

const { acos, asin, atan2, cos, max, min, PI, sin, sqrt, tan } = Math;

/** Nodes and weights of the six-point Gauss-Legendre rule on −1 to 1. */
const GAUSS_POINTS = [-1, 1].flatMap((sign) => [
  [sign * 0.238619186083197, 0.467913934572691] as const,
  [sign * 0.661209386466265, 0.360761573048139] as const,
  [sign * 0.932469514203152, 0.17132449237917] as const,
]);

export function noseCutOf(si: (name: string) => number): NoseCut {
  const cut = {} as Record<keyof NoseCut, number>;
  for (const name of NOSE_INPUTS) cut[name] = si(name);
  return cut;
}

/** Where the nose starts and stops cutting, measured round it from the direction of feed. */
export function contactOf({ noseRadius, feed, depthOfCut }: NoseShape): readonly [from: number, to: number] {
  return [asin(max(0, 1 - depthOfCut / noseRadius)), PI - acos(feed / (2 * noseRadius))];
}

/** Along a radius of the nose: up to the last revolution's cut or, in a shallow cut, to the surface if that is nearer. */
export function thicknessAt({ noseRadius, feed, depthOfCut }: NoseShape, angle: number): number {
  const toLastCut = noseRadius + feed * cos(angle) - sqrt(max(0, noseRadius ** 2 - (feed * sin(angle)) ** 2));
  const toSurface = depthOfCut < noseRadius ? noseRadius - (noseRadius - depthOfCut) / sin(angle) : Infinity;
  return max(0, min(toLastCut, toSurface));
}

/** The force on each unit length of edge. The element at an angle is a straight edge set at that angle. */
export function loadsOf(cut: NoseCut): (angle: number) => Record<Axis, number> {
  const [back, side] = [tan(cut.backRake), tan(cut.sideRake)];
  const [sinShear, cosShear] = [sin(cut.normalShearAngle), cos(cut.normalShearAngle)];
  const [sinFriction, cosFriction] = [sin(cut.normalFrictionAngle), cos(cut.normalFrictionAngle)];
  // The oblique model's formulas, kept in slopes: a backward solution runs this many thousands of times.
  return (angle) => {
    const [sine, cosine] = [sin(angle), cos(angle)];
    const tanInclination = back * cosine - side * sine;
    const secInclination = sqrt(1 + tanInclination ** 2);
    const tanRake = (side * cosine + back * sine) / secInclination;
    const cosRake = 1 / sqrt(1 + tanRake ** 2);
    const cosLean = (cosFriction + sinFriction * tanRake) * cosRake;
    const sinLean = (sinFriction - cosFriction * tanRake) * cosRake;
    const sideways = tanInclination * sinFriction;
    const shearing =
      (cut.shearStress * thicknessAt(cut, angle)) /
      (sinShear * sqrt((cosShear * cosLean - sinShear * sinLean) ** 2 + sideways ** 2));
    const tangential = shearing * (cosLean + tanInclination * sideways) + cut.tangentialEdgeCoefficient;
    const feed = shearing * sinLean * secInclination + cut.feedEdgeCoefficient;
    const radial = shearing * (cosLean * tanInclination - sideways) + cut.radialEdgeCoefficient;
    return { x: tangential, y: radial * cosine - feed * sine, z: feed * cosine + radial * sine };
  };
}

/** The ends of stretches short enough for the rule. They close in on the places where the thickness changes fast. */
function stretchEnds(shape: NoseShape): number[] {
  const { noseRadius, feed, depthOfCut } = shape;
  const [from, to] = contactOf(shape);
  const ends = [from, PI / 2, to];
  if (feed > 0.4 * noseRadius) ends.push(...[-0.5, -0.1, 0.1].map((offset) => PI / 2 + offset));
  const centreHeight = noseRadius - depthOfCut;
  if (centreHeight > 0) {
    // In a shallow cut the chip is thickest where the last revolution's cut meets the surface.
    const corner = atan2(centreHeight, sqrt(noseRadius ** 2 - centreHeight ** 2) - feed);
    for (let end = corner; end > from && end > 1e-4; end /= 3) ends.push(end);
  }
  return ends.filter((end) => end >= from && end <= to).sort((a, b) => a - b);
}

export function noseForce(cut: NoseCut, axis: Axis): number {
  if (cut.feed > cut.noseRadius * (1 + 1e-9)) return Number.NaN;
  const loadAt = loadsOf(cut);
  const ends = stretchEnds(cut);
  let force = 0;
  for (const [place, to] of ends.entries()) {
    const half = (to - (ends[place - 1] ?? to)) / 2;
    if (half === 0) continue;
    for (const [node, weight] of GAUSS_POINTS) force += weight * half * loadAt(to - half + half * node)[axis];
  }
  return force * cut.noseRadius;
}
