import type { ReactNode } from "react";
import { Arrow, Callout, Drawing, Label } from "../kit";

const SPINDLE = 160;
const SMALL = 21;
const LARGE = 63;
const BACK_SHAFT = SPINDLE - SMALL - LARGE;
const GEARS = [
  { name: "A", x: 90, y: SPINDLE, radius: SMALL },
  { name: "B", x: 90, y: BACK_SHAFT, radius: LARGE },
  { name: "C", x: 262, y: BACK_SHAFT, radius: SMALL },
  { name: "D", x: 262, y: SPINDLE, radius: LARGE },
];

export function BackGear(): ReactNode {
  return (
    <Drawing
      width={440}
      height={268}
      description="A back-geared headstock. A belt drives a four-step cone pulley that runs loose on the spindle. Pinion A on the pulley drives large gear B on the back shaft, whose pinion C drives bull gear D, keyed to the spindle. The lock pin is withdrawn."
    >
      <rect x={30} y={SPINDLE - 8} width={370} height={16} className="work" />
      <rect x={66} y={BACK_SHAFT - 6} width={244} height={12} className="work" />
      {[26, 34, 42, 50].map((radius, step) => (
        <rect
          key={radius}
          x={114 + 34 * step}
          y={SPINDLE - radius}
          width={34}
          height={2 * radius}
          className="machine"
        />
      ))}
      <rect x={153} y={SPINDLE - 36} width={24} height={112} className="chip" />
      {GEARS.map(({ name, x, y, radius }) => (
        <g key={name}>
          <rect x={x} y={y - radius} width={24} height={2 * radius} className="tool" />
          <Label at={[x + 12, y]} text={name} />
        </g>
      ))}
      <rect x={232} y={192} width={18} height={8} className="thin dashed" />
      <path d="M258 192h44v-4h7v16h-7v-4h-44z" className="blank" />
      <g className="tone-accent thick">
        <Arrow from={[146, SPINDLE]} to={[118, SPINDLE]} />
        <Arrow from={[78, 144]} to={[78, 96]} />
        <Arrow from={[140, 58]} to={[236, 58]} />
        <Arrow from={[298, 92]} to={[298, 140]} />
      </g>
      <Callout at={[330, 48]} to={[302, BACK_SHAFT]} text="Back shaft" />
      <Callout at={[330, 112]} to={[280, 148]} text="Bull gear" />
      <Callout at={[372, 186]} to={[350, SPINDLE]} text="Spindle" />
      <Callout at={[330, 222]} to={[305, 198]} text="Lock pin" />
      <Callout at={[128, 222]} to={[164, 216]} text="Belt from motor" />
      <Callout at={[236, 252]} to={[204, 188]} text="Cone pulley, loose on spindle" anchor="start" />
    </Drawing>
  );
}
