import type { ReactNode } from "react";
import { Angle, Arrow, Drawing, Label, Line, type Point, polar, Shape } from "@/components/figures/kit";

const TIP: Point = [170, 62];
const TURN = 30;
const MIDDLE = polar(TIP, 70, 270 - TURN);

/** The lathe's axes in plan, as both oblique models use them. */
export function LatheAxes({ at }: { at: Point }): ReactNode {
  return (
    <>
      <Arrow from={at} to={polar(at, 34, 90)} head={7} />
      <Arrow from={at} to={polar(at, 34, 0)} head={7} />
      <Label at={polar(at, 44, 90)} text="$y$" />
      <Label at={polar(at, 43, 0)} text="$z$" />
    </>
  );
}

export function EdgeForces(): ReactNode {
  const [shoulder, heel] = [polar(TIP, 120, 270 - TURN), polar(TIP, 150, 270 - TURN)];
  return (
    <Drawing
      width={380}
      height={240}
      description="A tool from above. The feed force acts square to its edge and the radial force along the edge towards the nose. The axis y points at the centre of the work and z against the feed."
    >
      <Shape points={[[8, 8], [372, 8], [372, TIP[1]], TIP, shoulder, [8, shoulder[1]]]} className="work" />
      <Shape points={[TIP, [280, 86], [280, 232], [heel[0], 232], heel]} className="tool" />
      <Label at={[40, 26]} text="Work" className="tone-muted" />
      <Line from={shoulder} to={[shoulder[0], 92]} className="thin dashed" />
      <Angle centre={shoulder} radius={60} from={90 - TURN} to={90} text="$ψ$" />
      <g className="tone-thrust">
        <Arrow from={MIDDLE} to={polar(MIDDLE, 90, -TURN)} className="thick" />
        <Label at={polar(MIDDLE, 106, -TURN)} text="$F_f$" />
      </g>
      <g className="tone-normal">
        <Arrow from={MIDDLE} to={polar(MIDDLE, 48, 90 - TURN)} className="thick" />
        <Label at={[174, 96]} text="$F_r$" />
      </g>
      <Arrow from={[76, 212]} to={[24, 212]} />
      <Label at={[52, 197]} text="Feed" />
      <LatheAxes at={[314, 200]} />
    </Drawing>
  );
}
