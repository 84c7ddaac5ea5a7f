import type { ReactNode } from "react";
import {
  Angle,
  Callout,
  Dimension,
  Drawing,
  degrees,
  Label,
  Line,
  type Point,
  pathThrough,
  point,
  polar,
  Shape,
  tidy,
} from "@/components/figures/kit";
import { contactOf, type NoseShape, thicknessAt } from "@/lib/models/oblique/nose";
import { LatheAxes } from "./EdgeForces";

interface NoseChipProps {
  readonly shape: NoseShape;
  /** The labels of the three sizes and the contact angle. */
  readonly labels?: Readonly<Record<keyof NoseShape | "contactAngle", string>>;
}

const SYMBOLS = { noseRadius: "$r_n$", feed: "$f$", depthOfCut: "$d$", contactAngle: "$θ_0$" };
const [TIP_X, TIP_Y, RIGHT, BOTTOM] = [226, 44, 392, 262];
const END_EDGE = 34;

import { spread } from "@/components/visuals/reading";

/** The uncut section seen along the cutting speed, to scale. */
export function NoseChip({ shape, labels = SYMBOLS }: NoseChipProps): ReactNode {
  const scale = Math.min(100 / shape.noseRadius, 186 / shape.depthOfCut);
  const [radius, feed, depth] = [shape.noseRadius * scale, shape.feed * scale, shape.depthOfCut * scale];
  const centre = point(TIP_X, TIP_Y + radius);
  const [entry, exit] = contactOf(shape);
  const onNose = (angle: number, inset = 0): Point => polar(centre, radius - inset, 180 - degrees(angle));
  const inner = (angle: number): Point => onNose(angle, scale * thicknessAt(shape, Math.max(angle, 1e-9)));
  const angles = spread(entry, exit, 60);
  const [edgeX, surface] = [TIP_X - radius, TIP_Y + depth];
  const marks = spread(RIGHT - TIP_X, 0, 160).map((x) => {
    const offset = x - feed * Math.round(x / feed);
    return point(TIP_X + x, centre[1] - Math.sqrt(radius ** 2 - offset ** 2));
  });
  const outline = spread(0, Math.PI / 2 + (END_EDGE * Math.PI) / 180, 40).map((angle) => onNose(angle));
  const toe = polar(polar(centre, radius, 90 - END_EDGE), (330 - TIP_X - 0.56 * radius) / 0.83, -END_EDGE);
  const cutFace = spread(Math.PI / 2, entry, 30).map((angle) => onNose(angle));
  const middle = Math.max(0.9, (entry + exit) / 2);
  return (
    <Drawing
      width={400}
      height={292}
      description="The section of metal removed in one revolution. Along the straight edge, region I, it is one feed thick. Round the nose, region II, it thins to nothing just past the tip."
    >
      <Shape
        points={[[8, 8], [RIGHT, 8], ...marks, ...cutFace, [onNose(entry)[0], surface], [8, surface]]}
        className="work"
      />
      <Shape points={[[edgeX, BOTTOM], ...outline, toe, [toe[0], BOTTOM]]} className="tool" />
      <Shape points={[...angles.map((angle) => onNose(angle)), ...angles.toReversed().map(inner)]} className="chip" />
      {depth > radius && (
        <>
          <rect x={tidy(edgeX)} y={centre[1]} width={tidy(feed)} height={tidy(depth - radius)} className="wash" />
          <Callout
            at={[edgeX - 14, Math.max(centre[1] + 10, surface - 24)]}
            to={point(edgeX + feed / 2, (centre[1] + surface) / 2)}
            text="I"
          />
        </>
      )}
      <Callout at={[edgeX - 4, 26]} to={onNose(middle, (scale * thicknessAt(shape, middle)) / 2)} text="II" />
      <path d={pathThrough([onNose(0), centre, onNose(exit)])} className="thin dashed" />
      <Angle centre={centre} radius={0.3 * radius} from={180 - degrees(exit)} to={180} className="tone-accent" />
      <Label
        at={[TIP_X + 6 + Math.max(0, feed - radius / 2), centre[1] + 16]}
        text={labels.contactAngle}
        anchor="start"
      />
      <Line from={[8, TIP_Y]} to={[TIP_X, TIP_Y]} className="thin dashed" />
      <Dimension from={[16, TIP_Y]} to={[16, surface]} text={labels.depthOfCut} offset={0.01} />
      <Label
        at={[200, 280]}
        text={labels === SYMBOLS ? "Region I is one feed thick" : `${labels.feed}, ${labels.noseRadius}`}
      />
      <LatheAxes at={[346, 250]} />
    </Drawing>
  );
}
