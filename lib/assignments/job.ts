/** Long work that yields the share done, from 0 to 1, so that a page can show progress and stop it. */
export type Job<T> = Generator<number, T, void>;

/** Runs a job to its end at once. */
export function finish<T>(job: Job<T>): T {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}

const SLICE_MS = 40;

/** Runs a job in slices, between which a page can draw and respond. Rejects with the signal's reason if it is stopped. */
export async function runInSlices<T>(
  job: Job<T>,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<T> {
  for (let pause = performance.now() + SLICE_MS; ; ) {
    signal.throwIfAborted();
    const step = job.next();
    if (step.done) return step.value;
    if (performance.now() < pause) continue;
    onProgress(step.value);
    await new Promise((resume) => setTimeout(resume));
    pause = performance.now() + SLICE_MS;
  }
}
