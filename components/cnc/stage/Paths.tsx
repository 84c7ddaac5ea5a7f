import { memo, type ReactNode } from "react";
import { partOf } from "@/lib/cnc/geometry/segment";
import type { Step } from "@/lib/cnc/step";
import type { Moment } from "../use-playback";
import styles from "./stage.module.css";
import { pathOf, type View } from "./views";

interface Drawn {
  readonly steps: readonly Step[];
  readonly view: View;
}

/** Steps are drawn in batches, so that playing a long program redraws only the batch that the tool is in. */
const BATCH = 400;

const Batch = memo(function Batch({ steps, view, from, to }: Drawn & { from: number; to: number }): ReactNode {
  const moves = steps.slice(from, to);
  const styleOf = ({ kind, crash }: Step): string => (crash ? "crash" : kind);
  return ["rapid", "feed", "crash"].map((style) => {
    const ofStyle = moves.filter((move) => styleOf(move) === style);
    return (
      ofStyle.length > 0 && <path key={style} d={pathOf(ofStyle, view)} className={styles[style]} data-path={style} />
    );
  });
});

/** The tool's path: strong where it has been, faint where it has yet to go. */
export const Paths = memo(function Paths({ steps, view, moment }: Drawn & { moment: Moment | undefined }): ReactNode {
  const reached = moment?.place ?? steps.length;
  const current = moment && steps[moment.place];
  const starts = Array.from({ length: Math.ceil(steps.length / BATCH) }, (_, batch) => batch * BATCH);
  const [first, last] = [reached - (reached % BATCH), reached - (reached % BATCH) + BATCH];
  return (
    <>
      {starts.map((from) => (
        <g key={from} className={current && from >= first ? styles.ahead : undefined}>
          <Batch steps={steps} view={view} from={from} to={from + BATCH} />
        </g>
      ))}
      {current && <Batch steps={steps} view={view} from={first} to={Math.min(reached, last)} />}
      {current && current.kind !== "still" && (
        <path
          d={pathOf([partOf(current, moment.share)], view)}
          className={current.crash ? styles.crash : styles.current}
          strokeDasharray={current.kind === "rapid" ? "5 6" : undefined}
          data-path="current"
        />
      )}
    </>
  );
});
