import type { ReactNode } from "react";
import { Arrow, Callout, Dimension, Drawing, Label, Line } from "../kit";

export function SpeedFeedDepth(): ReactNode {
  return (
    <Drawing
      width={440}
      height={270}
      description="A bar being turned. Its surface runs round towards the tool at the cutting speed, and the tool feeds along it. The next revolution will remove a strip one feed wide and one depth of cut high."
    >
      <path d="M50 40H250V70H370V150H250V180H50z" className="work" />
      <path d="M250 70V150M274 70V150M298 70V150M322 70V150M346 70V150" className="thin tone-muted" />
      <Line from={[30, 110]} to={[380, 110]} className="centreline" />
      <path d="M226 150h24v30h-24z" className="chip" />
      <path d="M250 150l50 12V262H250z" className="tool" />
      <Label at={[275, 236]} text="Tool" />
      <Dimension from={[50, 180]} to={[50, 40]} offset={16} text="$D_0$" />
      <Dimension from={[370, 150]} to={[370, 70]} offset={-20} text="$D_f$" />
      <path d="M250 40H316" className="thin" />
      <Dimension from={[310, 70]} to={[310, 40]} text="Depth $d$" labelAt={[346, 52]} />
      <path d="M226 14V70H250V14" className="thin dashed" />
      <Arrow from={[226, 22]} to={[250, 22]} both head={7} className="thin" />
      <Label at={[218, 22]} text="Feed $f$" anchor="end" />
      <Callout at={[176, 198]} to={[236, 168]} text="Section of the cut" />
      <g className="tone-accent">
        <path d="M176 40q-18 60 -4 116" className="thick" />
        <Arrow from={[171, 152]} to={[177, 176]} className="thick" />
        <Label at={[158, 78]} text={"Cutting\nspeed $V$"} anchor="end" />
        <Arrow from={[242, 236]} to={[182, 236]} className="thick" />
        <Label at={[174, 236]} text="Feed rate $V_f$" anchor="end" />
      </g>
    </Drawing>
  );
}
