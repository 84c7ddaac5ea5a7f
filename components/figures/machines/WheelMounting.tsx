import type { ReactNode } from "react";
import { Callout, Drawing, Line } from "../kit";

export function WheelMounting(): ReactNode {
  return (
    <Drawing
      width={340}
      height={224}
      description="A section through a mounted wheel. Two equal flanges, recessed so that only their rims bear, clamp the wheel through paper blotters. The inner flange sits against a shoulder of the spindle and a nut presses on the outer one."
    >
      <rect x={150} y={8} width={40} height={208} className="tool" />
      <path d="M146 56h4v112h-4zM190 56h4v112h-4z" className="chip" />
      <path
        d="M146 62v16h-6v68h6v16h-10l-10 -22v-56l10 -22zM194 62v16h6v68h-6v16h10l10 -22v-56l-10 -22z"
        className="wash"
      />
      <path d="M40 94h86v7h122v22h-122v7h-86z" className="work" />
      <path d="M214 91h18v42h-18zM214 103h18M214 121h18" className="machine" />
      <Line from={[30, 112]} to={[260, 112]} className="centreline" />
      <Callout at={[112, 24]} to={[164, 28]} text="Wheel" />
      <Callout at={[232, 30]} to={[192, 58]} text="Blotter" />
      <Callout at={[100, 60]} to={[135, 78]} text="Flange" />
      <Callout at={[262, 72]} to={[224, 96]} text="Nut" />
      <Callout at={[70, 166]} to={[76, 122]} text="Spindle" anchor="middle" />
      <Callout at={[246, 170]} to={[197, 138]} text="Recess" />
    </Drawing>
  );
}
