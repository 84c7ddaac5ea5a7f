import { type ReactNode, useMemo } from "react";
import { duration } from "@/lib/cnc/format";
import type { Run } from "@/lib/cnc/simulate";
import styles from "./cnc.module.css";
import type { Playback } from "./use-playback";

const ICONS = {
  Play: "M4 2l10 6-10 6Z",
  Pause: "M3 2h4v12H3ZM9 2h4v12H9Z",
  "Step back": "M3 3h2v10H3ZM13 3v10L6 8Z",
  "Step forward": "M11 3h2v10h-2ZM3 3v10l7-5Z",
};

interface KeyProps {
  readonly name: keyof typeof ICONS;
  readonly disabled: boolean;
  readonly onClick: () => void;
}

function TransportKey({ name, disabled, onClick }: KeyProps): ReactNode {
  const className = name.startsWith("Step") ? "button" : "button primary";
  return (
    <button type="button" className={className} aria-label={name} title={name} disabled={disabled} onClick={onClick}>
      <svg width="16" height="16" fill="currentColor" aria-hidden="true">
        <path d={ICONS[name]} />
      </svg>
    </button>
  );
}

/** Play, step and scrub. The slider's last stop shows the whole run. */
export function Transport({ run: { steps, seconds }, playback }: { run: Run; playback: Playback }): ReactNode {
  const { moment, playing, pace, goTo } = playback;
  const starts = useMemo(() => {
    const times = new Float64Array(steps.length + 1);
    for (const [place, step] of steps.entries()) times[place + 1] = (times[place] ?? 0) + step.seconds;
    return times;
  }, [steps]);
  const place = moment?.place ?? steps.length;
  const step = steps[place];
  const elapsed = (starts[place] ?? 0) + (moment?.share ?? 0) * (step?.seconds ?? 0);
  const disabled = steps.length === 0;
  return (
    <div className={`${styles.transport} toolbar screen-only`}>
      <div className="segmented">
        <TransportKey name="Step back" disabled={disabled} onClick={() => goTo(place - 1)} />
        <TransportKey name={playing ? "Pause" : "Play"} disabled={disabled} onClick={playback.toggle} />
        <TransportKey name="Step forward" disabled={disabled} onClick={() => goTo(moment ? place + 1 : 0)} />
      </div>
      <input
        type="range"
        aria-label="Position in the run"
        aria-valuetext={step ? `Step ${place + 1} of ${steps.length}, line ${step.line}` : "The whole run"}
        min={0}
        max={steps.length}
        value={place}
        onChange={(event) => goTo(event.target.valueAsNumber)}
      />
      <select
        aria-label="Playing speed"
        value={pace}
        onChange={(event) => playback.setPace(Number(event.target.value))}
      >
        <option value={0.3}>Slow</option>
        <option value={1}>Steady</option>
        <option value={5}>Fast</option>
      </select>
      <span className={styles.clock} title="Machine time">
        {duration(step ? elapsed : seconds)}
      </span>
    </div>
  );
}
