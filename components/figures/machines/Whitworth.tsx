import type { ReactNode } from "react";
import {
  Arrow,
  between,
  Callout,
  Drawing,
  degrees,
  direction,
  Label,
  Line,
  type Point,
  point,
  polar,
  Turn,
} from "../kit";
import { CrankCircle, Pin } from "./CrankCircle";

const CENTRE: Point = [130, 112];
const CRANK = 86;
const ROD = 175;

interface WhitworthProps {
  /** The centre distance over the crank radius. */
  readonly offset?: number;
  readonly values?: string;
}

/** The crank and the fixed centres are to scale. The ram's rod is not. */
export function Whitworth({ offset = 0.45, values = "" }: WhitworthProps): ReactNode {
  const pivot = polar(CENTRE, CRANK * offset, 270);
  const pin = polar(CENTRE, CRANK, 145);
  const along = direction(pivot, pin);
  const tail = polar(pivot, -48, along);
  const [x, y] = point(tail[0] + Math.sqrt(ROD ** 2 - (tail[1] - pivot[1]) ** 2), pivot[1]);
  return (
    <Drawing
      width={440}
      height={255}
      description="The Whitworth mechanism. The slotted bar's pivot lies inside the crank circle, so the bar turns right round. The line of the stroke cuts the circle into a long arc for the cut and a short one for the return."
    >
      <CrankCircle centre={CENTRE} radius={CRANK} returnAngle={2 * degrees(Math.acos(offset))} />
      <Turn centre={CENTRE} radius={CRANK + 9} from={100} to={65} />
      <Line from={[20, y]} to={[425, y]} className="centreline" />
      <rect x={x - 26} y={y - 11} width={70} height={22} className="machine" />
      <Arrow from={[x - 20, y + 22]} to={[x + 38, y + 22]} both />
      <Label at={[x + 9, y + 38]} text="Ram" />
      <Line from={tail} to={[x, y]} className="thick" />
      <Line from={polar(pin, 22, along)} to={tail} className="thick tone-muted" />
      <Line from={CENTRE} to={pin} className="thick" />
      <Line from={CENTRE} to={pivot} />
      {[CENTRE, pivot, pin, tail, point(x, y)].map((at) => (
        <Pin key={at.join()} at={at} />
      ))}
      <Label at={polar(between(CENTRE, pin), 10, 55)} text="$r$" />
      <Label at={polar(between(CENTRE, pivot, 0.65), 9, 0)} text="$c$" />
      <Callout at={[46, 14]} to={polar(pin, 16, along)} text="Slotted bar" anchor="middle" />
      <Label at={[80, 216]} text="Return" className="tone-accent" />
      <Label at={[434, 20]} text={values} anchor="end" />
    </Drawing>
  );
}
