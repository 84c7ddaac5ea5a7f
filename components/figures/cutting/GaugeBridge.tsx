import type { ReactNode } from "react";
import { between, Drawing, direction, Label, Line, type Point, pathThrough, Shape } from "@/components/figures/kit";

const [TOP, RIGHT, BOTTOM, LEFT]: readonly [Point, Point, Point, Point] = [
  [226, 24],
  [316, 114],
  [226, 204],
  [136, 114],
];

const ARMS = [
  { from: TOP, to: LEFT, text: "Beneath\n$R$ − Δ$R$", at: [134, 44] },
  { from: LEFT, to: BOTTOM, text: "On top\n$R$ + Δ$R$", at: [134, 168] },
  { from: TOP, to: RIGHT, text: "On top\n$R$ + Δ$R$", at: [318, 44] },
  { from: RIGHT, to: BOTTOM, text: "Beneath\n$R$ − Δ$R$", at: [318, 168] },
] as const;

export function GaugeBridge(): ReactNode {
  return (
    <Drawing
      width={370}
      height={224}
      description="A Wheatstone bridge of four gauges. Those on top of the shank, whose resistance rises, are in opposite arms, as are those beneath it, whose resistance falls. The supply is across one diagonal and the output across the other."
    >
      <Shape points={[TOP, RIGHT, BOTTOM, LEFT]} />
      <path
        d={pathThrough([TOP, [226, 10], [68, 10], [68, 109]]) + pathThrough([[68, 119], [68, 218], [226, 218], BOTTOM])}
      />
      <Line from={[54, 109]} to={[82, 109]} />
      <Line from={[61, 119]} to={[75, 119]} className="thick" />
      <Label at={[48, 114]} text="Supply" anchor="end" />
      <Line from={LEFT} to={RIGHT} />
      <circle cx={226} cy={114} r={30} className="blank" />
      <Label at={[226, 114]} text="Output" />
      {ARMS.map(({ from, to, text, at }) => (
        <g key={at.join()}>
          <rect
            x={-20}
            y={-7}
            width={40}
            height={14}
            transform={`translate(${between(from, to).join(" ")}) rotate(${-Math.round(direction(from, to))})`}
            className={text.startsWith("On") ? "solid tone-accent" : "blank tone-accent"}
          />
          <Label at={at} text={text} />
        </g>
      ))}
    </Drawing>
  );
}
