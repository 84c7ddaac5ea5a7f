import { useCallback, useEffect, useState } from "react";
import { lengthOf } from "@/lib/cnc/geometry/segment";
import type { Step } from "@/lib/cnc/step";

/** A moment of a run: the step in hand, and how much of it is done. */
export interface Moment {
  readonly place: number;
  readonly share: number;
}

export interface Playback {
  /** Nothing while the whole run is shown. */
  readonly moment: Moment | undefined;
  readonly playing: boolean;
  readonly pace: number;
  setPace(pace: number): void;
  toggle(): void;
  /** Goes to the end of a step, or past the last to the whole run. */
  goTo(place: number): void;
}

interface State {
  readonly steps: readonly Step[];
  readonly moment: Moment | undefined;
  readonly playing: boolean;
}

/** Real times are minutes of feeding and blinks of rapid, so playing uses a pace that the eye can follow. */
function showingTime(step: Step, count: number): number {
  const seconds = Math.min(1.2, Math.max(0.15, lengthOf(step) / (step.kind === "rapid" ? 160 : 45)));
  return seconds * Math.min(1, 300 / count);
}

function advanced(state: State, seconds: number): State {
  const { steps } = state;
  let { place, share } = state.moment ?? { place: 0, share: 0 };
  let left = seconds;
  for (let step = steps[place]; step; step = steps[++place]) {
    const whole = showingTime(step, steps.length);
    if (left < whole * (1 - share)) return { ...state, moment: { place, share: share + left / whole } };
    left -= whole * (1 - share);
    share = 0;
  }
  return { steps, moment: undefined, playing: false };
}

/** The last step made by a line's first visit; for a line of a contour, the last step that follows it. */
export function placeOfLine(steps: readonly Step[], line: number): number | undefined {
  const visit = steps.find((step) => step.line === line)?.visit;
  const place = steps.findLastIndex((step) =>
    visit === undefined ? step.purpose?.source === line : step.visit === visit,
  );
  return place < 0 ? undefined : place;
}

const stoppedAt = (steps: readonly Step[], place = steps.length): State => ({
  steps,
  moment: place < steps.length ? { place: Math.max(0, place), share: 1 } : undefined,
  playing: false,
});

export function usePlayback(steps: readonly Step[], firstLine?: number): Playback {
  const [kept, setState] = useState(() => stoppedAt(steps, firstLine ? placeOfLine(steps, firstLine) : undefined));
  const [pace, setPace] = useState(1);
  const [smooth, setSmooth] = useState(true);
  const { moment, playing } = kept.steps === steps ? kept : stoppedAt(steps);
  const goTo = useCallback((place: number) => setState(stoppedAt(steps, place)), [steps]);

  useEffect(() => {
    if (!playing) return;
    setSmooth(!matchMedia("(prefers-reduced-motion: reduce)").matches);
    let last = performance.now();
    const tick = (now: number): void => {
      const seconds = (pace * Math.min(100, Math.max(0, now - last))) / 1000;
      last = now;
      setState((state) => (state.playing ? advanced(state, seconds) : state));
      frame = requestAnimationFrame(tick);
    };
    let frame = requestAnimationFrame(tick);
    return () => cancelAnimationFrame(frame);
  }, [playing, pace]);

  return {
    moment: moment && !smooth ? { place: moment.place, share: 1 } : moment,
    playing,
    pace,
    setPace,
    toggle: () => setState({ steps, moment: moment ?? { place: 0, share: 0 }, playing: !playing }),
    goTo,
  };
}
