import type { ReactNode } from "react";
import { Angle, Arrow, Dimension, Drawing, degrees, Label, Line, type Point, point, polar, Shape, Turn } from "../kit";
import { cutterPath } from "./cutter";

const CENTRE: Point = [120, 122];
const RADIUS = 88;
const [X, Y] = CENTRE;
const BOTTOM = Y + RADIUS;
const WORK_END = 335;
const FLOOR = BOTTOM + 22;
const MOST_TEETH_DRAWN = 40;

export interface MillingCutProps {
  /** The depth, or for a face mill the width, over the cutter's diameter. */
  readonly share: number;
  readonly teeth?: number;
  readonly labels: Readonly<Record<"diameter" | "cut" | "approach" | "feed", string>>;
  readonly description: string;
}

function Cutter({ teeth = 12, text }: { teeth?: number; text: string }): ReactNode {
  const drawn = Math.min(Math.max(Math.round(teeth), 2), MOST_TEETH_DRAWN);
  return (
    <>
      <path d={cutterPath({ centre: CENTRE, radius: RADIUS, teeth: drawn, phase: -90, sense: 1 })} className="tool" />
      <circle cx={X} cy={Y} r={RADIUS} className="thin" />
      <circle cx={X} cy={Y} r={2} className="solid" />
      <Turn centre={CENTRE} radius={40} from={60} to={170} />
      <Dimension from={[X - RADIUS, Y]} to={[X + RADIUS, Y]} offset={RADIUS + 10} text={text} />
    </>
  );
}

function Feed({ text }: { text: string }): ReactNode {
  return (
    <g className="tone-accent">
      <Arrow from={[WORK_END, 268]} to={[WORK_END - 55, 268]} className="thick" />
      <Label at={[WORK_END, 250]} text={text} />
    </g>
  );
}

function Approach({ from, to, text }: { from: Point; to: Point; text: string }): ReactNode {
  const level = FLOOR + 16;
  return (
    <>
      <path d={`M${from.join(" ")}V${level + 4}M${to.join(" ")}V${level + 4}`} className="thin" />
      <Dimension
        from={[from[0], level]}
        to={[to[0], level]}
        labelAt={[(from[0] + to[0]) / 2, level + 17]}
        text={text}
      />
    </>
  );
}

/** A cutter at first contact with work that lies to one side of its axis, to scale. */
export function OneSidedCut({ share, teeth, labels, description }: MillingCutProps): ReactNode {
  const engagement = degrees(Math.acos(1 - 2 * share));
  const contact = polar(CENTRE, RADIUS, engagement - 90);
  const [start, top] = contact;
  return (
    <Drawing width={440} height={280} description={description}>
      <path d={`M${start} ${top}H${WORK_END}V${FLOOR}H${start}Z`} className="work" />
      <path d={`M${start} ${top}H${WORK_END}V${BOTTOM}H${start}Z`} className="chip" />
      <Cutter teeth={teeth} text={labels.diameter} />
      <Shape points={[CENTRE, contact, [X, top]]} className="tone-accent" />
      <Angle centre={CENTRE} radius={30} from={-90} to={engagement - 90} text="$θ$" labelAt={[X - 10, Y + 28]} />
      <Line from={[X, BOTTOM]} to={[start, BOTTOM]} className="thin dashed" />
      <Dimension from={[WORK_END, top]} to={[WORK_END, BOTTOM]} offset={10} text={labels.cut} />
      <Approach from={CENTRE} to={contact} text={labels.approach} />
      <Feed text={labels.feed} />
    </Drawing>
  );
}

/** A centred face mill from above, just as it reaches the full width, to scale. */
export function CentredCut({ share, teeth, labels, description }: MillingCutProps): ReactNode {
  const half = degrees(Math.asin(share));
  const [near, far] = [polar(CENTRE, RADIUS, -half), polar(CENTRE, RADIUS, half)];
  const corners = [far, point(WORK_END, far[1]), point(WORK_END, near[1]), near] as const;
  return (
    <Drawing width={440} height={280} description={description}>
      <Shape points={corners} className="chip" />
      <Cutter teeth={teeth} text={labels.diameter} />
      <Shape points={[CENTRE, near, far]} className="tone-accent" />
      <Dimension from={corners[1]} to={corners[2]} offset={10} text={labels.cut} />
      <Approach from={near} to={[X + RADIUS, Y]} text={labels.approach} />
      <Feed text={labels.feed} />
    </Drawing>
  );
}
