import type { ReactNode } from "react";
import { Drawing, Label } from "../kit";

const WIDTH = 140;
const HEIGHT = 140;
const COLUMNS = 3;

interface PanelsProps {
  /** By name. Each is drawn about x = 0, within 65 to either side, from y = 0 down to 105. */
  readonly sketches: Readonly<Record<string, ReactNode>>;
  readonly description: string;
}

/** Small named sketches, three to a row. */
export function Panels({ sketches, description }: PanelsProps): ReactNode {
  const entries = Object.entries(sketches);
  return (
    <Drawing width={COLUMNS * WIDTH} height={HEIGHT * Math.ceil(entries.length / COLUMNS)} description={description}>
      {entries.map(([name, sketch], place) => (
        <g
          key={name}
          transform={`translate(${WIDTH * ((place % COLUMNS) + 0.5)} ${HEIGHT * Math.floor(place / COLUMNS) + 5})`}
        >
          {sketch}
          <Label at={[0, 120]} text={name} />
        </g>
      ))}
    </Drawing>
  );
}
