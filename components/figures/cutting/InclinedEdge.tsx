import type { ReactNode } from "react";
import { Angle, Arrow, Drawing, Label, Line, type Point, polar, radians, Shape } from "@/components/figures/kit";

const MIDDLE: Point = [100, 134];
const HALF_WIDTH = 30;
/** By Stabler's rule, the chip on a face folded flat carries straight on. */
const FLOW = 90;

function Cut({ title, inclination }: { title: string; inclination: number }): ReactNode {
  const along = (distance: number): Point => polar(MIDDLE, distance, inclination);
  const up = 90 + inclination;
  const reach = HALF_WIDTH / Math.cos(radians(inclination));
  return (
    <>
      <Label at={[100, 12]} text={title} />
      <rect x={100 - HALF_WIDTH} y={28} width={2 * HALF_WIDTH} height={196} className="work" />
      <Shape points={[along(-76), along(76), polar(along(76), 64, up), polar(along(-76), 64, up)]} className="tool" />
      <Shape
        points={[along(-reach), along(reach), polar(along(reach), 50, FLOW), polar(along(-reach), 50, FLOW)]}
        className="chip"
      />
      <Line from={along(-76)} to={along(76)} className="thick" />
      <Arrow from={MIDDLE} to={polar(MIDDLE, 46, FLOW)} head={8} />
      <Arrow from={[100, 214]} to={[100, 168]} />
      <Label at={[114, 196]} text="$V$" />
      {inclination > 0 && (
        <g className="tone-accent">
          <Line from={MIDDLE} to={[192, MIDDLE[1]]} className="thin dashed" />
          <Angle centre={MIDDLE} radius={66} from={0} to={inclination} text="$i$" />
          <Line from={MIDDLE} to={polar(MIDDLE, 76, up)} className="thin dashed" />
          <Line from={MIDDLE} to={polar(MIDDLE, 76, FLOW)} className="thin dashed" />
          <Angle centre={MIDDLE} radius={70} from={FLOW} to={up} text="$η_c$" />
        </g>
      )}
    </>
  );
}

export function InclinedEdge(): ReactNode {
  return (
    <Drawing
      width={400}
      height={232}
      description="Two cuts on a strip, with the rake face folded flat. In orthogonal cutting the edge is square to the cutting speed and the chip flows square to the edge. In oblique cutting the edge is turned by the inclination, and the chip flows at an angle to the line square to the edge."
    >
      <Cut title="Orthogonal" inclination={0} />
      <g transform="translate(200 0)">
        <Cut title="Oblique" inclination={25} />
      </g>
    </Drawing>
  );
}
