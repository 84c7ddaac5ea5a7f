import type { ReactNode } from "react";
import { Arrow, Callout, Dimension, Drawing, Label, type Point, Shape } from "../kit";

const AXIS = 84;
const FIRST_TOOTH = 126;
const PITCH = 14;
const RISES = [0, 1.6, 1.6, 1.6, 1.6, 1.6, 1.6, 1.6, 1.6, 0.7, 0.7, 0.7, 0.7, 0.7, 0, 0, 0, 0];

const UPPER_TEETH = RISES.flatMap((_, tooth): Point[] => {
  const radius = 15 + RISES.slice(0, tooth + 1).reduce((sum, rise) => sum + rise);
  const x = FIRST_TOOTH + PITCH * tooth;
  return [
    [x + 2, radius - 7],
    [x, radius],
    [x + 4, radius - 0.5],
    [x + 11, radius - 7],
  ];
});

const OUTLINE: Point[] = [
  [14, 11],
  [28, 11],
  [32, 7],
  [44, 7],
  [48, 11],
  [84, 11],
  [88, 14],
  [120, 14],
  ...UPPER_TEETH,
  [380, 30],
  [408, 30],
  [408, 10],
  [426, 10],
];

export function PullBroach(): ReactNode {
  const section = (from: number, to: number, text: string): ReactNode => (
    <Dimension from={[FIRST_TOOTH + PITCH * from, 118]} to={[FIRST_TOOTH + PITCH * to, 118]} offset={-16} text={text} />
  );
  return (
    <Drawing
      width={440}
      height={184}
      description="A round pull broach. From the pull end: a front pilot, roughing teeth that rise steeply, semi-finishing teeth that rise slowly, finishing teeth of one size, and a rear pilot."
    >
      <Shape
        points={[
          ...OUTLINE.map(([x, r]): Point => [x, AXIS - r]),
          ...OUTLINE.map(([x, r]): Point => [x, AXIS + r]).toReversed(),
        ]}
        className="tool"
      />
      <path d={`M6 ${AXIS}H434`} className="centreline" />
      <Callout at={[34, 28]} to={[24, 78]} text="Pull end" anchor="middle" />
      <Callout at={[116, 28]} to={[104, 76]} text="Front pilot" anchor="middle" />
      <Callout at={[394, 20]} to={[394, 64]} text="Rear pilot" anchor="middle" />
      {section(0, 9, "Roughing")}
      {section(9, 14, "Semi-\nfinishing")}
      {section(14, 18, "Finishing")}
      <Arrow from={[84, 124]} to={[20, 124]} className="tone-accent thick" />
      <Label at={[52, 144]} text="Pull" />
    </Drawing>
  );
}
