import type { ReactNode } from "react";
import type { Point } from "./geometry";
import { Label } from "./Label";

interface FlowBoxProps {
  readonly centre: Point;
  readonly width: number;
  /** By default, just enough for the text. */
  readonly height?: number;
  readonly text: string;
  readonly className?: string;
}

/** A box of a block diagram, with its lines of text centred. */
export function FlowBox({
  centre: [x, y],
  width,
  height: asked,
  text,
  className = "machine",
}: FlowBoxProps): ReactNode {
  const extraLines = text.split("\n").length - 1;
  const height = asked ?? 28 + 16 * extraLines;
  return (
    <>
      <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={4} className={className} />
      <Label at={[x, y - 8 * extraLines]} text={text} />
    </>
  );
}
