import type { ReactNode } from "react";

/** Lets a wide table scroll sideways on its own, by keyboard too. */
export function Scrolls({ children }: { children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling box must be reachable by keyboard
    <div className="scrolls" tabIndex={0}>
      {children}
    </div>
  );
}
