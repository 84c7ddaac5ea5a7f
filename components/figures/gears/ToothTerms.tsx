import type { ReactNode } from "react";
import { Arrow, arcPath, Callout, Drawing, Label, type Point, polar, Shape } from "../kit";
import { rimOutline } from "./spur-teeth";

const MODULE = 38;
const TEETH = 36;
const PITCH_RADIUS = (MODULE * TEETH) / 2;
const PITCH_LEVEL = 92;
const CENTRE: Point = [212, PITCH_LEVEL + PITCH_RADIUS];
const TIP_RADIUS = PITCH_RADIUS + MODULE;
const ROOT_RADIUS = PITCH_RADIUS - 1.25 * MODULE;
const onPitchCircle = (angle: number): Point => polar(CENTRE, PITCH_RADIUS, angle);

export function ToothTerms(): ReactNode {
  return (
    <Drawing
      width={440}
      height={226}
      description="Three teeth of a spur gear. The addendum runs from the pitch circle out to the addendum circle, and the dedendum in to the root circle. The face is the side of a tooth outside the pitch circle and the flank the side within it. The circular pitch spans one tooth and one space."
    >
      <Shape points={rimOutline(CENTRE, MODULE, TEETH, 3)} className="work" />
      <path d={arcPath(CENTRE, TIP_RADIUS, 74, 106)} className="thin dashed" />
      <path d={arcPath(CENTRE, PITCH_RADIUS, 73, 107)} className="centreline" />
      <path d={arcPath(CENTRE, ROOT_RADIUS, 73, 107)} className="thin dashed" />
      <g className="tone-accent">
        <Arrow from={onPitchCircle(100)} to={polar(CENTRE, TIP_RADIUS, 100)} both head={7} />
        <Arrow from={onPitchCircle(100)} to={polar(CENTRE, ROOT_RADIUS, 100)} both head={7} />
        <Callout at={[52, 30]} to={polar(CENTRE, PITCH_RADIUS + 19, 100)} text="Addendum" anchor="middle" />
        <Callout at={[72, 214]} to={polar(CENTRE, PITCH_RADIUS - 24, 100)} text="Dedendum" anchor="middle" />
        <Arrow from={onPitchCircle(92.5)} to={onPitchCircle(82.5)} both head={8} />
        <Callout at={[256, 16]} to={onPitchCircle(85.3)} text="Circular pitch" anchor="middle" />
      </g>
      <Callout at={[156, 30]} to={polar(CENTRE, PITCH_RADIUS + 19, 91.8)} text="Face" anchor="middle" />
      <Callout at={[148, 196]} to={polar(CENTRE, PITCH_RADIUS - 22, 93.05)} text="Flank" anchor="middle" />
      <Callout at={[376, 38]} to={polar(CENTRE, TIP_RADIUS, 75.5)} text="Addendum circle" anchor="middle" />
      <Callout at={[394, 212]} to={onPitchCircle(73.3)} text="Pitch circle" anchor="middle" />
      <Callout at={[270, 200]} to={polar(CENTRE, ROOT_RADIUS, 80)} text="Root circle" anchor="middle" />
      <Label at={[212, 116]} text="Tooth" />
    </Drawing>
  );
}
