import type { ReactNode } from "react";
import {
  between,
  Dimension,
  Drawing,
  degrees,
  direction,
  Label,
  Line,
  type Point,
  point,
  polar,
  radians,
  Shape,
  Turn,
} from "../kit";
import { CrankCircle, Pin } from "./CrankCircle";
import { type Lever, ramPosition } from "./lever-motion";

const PIVOT: Point = [220, 325];
const REACH = 235;
/** Beyond this ratio of crank to centre distance the lever swings out of the picture. */
export const WIDEST_SWING = 0.82;

interface SlottedLeverProps {
  readonly lever: Lever;
  /** Degrees clockwise from the top. With it, the moving parts are drawn in that position. */
  readonly turned?: number;
  readonly labels: { readonly stroke: string; readonly lengths: string; readonly angles: string };
  readonly description: string;
}

function MovingParts({ lever, centre, turned }: { lever: Lever; centre: Point; turned: number }): ReactNode {
  const pin = polar(centre, lever.crankRadius, 90 - turned);
  const along = direction(PIVOT, pin);
  const end = polar(PIVOT, lever.leverLength, along);
  const bar = (from: Point, to: Point, half: number): Point[] => [
    polar(from, half, along + 90),
    polar(to, half, along + 90),
    polar(to, half, along - 90),
    polar(from, half, along - 90),
  ];
  const [x] = point(PIVOT[0] + ramPosition(lever, radians(turned)), 0);
  return (
    <>
      <path d={`M${x} 50h-70v20h61v66h18v-66h66v-20z`} className="machine" />
      <path d={`M${x} 82v48`} className="thin" />
      <path d={`M${x} 70m62 0v26l11 8v-34z`} className="tool" />
      <Label at={[x - 40, 60]} text="Ram" size={13} />
      <Shape points={bar(polar(PIVOT, -8, along), polar(end, 8, along), 8)} className="machine" />
      <Shape points={bar(polar(PIVOT, 30, along), polar(end, -14, along), 4)} className="blank thin" />
      <Shape points={bar(polar(pin, -11, along), polar(pin, 11, along), 7)} className="tool" />
      <Line from={centre} to={pin} className="thick" />
      <Pin at={pin} />
      <Pin at={end} />
    </>
  );
}

/** A crank and slotted lever to scale, with the lever at both ends of its swing. */
export function SlottedLever({ lever, turned, labels, description }: SlottedLeverProps): ReactNode {
  const scale = REACH / Math.max(lever.leverLength, lever.centreDistance + lever.crankRadius);
  const drawn: Lever = {
    crankRadius: scale * lever.crankRadius,
    centreDistance: scale * lever.centreDistance,
    leverLength: scale * lever.leverLength,
  };
  const centre = polar(PIVOT, drawn.centreDistance, 90);
  const swing = degrees(Math.asin(lever.crankRadius / lever.centreDistance));
  const [back, front] = [polar(PIVOT, drawn.leverLength, 90 + swing), polar(PIVOT, drawn.leverLength, 90 - swing)];
  const tangent = polar(centre, drawn.crankRadius, -swing);
  const isStill = turned === undefined;
  const top = isStill ? 40 : 0;
  return (
    <Drawing width={440} height={345 - top} description={description}>
      <g transform={`translate(0 ${-top})`}>
        <CrankCircle centre={centre} radius={drawn.crankRadius} returnAngle={180 - 2 * swing} />
        <Turn centre={centre} radius={drawn.crankRadius + 9} from={150} to={112} />
        <Line from={PIVOT} to={polar(PIVOT, REACH, 90)} className="centreline" />
        <Line from={PIVOT} to={back} className="dashed" />
        <Line from={PIVOT} to={front} className={isStill ? "thick" : "dashed"} />
        <Dimension from={back} to={front} offset={back[1] - 32 - top} text={labels.stroke} />
        {isStill ? (
          <>
            <Line from={centre} to={tangent} className="thick" />
            <Pin at={tangent} />
            <Label at={polar(between(centre, tangent), 9, 90 - swing)} text="$r$" />
            <Label at={polar(between(PIVOT, centre, 0.42), 6, 180)} text="$c$" />
            <Label at={polar(between(PIVOT, front, 0.85), 10, -swing)} text="$l$" />
          </>
        ) : (
          <MovingParts lever={drawn} centre={centre} turned={turned} />
        )}
        <Pin at={centre} />
        <Pin at={PIVOT} />
        <Label at={[6, 296]} text={labels.lengths} anchor="start" />
        <Label at={[434, 296]} text={labels.angles} anchor="end" />
      </g>
    </Drawing>
  );
}
