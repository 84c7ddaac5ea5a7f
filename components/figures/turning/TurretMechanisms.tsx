import type { ReactNode } from "react";
import { Arrow, Callout, Drawing, Label, type Point, polar, Shape, Turn } from "../kit";

const CENTRE: Point = [220, 92];
const SIXTHS = [0, 60, 120, 180, 240, 300];
const PLATE = SIXTHS.flatMap((notch) => [
  polar(CENTRE, 70, notch - 7),
  polar(CENTRE, 57, notch - 5),
  polar(CENTRE, 57, notch + 5),
  ...Array.from({ length: 8 }, (_, step) => polar(CENTRE, 70, notch + 7 + (46 * step) / 8)),
]);
const RATCHET = SIXTHS.flatMap((tooth) => [polar(CENTRE, 44, tooth + 30), polar(CENTRE, 27, tooth + 30)]);

export function TurretIndexing(): ReactNode {
  return (
    <Drawing
      width={440}
      height={214}
      description="From above: an index plate with six notches and a six-toothed ratchet share the turret's spindle. A sprung plunger locks the plate. As the slide runs back, a cam fixed to the bed holds the plunger out and a fixed pawl turns the ratchet."
    >
      <Shape points={PLATE} className="wash" />
      <Shape points={RATCHET} className="tool" />
      <circle cx={CENTRE[0]} cy={CENTRE[1]} r={9} className="blank" />
      <path d="M162 88l-14 -3H108v14h40l14 -3z" className="tool" />
      <path d="M108 92l-5 -8l-7 16l-7 -16l-7 16l-7 -16l-5 8M70 78v28" />
      <circle cx={122} cy={92} r={3.5} className="solid" />
      <path d="M126 96l8 -10V136h6v8h-20v-8h6z" className="solid" />
      <path d="M246 128H372v8H256z" className="machine" />
      <path d="M372 116h14v32h-14z" className="solid" />
      <Turn centre={CENTRE} radius={80} from={100} to={65} className="tone-accent" />
      <Callout at={[104, 44]} to={[142, 90]} text="Plunger" />
      <Callout at={[96, 140]} to={[130, 122]} text="Cam" />
      <Callout at={[318, 36]} to={[268, 58]} text="Index plate" />
      <Callout at={[318, 76]} to={[240, 84]} text="Ratchet" />
      <Callout at={[340, 164]} to={[330, 132]} text="Pawl" anchor="middle" />
      <Arrow from={[180, 180]} to={[260, 180]} className="tone-accent thick" />
      <Label at={[220, 200]} text="Slide runs back" className="tone-accent" />
    </Drawing>
  );
}

export function BarFeed(): ReactNode {
  return (
    <Drawing
      width={440}
      height={190}
      description="A hanging weight pulls a bar chuck towards the headstock by a chain over a pulley. When the collet opens, the bar slides through the spindle until it meets a stop in the turret."
    >
      <path d="M204 34H300V130H204z" className="machine" />
      <path d="M300 54h22v32h-22z" className="tool" />
      <path d="M14 96H204v6H14z" className="machine" />
      <path d="M40 52h28v52H40z" className="wash" />
      <path d="M22 64H366v12H22z" className="work" />
      <path d="M366 62h28v16h-28z" className="tool" />
      <path d="M394 44h38v52h-38z" className="machine" />
      <circle cx={170} cy={120} r={10} className="blank" />
      <path d="M54 104v6H170a10 10 0 0 1 10 10v30" className="tone-accent thick" />
      <path d="M168 150h24v30h-24z" className="tool" />
      <Arrow from={[84, 50]} to={[140, 50]} className="tone-accent thick" />
      <Callout at={[54, 20]} to={[54, 56]} text="Bar chuck" anchor="middle" />
      <Label at={[252, 112]} text="Headstock" />
      <Callout at={[318, 20]} to={[311, 58]} text="Collet" anchor="middle" />
      <Callout at={[380, 124]} to={[380, 72]} text="Bar stop" anchor="middle" />
      <Label at={[160, 166]} text="Weight" anchor="end" />
      <Label at={[108, 124]} text="Chain" />
    </Drawing>
  );
}
