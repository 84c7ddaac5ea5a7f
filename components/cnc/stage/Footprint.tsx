import { memo, type ReactNode } from "react";
import { cutterOf } from "@/lib/cnc/control/modes";
import { partOf, type Segment } from "@/lib/cnc/geometry/segment";
import type { Run } from "@/lib/cnc/simulate";
import type { Moment } from "../use-playback";
import styles from "./stage.module.css";
import { cornersOf, pathOf, pathThrough, VIEWS } from "./views";

/** Broad strokes are slow to paint, so longer runs show their path alone. */
const MOST_STEPS = 3000;

/** From above: the ground that each cutter has covered below Z0, and a dot wherever a tool has gone straight down. */
export const Footprint = memo(function Footprint({ run, moment }: { run: Run; moment: Moment | undefined }): ReactNode {
  const { steps, setup } = run;
  if (steps.length > MOST_STEPS) return null;
  const byDiameter = new Map<number, Segment[]>();
  const plunges: Segment[] = [];
  for (const [place, step] of steps.slice(0, moment && moment.place + 1).entries()) {
    if (step.kind !== "feed") continue;
    const move = place === moment?.place ? partOf(step, moment.share) : step;
    const diameter = cutterOf(setup, step.modes);
    if (!step.arc && step.from[0] === step.to[0] && step.from[1] === step.to[1]) plunges.push(move);
    if (diameter > 0 && Math.min(move.from[2], move.to[2]) < 0 && !byDiameter.get(diameter)?.push(move))
      byDiameter.set(diameter, [move]);
  }
  const outline = setup.block && pathThrough(cornersOf(setup.block, 0).map(VIEWS.top.project));
  return (
    <>
      <g style={outline ? { clipPath: `path("${outline}Z") view-box` } : undefined}>
        {[...byDiameter].map(([diameter, moves]) => (
          <path key={diameter} d={pathOf(moves, VIEWS.top)} strokeWidth={diameter} className={styles.footprint} />
        ))}
      </g>
      {plunges.length > 0 && <path d={pathOf(plunges, VIEWS.top)} className={styles.plunge} />}
    </>
  );
});
