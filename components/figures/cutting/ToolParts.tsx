import type { ReactNode } from "react";
import { between, Callout, Drawing, Label, Line, type Point, point, Shape } from "@/components/figures/kit";

/** Seen from in front of the nose and above: `back` runs along the shank, and `across` from the side cutting edge. */
const project = (back: number, across: number, up: number): Point =>
  point(150 + 0.86 * back - 0.8 * across, 215 - 0.27 * back - 0.36 * across - up);

const NOSE = project(0, 14, 76);
const HEEL = project(72, 0, 72);
const TOE = project(16, 84, 60);
const [NOSE_FOOT, HEEL_FOOT, TOE_FOOT] = [project(12, 24, 0), project(84, 0, 0), project(25, 84, 0)];
const [NEAR_TOP, FAR_TOP] = [project(96, 0, 76), project(96, 84, 76)];
const [NEAR_END, FAR_END, END_FOOT] = [project(270, 0, 76), project(270, 84, 76), project(270, 0, 0)];
const FACE_BACK = project(80, 84, 56);

export function ToolParts(): ReactNode {
  return (
    <Drawing
      width={400}
      height={250}
      description="A right-hand turning tool seen from its point. The face on top meets the side flank in the side cutting edge and the end flank in the end cutting edge. The two edges meet at the nose. Behind them is the shank, which rests on its base."
    >
      <Shape points={[NEAR_TOP, FAR_TOP, FAR_END, NEAR_END]} className="machine" />
      <Shape points={[HEEL, NEAR_TOP, NEAR_END, END_FOOT, HEEL_FOOT]} className="machine" />
      <Shape points={[HEEL, NEAR_TOP, FAR_TOP, FACE_BACK]} className="machine" />
      <Shape points={[NOSE, HEEL, FACE_BACK, TOE]} className="wash" />
      <Shape points={[NOSE, HEEL, HEEL_FOOT, NOSE_FOOT]} className="tool" />
      <Shape points={[NOSE, TOE, TOE_FOOT, NOSE_FOOT]} className="tool" />
      <Line from={NOSE} to={HEEL} className="thick tone-accent" />
      <Line from={NOSE} to={TOE} className="thick tone-accent" />
      <Label at={project(185, 0, 38)} text="Shank" />
      <Callout at={[128, 48]} to={project(42, 45, 66)} text="Face" anchor="middle" />
      <Callout at={[48, 70]} to={between(NOSE, TOE, 0.65)} text={"End cutting\nedge"} anchor="middle" />
      <Callout at={[216, 18]} to={between(NOSE, HEEL, 0.6)} text="Side cutting edge" anchor="middle" />
      <Callout at={[56, 148]} to={NOSE} text="Nose" />
      <Callout at={[74, 214]} to={project(16, 55, 22)} text="End flank" anchor="middle" />
      <Callout at={[190, 234]} to={project(46, 10, 28)} text="Side flank" anchor="middle" />
      <Callout at={[320, 206]} to={project(180, 0, 0)} text="Base" anchor="middle" />
    </Drawing>
  );
}
