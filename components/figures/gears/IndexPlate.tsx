import type { ReactNode } from "react";
import { arcPath, Drawing, Label, type Point, polar, Turn, tidy } from "../kit";

export interface PlateView {
  /** Every hole circle of the plate, smallest first. */
  readonly circles: readonly number[];
  readonly circle: number;
  /** Spaces moved clockwise; negative for anticlockwise. */
  readonly holes: number;
  readonly hasArms: boolean;
  /** Two short lines. */
  readonly caption: string;
}

const PANEL = 220;
const CENTRE: Point = [0, 0];
const RIM = 96;
const [INNERMOST, OUTERMOST] = [44, 87];
/** With more circles than this there is room only for the one in use. */
const MOST_CIRCLES = 12;

const holeAngle = (hole: number, circle: number): number => 90 - (360 * hole) / circle;

/** A sector arm, whose straight edge just clears a hole. `side` is 1 where it lies clockwise of the hole. */
function Arm({ angle, side, gap }: { angle: number; side: number; gap: number }): ReactNode {
  return (
    <path
      d={`M0 ${tidy(side * gap)}H${RIM - 2}l-6 ${side * 7}H0Z`}
      transform={`rotate(${tidy(-angle)})`}
      className="chip thin"
    />
  );
}

function Plate({ circles, circle, holes, hasArms, caption }: PlateView): ReactNode {
  const shown = circles.length > MOST_CIRCLES ? [circle] : circles;
  const radiusOf = (size: number): number =>
    OUTERMOST - ((OUTERMOST - INNERMOST) * (shown.length - 1 - shown.indexOf(size))) / Math.max(5, shown.length - 1);
  const holesOf = (size: number): Point[] =>
    Array.from({ length: size }, (_, hole) => polar(CENTRE, radiusOf(size), holeAngle(hole, size)));
  const radius = radiusOf(circle);
  const bore = tidy(Math.min(3.8, (2.3 * radius) / circle));
  const way = holes < 0 ? -1 : 1;
  const end = holeAngle(holes, circle);
  const isPartTurn = holes % circle !== 0;
  const isPassed = (hole: number): boolean => (way * hole + circle) % circle <= Math.abs(holes);
  const others = shown.filter((size) => size !== circle).flatMap(holesOf);
  return (
    <>
      <circle r={RIM} className="machine" />
      {isPartTurn && <path d={`${arcPath(CENTRE, RIM, 90, end)}L0 0Z`} className="wash thin" />}
      <path d={others.map((hole) => `M${hole.join(" ")}h0`).join("")} className="thick tone-muted" />
      {holesOf(circle).map(([x, y], hole) => (
        <circle
          key={hole}
          cx={x}
          cy={y}
          r={bore}
          className={isPassed(hole) ? "solid tone-accent thin" : "blank thin"}
        />
      ))}
      {hasArms && isPartTurn && (
        <>
          <Arm angle={90} side={-way} gap={bore + 0.5} />
          <Arm angle={end} side={way} gap={bore + 0.5} />
        </>
      )}
      <circle r={24} className="blank" />
      <Label at={CENTRE} text={`${circle}`} size={18} />
      <Turn
        centre={CENTRE}
        radius={RIM + 8}
        from={90}
        to={isPartTurn ? 90 - way * Math.max(8, Math.abs(90 - end)) : -262}
        className="tone-accent"
      />
      <Label at={[0, RIM + 26]} text={caption} />
    </>
  );
}

/** One index plate, or two side by side, each with one movement counted out from the top hole. */
export function IndexPlates({ views, description }: { views: readonly PlateView[]; description: string }): ReactNode {
  return (
    <Drawing width={PANEL * views.length} height={262} description={description}>
      {views.map((view, place) => (
        <g key={view.caption} transform={`translate(${PANEL * (place + 0.5)} 111)`}>
          <Plate {...view} />
        </g>
      ))}
    </Drawing>
  );
}
