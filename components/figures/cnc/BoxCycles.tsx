import type { ReactNode } from "react";
import { Dimension, Drawing, Label, Line } from "@/components/figures/kit";
import { Dot, Moves, MovesKey } from "./path-marks";

export function TurningBox(): ReactNode {
  return (
    <Drawing
      width={230}
      height={216}
      description="The G90 box. From the start point A the tool goes in along X at rapid, feeds along Z to the programmed corner, feeds out along X, and returns to A at rapid."
    >
      <path d="M10 66H56V104H176V166H10Z" className="work" />
      <rect x={56} y={66} width={120} height={38} className="chip borderless" />
      <Line from={[4, 166]} to={[222, 166]} className="centreline" />
      <Moves
        from={[202, 36]}
        moves={[
          ["rapid", 202, 104],
          ["feed", 56, 104],
          ["feed", 56, 36],
          ["rapid", 202, 36],
        ]}
      />
      <Dot at={[202, 36]} />
      <Dot at={[56, 104]} />
      <Label at={[212, 22]} text="A" />
      <Label at={[52, 120]} text="X, Z" />
      <Label at={[214, 70]} text="1" />
      <Label at={[124, 118]} text="2" />
      <Label at={[44, 52]} text="3" />
      <Label at={[124, 23]} text="4" />
      <Label at={[115, 182]} text="G90: turning" />
      <MovesKey at={[35, 204]} />
    </Drawing>
  );
}

export function FacingBox(): ReactNode {
  return (
    <Drawing
      width={230}
      height={216}
      description="The G94 box. From the start point A the tool goes along Z at rapid, feeds in along X to the programmed corner, feeds out along Z, and returns to A at rapid."
    >
      <path d="M30 52H112V136H148V166H30Z" className="work" />
      <rect x={112} y={52} width={36} height={84} className="chip borderless" />
      <Line from={[24, 166]} to={[206, 166]} className="centreline" />
      <Moves
        from={[180, 28]}
        moves={[
          ["rapid", 112, 28],
          ["feed", 112, 136],
          ["feed", 180, 136],
          ["rapid", 180, 28],
        ]}
      />
      <Dot at={[180, 28]} />
      <Dot at={[112, 136]} />
      <Label at={[192, 16]} text="A" />
      <Label at={[90, 146]} text="X, Z" />
      <Label at={[146, 15]} text="1" />
      <Label at={[100, 90]} text="2" />
      <Label at={[163, 150]} text="3" />
      <Label at={[192, 84]} text="4" />
      <Label at={[115, 182]} text="G94: facing" />
      <MovesKey at={[35, 204]} />
    </Drawing>
  );
}

export function TaperBox(): ReactNode {
  return (
    <Drawing
      width={400}
      height={226}
      description="A tapered G90 pass. The cut begins a clearance c in front of the face and ends at the programmed corner, a length L behind it. R is the change of radius over the whole of that travel, and is negative because the cut starts nearer the axis than it ends."
    >
      <path d="M14 62H70L270 122V170H14Z" className="work" />
      <path d="M70 62H270V122Z" className="chip borderless" />
      <Line from={[6, 170]} to={[390, 170]} className="centreline" />
      <Moves
        from={[320, 30]}
        moves={[
          ["rapid", 320, 137],
          ["feed", 70, 62],
          ["feed", 70, 30],
          ["rapid", 320, 30],
        ]}
      />
      <Dot at={[320, 30]} />
      <Dot at={[70, 62]} />
      <Label at={[332, 18]} text="A" />
      <Label at={[56, 80]} text="X, Z" />
      <path d="M70 62H352M320 137H352M70 62V200M270 170V200M320 137V200" className="thin tone-muted" />
      <Dimension from={[346, 62]} to={[346, 137]} text="R < 0" />
      <Dimension from={[70, 194]} to={[270, 194]} text="$L$" labelAt={[170, 208]} />
      <Dimension from={[270, 194]} to={[320, 194]} text="$c$" labelAt={[295, 208]} />
    </Drawing>
  );
}
