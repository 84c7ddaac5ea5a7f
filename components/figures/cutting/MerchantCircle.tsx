import type { ReactNode } from "react";
import {
  Angle,
  Arrow,
  between,
  Drawing,
  direction,
  distance,
  Label,
  Line,
  type Point,
  pathThrough,
  polar,
  radians,
  Shape,
  tidy,
} from "../kit";
import { PlacedLabels } from "../kit/PlacedLabels";
import { beside, type LabelWish, type Segment, withinAngle } from "../kit/placement";
import {
  CIRCLE_HEIGHT,
  CIRCLE_WIDTH,
  type Cut,
  componentEnd,
  FACE_LENGTH,
  type Frame,
  faceEnd,
  frameFor,
  leanOf,
  resultantTip,
} from "./merchant-geometry";

/** Each force by its variable, with its symbol and its tone. */
const FORCES = {
  cuttingForce: ["$F_c$", "tone-cutting"],
  thrustForce: ["$F_t$", "tone-thrust"],
  frictionForce: ["$F$", "tone-friction"],
  normalForce: ["$N_r$", "tone-normal"],
  shearForce: ["$F_s$", "tone-shear"],
  shearNormalForce: ["$F_n$", "tone-shear-normal"],
  resultantForce: ["$R$", "tone-resultant"],
} as const;
type ForceName = keyof typeof FORCES;

const KEY_COLUMNS = [
  ["cuttingForce", "thrustForce", "resultantForce", "rakeAngle"],
  ["frictionForce", "normalForce", "", "frictionAngle"],
  ["shearForce", "shearNormalForce", "", "shearAngle"],
];
const KEY_ROW = 20;
const NAME_ROOM = 17;
export const KEYED_HEIGHT = CIRCLE_HEIGHT + 4 * KEY_ROW + 4;

interface Force {
  readonly name: ForceName;
  readonly line: Segment;
}

interface Arc {
  readonly text: string;
  readonly centre: Point;
  readonly radius: number;
  readonly from: number;
  readonly to: number;
}

function arcsOf(cut: Cut, edge: Point, tip: Point): Arc[] {
  const { rake, shear } = cut;
  const lean = leanOf(cut);
  const size = distance(edge, tip);
  /** A narrow angle's arc moves out to where there is room for its name, but stays within its arms. */
  const roomy = (share: number, angle: number, arm: number): number =>
    Math.min(Math.max(share * size, NAME_ROOM / radians(Math.abs(angle))), 0.6 * size * Math.cos(radians(arm)));
  const arcs = [
    { text: "$α$", centre: edge, radius: 0.62 * FACE_LENGTH, from: 90, to: 90 - rake },
    { text: "$β$", centre: tip, radius: roomy(0.17, lean + rake, lean + rake), from: -rake, to: lean },
    // With a negative thrust the resultant lies inside the shear angle, so the two arcs must stand well apart.
    { text: "$β$ − $α$", centre: edge, radius: roomy(lean < 0 ? 0.42 : 0.19, lean, lean), from: 180 + lean, to: 180 },
  ];
  if (shear === undefined) return arcs;
  return [{ text: "$φ$", centre: edge, radius: roomy(0.23, shear, shear + lean), from: 180 - shear, to: 180 }, ...arcs];
}

function RightAngle({ corner, ends }: { corner: Point; ends: Segment }): ReactNode {
  if (ends.some((end) => distance(corner, end) < 26)) return null;
  const [one, other] = [direction(corner, ends[0]), direction(corner, ends[1])];
  const side = polar(corner, 8, one);
  return <path d={pathThrough([side, polar(side, 8, other), polar(corner, 8, other)])} className="thin tone-muted" />;
}

function Key({ valueLabel }: { valueLabel: (name: string) => string }): ReactNode {
  return KEY_COLUMNS.flatMap((names, column) =>
    names.map((name, row) => {
      const text = name && valueLabel(name);
      const at: Point = [14 + 130 * column, CIRCLE_HEIGHT + KEY_ROW * (row + 0.5)];
      return text && <Label key={name} at={at} text={text} anchor="start" className={FORCES[name as ForceName]?.[1]} />;
    }),
  );
}

interface MerchantCircleProps {
  readonly cut: Cut;
  readonly description: string;
  readonly frame?: Frame;
  /** "$F_c$ = 900 N" for a variable, or "" for an unknown. With it, a key of values stands under the circle. */
  readonly valueLabel?: (name: string) => string;
}

/** The forces that the tool exerts on the chip, to scale, with the tool on the right and cutting to the left. */
export function MerchantCircle({
  cut,
  description,
  frame = frameFor(cut),
  valueLabel,
}: MerchantCircleProps): ReactNode {
  const { edge } = frame;
  const tip = resultantTip(cut, frame);
  const centre = between(edge, tip);
  const pair = (first: ForceName, second: ForceName, along: number): [Force, Force] => {
    const corner = componentEnd(cut, frame, along);
    return [
      { name: first, line: [edge, corner] },
      { name: second, line: [corner, tip] },
    ];
  };
  const pairs = [
    pair("cuttingForce", "thrustForce", 180),
    pair("frictionForce", "normalForce", 270 - cut.rake),
    ...(cut.shear === undefined ? [] : [pair("shearForce", "shearNormalForce", 180 - cut.shear)]),
  ];
  const forces: Force[] = [...pairs.flat(), { name: "resultantForce", line: [edge, tip] }];
  // The name of an angle that has closed up would seem to belong to its neighbour.
  const arcs = arcsOf(cut, edge, tip).filter(({ text, from, to }) => text === "$α$" || Math.abs(to - from) > 0.5);
  const face = faceEnd(edge, cut.rake);
  const flank = polar(edge, 92, 7);
  const upright: Segment = [edge, polar(edge, FACE_LENGTH - 8, 90)];
  const labels = [
    ...arcs.map((arc): LabelWish => ({ text: arc.text, spots: withinAngle(arc.centre, arc.radius, arc.from, arc.to) })),
    ...forces.map(({ name, line }): LabelWish => {
      const [text, className] = FORCES[name];
      return { text, className, spots: beside(line, centre) };
    }),
  ];
  return (
    <Drawing width={CIRCLE_WIDTH} height={valueLabel ? KEYED_HEIGHT : CIRCLE_HEIGHT} description={description}>
      <Shape points={[edge, face, [flank[0], face[1]], flank]} className="tool thin" />
      <Label at={[flank[0] - 22, flank[1] - 13]} text="Tool" size={13} />
      <circle cx={centre[0]} cy={centre[1]} r={tidy(distance(edge, centre))} className="thin tone-muted" />
      <Line from={upright[0]} to={upright[1]} className="thin dashed" />
      {pairs.map(([{ name, line }]) => (
        <RightAngle key={name} corner={line[1]} ends={[edge, tip]} />
      ))}
      {arcs.map(({ text, ...arc }) => (
        <Angle key={text} {...arc} />
      ))}
      {forces.map(({ name, line: [from, to] }) => (
        <Arrow key={name} from={from} to={to} head={11} className={`thick ${FORCES[name][1]}`} />
      ))}
      <PlacedLabels
        labels={labels}
        lines={[...forces.map(({ line }) => line), upright, [edge, face]]}
        width={CIRCLE_WIDTH}
        height={CIRCLE_HEIGHT}
      />
      {valueLabel && <Key valueLabel={valueLabel} />}
    </Drawing>
  );
}
