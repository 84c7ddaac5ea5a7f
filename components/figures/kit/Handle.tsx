"use client";

import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from "react";
import type { Point } from "./geometry";
import styles from "./handle.module.css";

interface Size {
  readonly width: number;
  readonly height: number;
}

/** Holds a Drawing of this width with its handles, which lie over it so that assistive technology finds them. */
export function Draggable({ width, children }: { width: number; children: ReactNode }): ReactNode {
  return (
    <div className={styles.draggable} style={{ maxWidth: width * 1.25 }}>
      {children}
    </div>
  );
}

export interface HandleProps extends Size {
  /** In the coordinates of the drawing, whose size is `width` by `height`. */
  readonly at: Point;
  readonly name: string;
  readonly value: { readonly now: number; readonly min: number; readonly max: number; readonly text: string };
  readonly onDrag: (to: Point) => void;
  /** So many steps to the right and down the page. */
  readonly onStep: (steps: Point) => void;
  readonly onHold?: (held: boolean) => void;
}

const KEY_STEPS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const STEPS_WITH_SHIFT = 5;

/** A point of a drawing that can be moved by pointer, touch or arrow keys. */
export function Handle({ at, width, height, name, value, onDrag, onStep, onHold }: HandleProps): ReactNode {
  // Where the handle is from the pointer, so that it does not jump when it is taken off centre.
  const grip = useRef<Point>(undefined);
  const pointerAt = ({ currentTarget, clientX, clientY }: PointerEvent): Point => {
    const box = (currentTarget.parentElement ?? currentTarget).getBoundingClientRect();
    return [((clientX - box.left) * width) / box.width, ((clientY - box.top) * height) / box.height];
  };
  const take = (event: PointerEvent): void => {
    const [x, y] = pointerAt(event);
    grip.current = [at[0] - x, at[1] - y];
    event.currentTarget.setPointerCapture(event.pointerId);
    onHold?.(true);
  };
  const move = (event: PointerEvent): void => {
    if (!grip.current) return;
    const [x, y] = pointerAt(event);
    onDrag([x + grip.current[0], y + grip.current[1]]);
  };
  const release = (): void => {
    grip.current = undefined;
    onHold?.(false);
  };
  const step = (event: KeyboardEvent): void => {
    const way = KEY_STEPS[event.key];
    if (!way || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const count = event.shiftKey ? STEPS_WITH_SHIFT : 1;
    onStep([way[0] * count, way[1] * count]);
  };
  return (
    <div
      role="slider"
      tabIndex={0}
      className={`screen-only ${styles.handle}`}
      style={{ left: `${((100 * at[0]) / width).toFixed(2)}%`, top: `${((100 * at[1]) / height).toFixed(2)}%` }}
      title="Drag, or use the arrow keys"
      aria-label={name}
      aria-valuenow={value.now}
      aria-valuemin={value.min}
      aria-valuemax={value.max}
      aria-valuetext={value.text}
      onPointerDown={take}
      onPointerMove={move}
      onLostPointerCapture={release}
      onKeyDown={step}
    />
  );
}
