/** Lengths in any one unit. */
export interface Lever {
  readonly crankRadius: number;
  readonly centreDistance: number;
  readonly leverLength: number;
}

const pinToPivot = ({ crankRadius, centreDistance }: Lever, turned: number): number =>
  Math.hypot(crankRadius * Math.sin(turned), centreDistance + crankRadius * Math.cos(turned));

/** How far the lever's end is beyond mid-stroke, once the crank has `turned` from the top, in radians. */
export function ramPosition(lever: Lever, turned: number): number {
  return (lever.leverLength * lever.crankRadius * Math.sin(turned)) / pinToPivot(lever, turned);
}

/** The ram's advance for each radian of the crank: negative on the return. */
export function ramSlope(lever: Lever, turned: number): number {
  const { crankRadius, centreDistance, leverLength } = lever;
  const cos = Math.cos(turned);
  const swing = crankRadius * (crankRadius + centreDistance * cos);
  return (leverLength * swing * (centreDistance + crankRadius * cos)) / pinToPivot(lever, turned) ** 3;
}
