import type { ReactNode } from "react";
import { Angle, Arrow, Dimension, degrees, Label, Line, type Point, Shape } from "../kit";

export const TAPER_WIDTH = 420;

/** Lengths in any one unit. `overall` is the length between centres, where that is known. */
export interface Taper {
  readonly large: number;
  readonly small: number;
  readonly length: number;
  readonly overall?: number;
}

export const halfAngleOf = ({ large, small, length }: Taper): number => degrees(Math.atan2(large - small, 2 * length));

/** The part's outline about the middle of its left face, with the small end on the right. */
export function taperOutline({ large, small, length, overall = length }: Taper, scale: number): Point[] {
  const side: Point[] = [
    [0, large / 2],
    [overall - length, large / 2],
    [overall, small / 2],
  ];
  const mirrored = side.map(([x, y]): Point => [x, -y]).reverse();
  return [...side, ...mirrored].map(([x, y]) => [x * scale, y * scale]);
}

const scaleOf = ({ large, length, overall = length }: Taper): number => Math.min(280 / overall, 110 / large);
const hasShank = ({ length, overall = length }: Taper): boolean => overall > length;
const TOP = 30;

export const taperPartHeight = (taper: Taper): number =>
  Math.round(TOP + Math.max(taper.large * scaleOf(taper), 24) + (hasShank(taper) ? 78 : 46));

/** The dimensioned part, to scale. `label` gives the text for a variable of the taper model. */
export function TaperPart({ taper, label }: { taper: Taper; label: (name: string) => string }): ReactNode {
  const { large, small, length, overall = length } = taper;
  const scale = scaleOf(taper);
  const [left, right] = [TAPER_WIDTH / 2 - (overall * scale) / 2, TAPER_WIDTH / 2 + (overall * scale) / 2];
  const shoulder = right - length * scale;
  const radius = (large * scale) / 2;
  const axis = TOP + Math.max(radius, 12);
  const [top, bottom] = [axis - radius, axis + radius];
  const diameter = (name: string, face: number, size: number, way: 1 | -1): ReactNode => {
    const half = (size * scale) / 2;
    const x = face + 12 * way;
    const text = label(name).replace(" = ", "\n");
    return (
      <g className="thin">
        {[-half, half].map((y, place) => (
          <Line key={place} from={[face + 2 * way, axis + y]} to={[x + 4 * way, axis + y]} />
        ))}
        <Arrow from={[x, axis - half]} to={[x, axis + half]} both head={7} />
        <Label
          at={[x + 5 * way, axis - (text.includes("\n") ? 8 : 0)]}
          text={text}
          size={13}
          anchor={way > 0 ? "start" : "end"}
        />
      </g>
    );
  };
  return (
    <>
      <Shape points={taperOutline(taper, scale).map(([x, y]) => [left + x, axis + y])} className="work" />
      <Line from={[shoulder, top]} to={[shoulder, bottom]} className="thin" />
      <Line from={[left - 6, axis]} to={[right + 6, axis]} className="centreline" />
      <g className="tone-accent">
        <Line from={[shoulder, top]} to={[right + 4, top]} className="thin dashed" />
        <Angle centre={[shoulder, top]} radius={0.85 * length * scale} from={-halfAngleOf(taper)} to={0} />
        <Label at={[shoulder + 0.85 * length * scale, top - 13]} text={label("halfAngle")} />
      </g>
      {diameter("largeDiameter", left, large, -1)}
      {diameter("smallDiameter", right, small, 1)}
      <Line from={[right, axis + (small * scale) / 2]} to={[right, bottom]} className="thin" />
      <Dimension from={[shoulder, bottom]} to={[right, bottom]} offset={-18} text={label("taperLength")} />
      {hasShank(taper) && (
        <Dimension from={[left, bottom]} to={[right, bottom]} offset={-50} text={label("workLength")} />
      )}
    </>
  );
}
