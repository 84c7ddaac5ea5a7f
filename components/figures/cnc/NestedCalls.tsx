import type { ReactNode } from "react";
import { Arrow, Drawing, Label } from "@/components/figures/kit";

const PROGRAMS = [
  { name: "Main program", blocks: ["O0402", "…", "M98 P0420 L3", "G00 Z50. M05", "M30"] },
  { name: "Runs 3 times", blocks: ["O0420", "…", "M98 P0421 L3", "G91 X30. …", "M99"] },
  { name: "Runs 9 times", blocks: ["O0421", "…", "…", "…", "M99"] },
];
const [WIDTH, PITCH] = [104, 150];
const rowAt = (row: number): number => 24 + 26 * row;

export function NestedCalls(): ReactNode {
  return (
    <Drawing
      width={416}
      height={176}
      description="A main program calls O0420 three times, and O0420 calls O0421 three times, so O0421 runs nine times. Each M98 leads to the top of the program that it calls. Each M99 leads back to the block after the call."
    >
      {PROGRAMS.map(({ name, blocks }, level) => (
        <g key={blocks[0]} transform={`translate(${6 + PITCH * level} 0)`}>
          <rect y={8} width={WIDTH} height={136} rx={4} className="machine" />
          {blocks.map((block, row) => (
            <Label key={row} at={[7, rowAt(row)]} text={block} anchor="start" size={13} />
          ))}
          <Label at={[WIDTH / 2, 162]} text={name} />
          {level > 0 && (
            <>
              <Arrow from={[WIDTH - PITCH, rowAt(2)]} to={[0, rowAt(0)]} className="tone-accent thick" />
              <Arrow from={[0, rowAt(4)]} to={[WIDTH - PITCH, rowAt(3)]} className="tone-cutting" />
            </>
          )}
        </g>
      ))}
    </Drawing>
  );
}
