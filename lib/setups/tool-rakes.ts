/** The slopes of the rake face along and across the shank, in radians. */
export interface ShankRakes {
  readonly backRake: number;
  readonly sideRake: number;
}

/** The slopes of the same face along and across the cutting edge. */
export interface EdgeRakes {
  readonly inclinationAngle: number;
  readonly orthogonalRake: number;
  readonly normalRake: number;
}

const { atan, cos, sin, tan } = Math;

/** The slopes are components of one vector, so turning the edge through `edgeAngle` rotates them. */
export function edgeRakes({ backRake, sideRake }: ShankRakes, edgeAngle: number): EdgeRakes {
  const inclinationAngle = atan(tan(backRake) * cos(edgeAngle) - tan(sideRake) * sin(edgeAngle));
  const orthogonalRake = atan(tan(sideRake) * cos(edgeAngle) + tan(backRake) * sin(edgeAngle));
  return { inclinationAngle, orthogonalRake, normalRake: atan(tan(orthogonalRake) * cos(inclinationAngle)) };
}

export function shankRakes(
  { inclinationAngle, orthogonalRake }: Omit<EdgeRakes, "normalRake">,
  edgeAngle: number,
): ShankRakes {
  return {
    backRake: atan(tan(inclinationAngle) * cos(edgeAngle) + tan(orthogonalRake) * sin(edgeAngle)),
    sideRake: atan(tan(orthogonalRake) * cos(edgeAngle) - tan(inclinationAngle) * sin(edgeAngle)),
  };
}
