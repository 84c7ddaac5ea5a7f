import { startTransition, useEffect, useState } from "react";
import type { Setup } from "@/lib/cnc/setup";
import { type Run, simulate, simulation } from "@/lib/cnc/simulate";

/** A run with the text and set-up that it came from, which lag behind the editor's. */
export interface Result {
  readonly text: string;
  readonly setup: Setup;
  readonly run: Run;
}

/** Milliseconds: the pause in typing before a run begins, and the work done between looks at the user's input. */
const TYPING_PAUSE = 200;
const SLICE = 12;

/** Runs the program again whenever it changes. `setup` must keep its identity while it is unchanged. */
export function useRun(text: string, setup: Setup): Result {
  const [result, setResult] = useState((): Result => ({ text, setup, run: simulate(text, setup) }));
  const current = result.text === text && result.setup === setup;
  useEffect(() => {
    if (current) return;
    const slices = simulation(text, setup);
    const work = (): void => {
      const deadline = performance.now() + SLICE;
      let slice = slices.next();
      while (!slice.done && performance.now() < deadline) slice = slices.next();
      const run = slice.value;
      if (run) startTransition(() => setResult({ text, setup, run }));
      else timer = setTimeout(work);
    };
    let timer = setTimeout(work, TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [text, setup, current]);
  return result;
}
