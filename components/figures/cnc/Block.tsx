import type { ReactNode } from "react";
import { Label, type Point } from "@/components/figures/kit";

interface BlockProps {
  /** Its middle. */
  readonly at: Point;
  readonly width: number;
  readonly text: string;
  readonly className?: string;
}

/** One box of a block diagram: 28 high, and 15 more for each further line. */
export function Block({ at: [x, y], width, text, className = "machine" }: BlockProps): ReactNode {
  const extra = 15 * (text.split("\n").length - 1);
  return (
    <>
      <rect x={x - width / 2} y={y - 14 - extra / 2} width={width} height={28 + extra} rx={4} className={className} />
      <Label at={[x, y - extra / 2]} text={text} size={13} />
    </>
  );
}
