import type { ReactNode } from "react";
import { arcPath, type Point, tidy } from "../kit";

interface CrankCircleProps {
  readonly centre: Point;
  readonly radius: number;
  /** In degrees. It lies at the bottom of the circle. */
  readonly returnAngle: number;
}

export function Pin({ at: [x, y] }: { at: Point }): ReactNode {
  return <circle cx={x} cy={y} r={3.5} className="blank" />;
}

/** The path of a crank pin, with the sector of the return stroke shaded. */
export function CrankCircle({ centre, radius, returnAngle }: CrankCircleProps): ReactNode {
  const returning = arcPath(centre, radius, 270 - returnAngle / 2, 270 + returnAngle / 2);
  return (
    <>
      <path d={`${returning}L${centre.join(" ")}Z`} className="wash tone-accent" />
      <circle cx={centre[0]} cy={centre[1]} r={tidy(radius)} className="thin" />
      <path d={returning} className="thick tone-accent" />
    </>
  );
}
