import type { ReactNode } from "react";
import { between, direction, type Point, polar, Shape } from "@/components/figures/kit";

/** A tool on the right, cutting to the left with its tip at the origin. Place it with a transform. */
export const TIP: Point = [0, 0];
const RAKE = 12;
const SHEAR = 30;
const CLEARANCE = 7;
export const UP_THE_FACE = 90 - RAKE;

/** Where the shear plane meets the uncut surface. */
export const shearTop = (uncut: number): Point => polar(TIP, uncut / Math.sin((SHEAR * Math.PI) / 180), 180 - SHEAR);

export const onFace = (length: number): Point => polar(TIP, length, UP_THE_FACE);
export const onFlank = (length: number): Point => polar(TIP, length, CLEARANCE);

interface Stock {
  readonly uncut: number;
  readonly left: number;
  readonly right: number;
  readonly below: number;
}

export function SceneWork({ uncut, left, right, below }: Stock): ReactNode {
  return (
    <Shape
      className="work"
      points={[[-left, -uncut], shearTop(uncut), TIP, [right, 0], [right, below], [-left, below]]}
    />
  );
}

export function SceneTool({ face, flank }: { face: number; flank: number }): ReactNode {
  return <Shape className="tool" points={[TIP, onFace(face), [onFlank(flank)[0], onFace(face)[1]], onFlank(flank)]} />;
}

/** A continuous chip: straight while it touches the tool, then curling away through `sweep` degrees. */
export function SceneChip({ uncut, contact, sweep }: { uncut: number; contact: number; sweep: number }): ReactNode {
  const [x, y] = shearTop(uncut);
  const thickness = Math.hypot(x, y) * Math.cos(((SHEAR - RAKE) * Math.PI) / 180);
  const inner = thickness * 0.7;
  const centre = polar(onFace(contact), inner + thickness, 180 - RAKE);
  const arc = (radius: number): Point[] =>
    Array.from({ length: 17 }, (_, step) => polar(centre, radius, (sweep * step) / 16 - RAKE));
  return <Shape className="chip" points={[TIP, ...arc(inner + thickness), ...arc(inner).reverse(), [x, y]]} />;
}

/** A lens-shaped zone along a line, `bulge` wide on each side at its middle. */
export function Zone({ from, to, bulge }: { from: Point; to: Point; bulge: number }): ReactNode {
  const across = direction(from, to) + 90;
  const side = (sign: number): string => polar(between(from, to), 2 * sign * bulge, across).join(" ");
  return (
    <path
      d={`M${from.join(" ")}Q${side(1)} ${to.join(" ")}Q${side(-1)} ${from.join(" ")}Z`}
      className="solid thin tone-cutting"
      fillOpacity={0.45}
    />
  );
}
