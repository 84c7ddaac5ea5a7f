import type { ReactNode } from "react";
import { Arrow, Callout, Dimension, Drawing, Label, Line, type Point, Shape, Turn } from "@/components/figures/kit";
import { Datum, Dot } from "./path-marks";

export function MillAxes(): ReactNode {
  return (
    <Drawing
      width={240}
      height={226}
      description="The axes of a vertical mill. X runs to the right, Y away from the operator and Z up towards the spindle. C is rotation about Z, anticlockwise from above."
    >
      <path d="M30 160H150V182H30ZM30 160L85 118H205L150 160ZM150 160L205 118V140L150 182Z" className="work" />
      <g className="tone-accent">
        <Arrow from={[30, 160]} to={[206, 160]} className="thick" />
        <Arrow from={[30, 160]} to={[148, 70]} className="thick" />
        <Arrow from={[30, 160]} to={[30, 28]} className="thick" />
        <Label at={[221, 160]} text="+X" />
        <Label at={[160, 60]} text="+Y" />
        <Label at={[30, 16]} text="+Z" />
      </g>
      <g className="tone-cutting">
        <g transform="translate(30 62) scale(1 0.6)">
          <Turn centre={[0, 0]} radius={20} from={115} to={420} />
        </g>
        <Label at={[66, 62]} text="+C" />
      </g>
      <Datum at={[30, 160]} />
      <Label at={[120, 212]} text="Vertical mill" />
    </Drawing>
  );
}

export function LatheAxes(): ReactNode {
  return (
    <Drawing
      width={240}
      height={226}
      description="The axes of a lathe. Z runs along the spindle, away from the chuck. X runs outwards from the centre line towards the tool. The work zero is at the centre of the face, and X is written as a diameter."
    >
      <path d="M8 70H34V94H56V170H34V194H8Z" className="machine" />
      <rect x={34} y={102} width={124} height={60} className="work" />
      <Line from={[2, 132]} to={[158, 132]} className="centreline" />
      <path d="M118 100L120 78V44H140V84Z" className="tool" />
      <Dimension from={[78, 102]} to={[78, 162]} text="X" labelAt={[90, 118]} />
      <g className="tone-accent">
        <Arrow from={[158, 132]} to={[222, 132]} className="thick" />
        <Arrow from={[158, 132]} to={[158, 28]} className="thick" />
        <Label at={[218, 116]} text="+Z" />
        <Label at={[158, 16]} text="+X" />
      </g>
      <Datum at={[158, 132]} />
      <Label at={[120, 212]} text="Lathe" />
    </Drawing>
  );
}

export function ReferencePoints(): ReactNode {
  return (
    <Drawing
      width={400}
      height={220}
      description="A lathe with three points marked. Machine zero is on the spindle nose, work zero is on the face of the part, and the work offset is the distance between them. The reference point is far out in X and Z, where the turret waits."
    >
      <rect x={8} y={70} width={52} height={120} className="machine" />
      <path d="M60 84H98V102H116V158H98V176H60Z" className="machine" />
      <rect x={98} y={110} width={132} height={40} className="work" />
      <Line from={[2, 130]} to={[390, 130]} className="centreline" />
      <rect x={330} y={10} width={60} height={30} className="machine" />
      <path d="M336 40V76L352 64V40Z" className="tool" />
      <Dimension from={[60, 130]} to={[230, 130]} offset={-64} text="Work offset" className="tone-accent" />
      <Callout at={[76, 44]} to={[60, 130]} text="Machine zero" anchor="start" />
      <Callout at={[262, 166]} to={[230, 130]} text="Work zero" />
      <Callout at={[304, 76]} to={[336, 76]} text="Reference point" />
      <Datum at={[60, 130]} />
      <Datum at={[230, 130]} />
      <Dot at={[336, 76]} />
    </Drawing>
  );
}

const at = (x: number, y: number): Point => [40 + 3.6 * x, 206 - 3.6 * y];

const CORNERS = [
  ["A", 15, 10],
  ["B", 15, 40],
  ["C", 45, 40],
  ["D", 65, 20],
] as const;

export function GrooveCorners(): ReactNode {
  return (
    <Drawing
      width={370}
      height={240}
      description="A plate 80 by 50 with its work zero at the lower left corner. A path runs from A at X15 Y10 to B at X15 Y40, C at X45 Y40 and D at X65 Y20."
    >
      <Shape points={[at(0, 0), at(80, 0), at(80, 50), at(0, 50)]} className="work" />
      {CORNERS.map(([name, x, y], place) => {
        const [, nextX, nextY] = CORNERS[place + 1] ?? [];
        return (
          <g key={name}>
            <Line from={at(x, y)} to={at(x, 0)} className="thin dashed tone-muted" />
            <Line from={at(x, y)} to={at(0, y)} className="thin dashed tone-muted" />
            {nextX && nextY && <Arrow from={at(x, y)} to={at(nextX, nextY)} className="tone-accent thick" />}
            <Dot at={at(x, y)} />
            <Label at={at(x + 3.5, y + 3.5)} text={name} />
          </g>
        );
      })}
      {[15, 45, 65].map((x) => (
        <Label key={x} at={at(x, -4)} text={String(x)} />
      ))}
      {[10, 20, 40].map((y) => (
        <Label key={y} at={at(-2, y)} text={String(y)} anchor="end" />
      ))}
      <Arrow from={at(0, 0)} to={at(86, 0)} />
      <Arrow from={at(0, 0)} to={at(0, 56)} />
      <Label at={at(86, -4)} text="X" />
      <Label at={at(-4, 53)} text="Y" />
      <Datum at={at(0, 0)} />
    </Drawing>
  );
}
