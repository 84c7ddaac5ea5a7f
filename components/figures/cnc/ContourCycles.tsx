import type { ReactNode } from "react";
import {
  Arrow,
  Callout,
  Dimension,
  Drawing,
  Label,
  Line,
  type Point,
  pathThrough,
  Shape,
} from "@/components/figures/kit";
import { Dot, Moves, MovesKey } from "./path-marks";

const moved = (points: readonly Point[], by: number): Point[] => points.map(([x, y]) => [x + by, y - by]);

const CONTOUR: readonly Point[] = [
  [310, 176],
  [230, 176],
  [170, 116],
  [90, 116],
  [90, 52],
];
/** Each pass's level, and where it meets the contour with its allowance. */
const PASSES: readonly Point[] = [
  [98, 66],
  [98, 96],
  [196, 126],
  [226, 156],
];

export function RoughingPasses(): ReactNode {
  return (
    <Drawing
      width={420}
      height={254}
      description="G71 from the start point A. Level passes, one depth of cut apart, run along Z until they meet the contour with its allowance, back off at 45 degrees and return. A last pass follows the contour to remove the steps, leaving the allowance on the part."
    >
      <Shape points={[...CONTOUR, [20, 52], [20, 218], [310, 218]]} className="work" />
      <Shape
        points={[...CONTOUR, [98, 52], [98, 108], [178, 108], [238, 168], [310, 168]]}
        className="chip borderless"
      />
      <path d="M90 52H310V176" className="thin tone-muted" />
      <Line from={[12, 218]} to={[350, 218]} className="centreline" />
      <path d="M336 168H238L178 108H98V36" className="tone-accent" />
      {PASSES.map(([x, y]) => (
        <g key={y}>
          <Moves
            from={[336, y - 30]}
            moves={[
              ["rapid", 336, y],
              ["feed", x, y],
            ]}
          />
          <Line from={[x, y]} to={[x + 10, y - 10]} className="tone-accent" />
          <Moves from={[x + 10, y - 10]} moves={[["rapid", 336, y - 10]]} />
        </g>
      ))}
      <Dot at={[336, 36]} />
      <Label at={[346, 24]} text="A" />
      <Dimension from={[336, 66]} to={[336, 96]} offset={16} text="Depth U" />
      <Callout at={[130, 24]} to={[104, 60]} text="Retract R" />
      <Callout at={[150, 168]} to={[204, 142]} text="Allowance" />
      <Label at={[300, 190]} text="P" />
      <Label at={[80, 38]} text="Q" />
      <MovesKey at={[120, 240]} />
    </Drawing>
  );
}

const HUB: readonly Point[] = [
  [180, 140],
  [130, 140],
  [130, 110],
  [70, 80],
  [70, 36],
];

function Hub({ name, description, children }: { name: string; description: string; children: ReactNode }): ReactNode {
  return (
    <Drawing width={230} height={200} description={description}>
      <Shape points={[...HUB, [20, 36], [20, 168], [180, 168]]} className="work" />
      <Line from={[12, 168]} to={[220, 168]} className="centreline" />
      {children}
      <Label at={[115, 186]} text={name} />
    </Drawing>
  );
}

const FACING_ENDS: readonly Point[] = [
  [160, 136],
  [140, 136],
  [120, 100],
  [100, 90],
  [80, 80],
];

export function FacingPasses(): ReactNode {
  return (
    <Hub
      name="G72: passes along X"
      description="G72 roughs a hub by straight passes towards the axis, each ending on the contour."
    >
      <path d="M70 36H180V140" className="thin tone-muted" />
      {FACING_ENDS.map(([x, y]) => (
        <Moves key={x} from={[x, 20]} moves={[["feed", x, y]]} />
      ))}
    </Hub>
  );
}

export function PatternPasses(): ReactNode {
  return (
    <Hub
      name="G73: copies of the contour"
      description="G73 roughs a forged hub by three passes, each a copy of the contour and each closer than the last."
    >
      {[5, 16, 27].map((shift) => (
        <g key={shift} className="tone-accent thick">
          <path d={pathThrough(moved(HUB.slice(0, -1), shift))} />
          <Arrow from={[70 + shift, 80 - shift]} to={[70 + shift, 36 - shift]} head={8} />
        </g>
      ))}
    </Hub>
  );
}
