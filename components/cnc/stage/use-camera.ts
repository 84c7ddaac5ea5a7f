import { type ComponentProps, type PointerEvent, type RefObject, useEffect, useRef, useState } from "react";
import type { Bounds, Spot } from "./views";

/** How millimetres map to the drawing's pixels. */
export interface Camera {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  toPixels(spot: Spot): Spot;
  toSpot(pixels: Spot): Spot;
}

interface Controls {
  readonly camera: Camera;
  readonly moved: boolean;
  zoom(factor: number): void;
  reset(): void;
  readonly handlers: ComponentProps<"div">;
}

/** A zoom, and then a shift in fractions of the width, from the view that fits. */
interface Aim {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
}

export const ASPECT = 3 / 2;
const FITTED: Aim = { zoom: 1, x: 0, y: 0 };
const MARGIN = 30;
const NUDGES: Readonly<Record<string, Spot>> = {
  ArrowLeft: [0.1, 0],
  ArrowRight: [-0.1, 0],
  ArrowUp: [0, 0.1],
  ArrowDown: [0, -0.1],
};

function cameraOf({ left, right, bottom, top }: Bounds, { zoom, x, y }: Aim, width: number): Camera {
  const height = width / ASPECT;
  const across = (width - 2 * MARGIN) / Math.max(5, right - left);
  const scale = zoom * Math.min(across, (height - 1.6 * MARGIN) / Math.max(5, top - bottom));
  const originX = width * (0.5 + x) + 8 - (scale * (left + right)) / 2;
  const originY = height / 2 + width * y - 4 + (scale * (bottom + top)) / 2;
  return {
    width,
    height,
    scale,
    toPixels: (spot) => [originX + scale * spot[0], originY - scale * spot[1]],
    toSpot: (pixels) => [(pixels[0] - originX) / scale, (originY - pixels[1]) / scale],
  };
}

/** Zooms about a point given from the middle, in fractions of the width. */
function zoomed(aim: Aim, factor: number, [x, y]: Spot = [0, 0]): Aim {
  const zoom = Math.min(60, Math.max(0.2, aim.zoom * factor));
  return { zoom, x: x + ((aim.x - x) * zoom) / aim.zoom, y: y + ((aim.y - y) * zoom) / aim.zoom };
}

const panned = (aim: Aim, [x, y]: Spot): Aim => ({ zoom: aim.zoom, x: aim.x + x, y: aim.y + y });

function fromMiddle(box: Element, { clientX, clientY }: { clientX: number; clientY: number }): Spot {
  const { left, top, width, height } = box.getBoundingClientRect();
  return [(clientX - left - width / 2) / width, (clientY - top - height / 2) / width];
}

/** Pan and zoom by drag, pinch, Ctrl and the wheel, double click or keys. The plain wheel still scrolls the page. */
export function useCamera(box: RefObject<HTMLElement | null>, bounds: Bounds, onTap: (spot: Spot) => void): Controls {
  const [aim, setAim] = useState(FITTED);
  const [width, setWidth] = useState(480);
  const pointers = useRef(new Map<number, Spot>());
  const dragged = useRef(0);
  const camera = cameraOf(bounds, aim, width);

  useEffect(() => {
    const element = box.current;
    if (!element) return;
    const sizes = new ResizeObserver(() => setWidth((known) => element.clientWidth || known));
    sizes.observe(element);
    const wheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const about = fromMiddle(element, event);
      setAim((now) => zoomed(now, Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 100), about));
    };
    element.addEventListener("wheel", wheel, { passive: false });
    return () => {
      sizes.disconnect();
      element.removeEventListener("wheel", wheel);
    };
  }, [box]);

  const onPointerMove = (event: PointerEvent): void => {
    const before = pointers.current.get(event.pointerId);
    if (!before) return;
    const now = fromMiddle(event.currentTarget, event);
    const other = [...pointers.current].find(([id]) => id !== event.pointerId)?.[1];
    const gap = (a: Spot, b: Spot): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
    pointers.current.set(event.pointerId, now);
    dragged.current += gap(now, before) * width;
    if (other) setAim((old) => zoomed(old, gap(now, other) / gap(before, other) || 1, other));
    else if (dragged.current > 10 || event.pointerType === "mouse")
      setAim((old) => panned(old, [now[0] - before[0], now[1] - before[1]]));
  };

  const handlers: Controls["handlers"] = {
    onPointerDown: (event) => {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      pointers.current.set(event.pointerId, fromMiddle(event.currentTarget, event));
      dragged.current = 0;
    },
    onPointerMove,
    onLostPointerCapture: ({ pointerId }) => pointers.current.delete(pointerId),
    onClick: (event) => {
      const [x, y] = fromMiddle(event.currentTarget, event);
      if (dragged.current <= 5) onTap(camera.toSpot([width * (0.5 + x), camera.height / 2 + width * y]));
    },
    onDoubleClick: (event) => {
      const [x, y] = fromMiddle(event.currentTarget, event);
      setAim((old) => zoomed(panned(old, [-x, -y]), 2));
    },
    onKeyDown: (event) => {
      const nudge = NUDGES[event.key];
      const factor = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 }[event.key];
      if (event.ctrlKey || event.metaKey || event.altKey || !(nudge || factor)) return;
      event.preventDefault();
      setAim((old) => (nudge ? panned(old, nudge) : zoomed(old, factor ?? 1)));
    },
  };
  const zoom = (factor: number): void => setAim((old) => zoomed(old, factor));
  return { camera, moved: aim !== FITTED, zoom, reset: () => setAim(FITTED), handlers };
}
