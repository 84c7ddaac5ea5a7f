import type { ReactNode } from "react";
import { Angle, Arrow, between, Label, Line, type Point, polar, radians, Shape } from "../kit";
import { PlacedLabels } from "../kit/PlacedLabels";
import { around, beside, type LabelWish, type Segment, withinAngle } from "../kit/placement";

export const SECTION_WIDTH = 420;
export const SECTION_HEIGHT = 236;
export const SECTION_EDGE: Point = [256, 194];
const FACE = 118;
const FLOOR = 228;
const LEFT = 8;
const RIGHT = 412;

export interface ChipAngles {
  /** Both in degrees. */
  readonly rake: number;
  readonly shear: number;
  /** The text for a variable, by its name in the orthogonal model. */
  readonly label: (name: string) => string;
}

const sin = (angle: number): number => Math.sin(radians(angle));
const cos = (angle: number): number => Math.cos(radians(angle));

/** Beyond these angles the tool or the chip would leave the page. */
export const canDrawChip = (rake: number, shear: number): boolean => Math.abs(rake) <= 50 && shear - rake <= 82;

export const sectionFaceEnd = (rake: number): Point => polar(SECTION_EDGE, FACE, 90 - rake);

/** Work, chip and tool to scale. `construction` adds the two right triangles that share the shear plane. */
export function ChipSection({
  rake,
  shear,
  label,
  construction = false,
}: ChipAngles & { construction?: boolean }): ReactNode {
  const edge = SECTION_EDGE;
  const up = 90 - rake;
  const plane = Math.min(140 / cos(shear), 72 / sin(shear), 125 / cos(shear - rake));
  const thickness = plane * cos(shear - rake);
  const top = polar(edge, plane, 180 - shear);
  const reach = Math.min(160, (edge[1] - 26 - Math.max(0, thickness * sin(rake))) / cos(rake));
  const across = (along: number): Segment => [
    polar(edge, along, up),
    polar(polar(edge, along, up), thickness, up + 90),
  ];
  const [chipEnd, gauge] = [across(reach), across(reach - 12)];
  const face = sectionFaceEnd(rake);
  const flank = polar(edge, 140, 7);
  const layer: Segment = [
    [LEFT + 14, edge[1]],
    [LEFT + 14, top[1]],
  ];
  const upright: Segment = [edge, polar(edge, 100, 90)];
  const foot = polar(edge, plane * sin(shear - rake), up);
  const lines: Segment[] = [
    [edge, top],
    [edge, chipEnd[0]],
    [top, chipEnd[1]],
    [[LEFT, top[1]], top],
    [
      [LEFT, edge[1]],
      [RIGHT, edge[1]],
    ],
    chipEnd,
    gauge,
    layer,
    upright,
  ];
  const labels: LabelWish[] = [
    {
      text: label("shearAngle"),
      className: "tone-shear",
      spots: [
        { at: polar(edge, 52, 180 - Math.min(shear / 2, 12)), towards: 180 },
        { at: polar(edge, 48, 180), towards: 270 },
        ...withinAngle(edge, 48, 180 - shear, 180),
      ],
    },
    {
      text: label("rakeAngle"),
      spots: [
        { at: polar(edge, 76, Math.min(up, 90)), towards: -rake * Number(rake > 0) },
        ...withinAngle(edge, 76, up, 90),
      ],
    },
    {
      text: label("chipThickness"),
      spots: [
        ...beside(gauge, chipEnd[0], [0.5]).slice(0, 1),
        { at: polar(gauge[1], 6, 180), towards: 180 },
        ...beside(chipEnd, edge, [0.5]),
      ],
    },
    {
      text: label("uncutThickness"),
      spots: [{ at: between(...layer), towards: 0 }, ...around([LEFT + 44, top[1]], 0, 90)],
    },
  ];
  return (
    <>
      <Shape points={[[LEFT, top[1]], top, edge, [RIGHT, edge[1]], [RIGHT, FLOOR], [LEFT, FLOOR]]} className="work" />
      <Shape points={[edge, ...chipEnd, top]} className="chip" />
      <Shape points={[edge, face, [flank[0], face[1]], flank]} className="tool" />
      <Line from={[LEFT, edge[1]]} to={edge} className="thin dashed" />
      <Line from={upright[0]} to={upright[1]} className="thin dashed" />
      {construction && (
        <g className="dashed tone-accent">
          <Line from={top} to={[top[0], edge[1]]} />
          <Line from={top} to={foot} />
          <Angle
            centre={top}
            radius={62}
            from={-shear}
            to={-rake}
            text="$φ$ − $α$"
            labelAt={polar(between(top, foot, 0.45), 12, up)}
          />
        </g>
      )}
      <Line from={edge} to={top} className="thick tone-shear" />
      <Angle centre={edge} radius={48} from={180 - shear} to={180} className="tone-shear" />
      <Angle centre={edge} radius={76} from={up} to={90} />
      {[layer, gauge].map(([from, to]) => (
        <Arrow key={from.join()} from={from} to={to} both head={7} className="thin" />
      ))}
      <Label at={[flank[0] - 24, flank[1] - 14]} text="Tool" size={13} />
      <Label at={[RIGHT - 96, FLOOR - 16]} text="Work" size={13} />
      <Arrow from={[RIGHT - 72, FLOOR - 16]} to={[RIGHT - 22, FLOOR - 16]} head={8} />
      <PlacedLabels labels={labels} lines={lines} width={SECTION_WIDTH} height={SECTION_HEIGHT} />
    </>
  );
}
