"use client";

import { useEffect } from "react";

const DELAY = 300;

function markOverflowing(): void {
  const boxes = [...document.querySelectorAll<HTMLElement>(".katex-display, [data-scrolls]")];
  const overflowing = new Set(boxes.filter((box) => box.scrollWidth > box.clientWidth + 1));
  for (const box of boxes) {
    if (overflowing.has(box)) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  }
}

/** Lets the keyboard reach a formula that is too wide for its column, and spares it all the others. */
export function KeyboardScrolling(): null {
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const sizes = new ResizeObserver(() => {
      clearTimeout(timer);
      timer = setTimeout(markOverflowing, DELAY);
    });
    markOverflowing();
    sizes.observe(document.body);
    return () => {
      clearTimeout(timer);
      sizes.disconnect();
    };
  }, []);
  return null;
}
