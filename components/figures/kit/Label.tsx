import type { ReactNode } from "react";
import { partsOf } from "@/lib/text/symbol";
import { type Point, tidy } from "./geometry";

export type Anchor = "start" | "middle" | "end";

interface LabelProps {
  /** The anchor point, at the middle of the first line's height. */
  readonly at: Point;
  /** Words, with symbols between dollars: "$F_c$ = 900 N". A line break starts a new line. */
  readonly text: string;
  readonly anchor?: Anchor;
  readonly size?: number;
  readonly className?: string;
}

export const LABEL_SIZE = 14;

function spans(line: string): ReactNode[] {
  return line.split("$").map((part, place) => {
    if (place % 2 === 0) return part;
    const [base, subscript] = partsOf(part);
    return (
      <tspan key={place} className="symbol">
        {base}
        {subscript && (
          <>
            <tspan dy="3" fontSize="75%">
              {subscript}
            </tspan>
            <tspan dy="-3">{"\u200b"}</tspan>
          </>
        )}
      </tspan>
    );
  });
}

export function Label({ at: [x, y], text, anchor = "middle", size = LABEL_SIZE, className }: LabelProps): ReactNode {
  return text.split("\n").map((line, row) => (
    <text
      key={row}
      x={tidy(x)}
      y={tidy(y + size * (0.33 + 1.15 * row))}
      textAnchor={anchor}
      fontSize={size}
      className={className}
    >
      {spans(line)}
    </text>
  ));
}
