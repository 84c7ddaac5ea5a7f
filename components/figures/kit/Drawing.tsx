import type { ReactNode } from "react";

interface DrawingProps {
  /** At most 440, so that its labels stay legible on a phone. */
  readonly width: number;
  readonly height: number;
  /** What the drawing shows, for a reader who cannot see it. */
  readonly description: string;
  readonly children: ReactNode;
}

export function Drawing({ width, height, description, children }: DrawingProps): ReactNode {
  return (
    <svg
      className="drawing"
      viewBox={`0 0 ${width} ${height}`}
      style={{ maxWidth: width * 1.25 }}
      role="img"
      aria-label={description}
    >
      {children}
    </svg>
  );
}
