import { useEffect, useState } from "react";

interface Cycle {
  /** A whole number from 0 to the cycle's length. */
  readonly position: number;
  readonly isPlaying: boolean;
  /** Stops the motion at this position. */
  readonly moveTo: (position: number) => void;
  readonly toggle: () => void;
}

/** A position that a slider sets, or that runs round and round once the reader asks for it. */
export function useCycle(start: number, length: number, seconds: number): Cycle {
  const [position, setPosition] = useState(start);
  const [isPlaying, setPlaying] = useState(false);
  useEffect(() => {
    if (!isPlaying) return;
    let last: number | undefined;
    const advance = (now: number): void => {
      const step = (length * (now - (last ?? now))) / (1000 * seconds);
      last = now;
      setPosition((before) => (before + step) % length);
      frame = requestAnimationFrame(advance);
    };
    let frame = requestAnimationFrame(advance);
    return () => cancelAnimationFrame(frame);
  }, [isPlaying, length, seconds]);
  return {
    position: Math.round(position),
    isPlaying,
    moveTo(to) {
      setPlaying(false);
      setPosition(to);
    },
    toggle: () => setPlaying(!isPlaying),
  };
}
