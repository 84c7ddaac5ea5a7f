const preparations = new Set<() => Promise<unknown>>();

/** Has something that loads lazily made ready before our own buttons print. Returns the means to withdraw it. */
export function beforePrinting(prepare: () => Promise<unknown>): () => void {
  preparations.add(prepare);
  return () => void preparations.delete(prepare);
}

const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame);

export async function readyToPrint(): Promise<void> {
  await Promise.all([...preparations].map((prepare) => prepare()));
  // A chart takes more than one pass to draw.
  for (let frame = 0; frame < 3; frame++) await nextFrame();
}
