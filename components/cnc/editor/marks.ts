import type { Diagnostic } from "@/lib/cnc/diagnostics";

/** What the program's text shows of a run. */
export interface Marks {
  /** The line being run, and the contour line that its cycle is following. */
  readonly line?: number | undefined;
  readonly source?: number | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** Scrolls a box, and never the page, until a stretch of its content is in view. */
export function reveal(box: HTMLElement, top: number, height: number): void {
  if (top < box.scrollTop || top + height > box.scrollTop + box.clientHeight)
    box.scrollTop = top - (box.clientHeight - height) / 2;
}
