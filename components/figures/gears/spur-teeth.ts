import { degrees, type Point, polar, radians } from "../kit";

export const PRESSURE_ANGLE = 20;

/** The pressure angle in degrees, and the dedendum in modules. */
export interface ToothForm {
  readonly pressureAngle: number;
  readonly dedendum: number;
}

export const STANDARD_FORM: ToothForm = { pressureAngle: PRESSURE_ANGLE, dedendum: 1.25 };

const involute = (angle: number): number => Math.tan(angle) - angle;

/** The outline of one tooth that points along `angle`, anticlockwise from root to root. */
export function spurTooth(
  centre: Point,
  module: number,
  teeth: number,
  angle: number,
  { pressureAngle, dedendum }: ToothForm = STANDARD_FORM,
): Point[] {
  const pitchRadius = (module * teeth) / 2;
  const baseRadius = pitchRadius * Math.cos(radians(pressureAngle));
  const flank = [-dedendum, -0.6, -0.3, 0, 0.25, 0.5, 0.75, 1].map((height) => {
    const radius = pitchRadius + height * module;
    const unrolled = involute(Math.acos(Math.min(1, baseRadius / radius)));
    const half = degrees(Math.PI / (2 * teeth) + involute(radians(pressureAngle)) - unrolled);
    return { radius, half: Math.max(0, half) };
  });
  return [
    ...flank.map(({ radius, half }) => polar(centre, radius, angle - half)),
    ...[...flank].reverse().map(({ radius, half }) => polar(centre, radius, angle + half)),
  ];
}

/** A whole gear, with one of its teeth pointing along `toothAt`. */
export function gearOutline(centre: Point, module: number, teeth: number, toothAt: number): Point[] {
  return Array.from({ length: teeth }, (_, tooth) =>
    spurTooth(centre, module, teeth, toothAt + (360 * tooth) / teeth),
  ).flat();
}

/** A piece of rim with `count` teeth, centred above the gear's axis. */
export function rimOutline(centre: Point, module: number, teeth: number, count: number, form = STANDARD_FORM): Point[] {
  const pitch = 360 / teeth;
  const first = 90 - (pitch * count) / 2;
  const root = module * (teeth / 2 - form.dedendum);
  const tops = Array.from({ length: count }, (_, at) =>
    spurTooth(centre, module, teeth, first + pitch * (at + 0.5), form),
  );
  const bore = Array.from({ length: 13 }, (_, at) =>
    polar(centre, root - 0.9 * module, 180 - first - (pitch * count * at) / 12),
  );
  return [polar(centre, root, first), ...tops.flat(), polar(centre, root, 180 - first), ...bore];
}
