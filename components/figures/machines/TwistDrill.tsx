import type { ReactNode } from "react";
import { Angle, Callout, Dimension, Drawing, Label, Line, polar } from "../kit";

const TIP = [392, 84] as const;
// A right-hand helix, lying on its side, slopes down to the right.
const FLUTES = [178, 244, 310].map((x) => `M${x} 64c20 0 26 40 46 40h24c-20 0 -26 -40 -46 -40z`).join("");

export function TwistDrill(): ReactNode {
  return (
    <Drawing
      width={440}
      height={300}
      description="A taper-shank twist drill from the side, with tang, shank, neck, fluted body and point. Below, its point seen end on: two lips joined by the chisel edge, a flank behind each lip, a flute ahead of it, and a narrow margin at its outer corner."
    >
      <path d="M14 77h26v14h-26zM40 71l104 -4v34l-104 -4zM144 70h18v28h-18z" className="machine" />
      <path d="M162 64h218l12 20l-12 20h-218z" className="tool" />
      <path d={FLUTES} className="blank" />
      <Line from={[6, 84]} to={[402, 84]} className="centreline" />
      <g className="tone-accent">
        <Line from={polar(TIP, 50, 121)} to={TIP} className="thin" />
        <Line from={polar(TIP, 50, 239)} to={TIP} className="thin" />
        <Angle centre={TIP} radius={44} from={121} to={239} text="Point angle" labelAt={[384, 28]} />
      </g>
      <Callout at={[26, 36]} to={[26, 80]} text="Tang" anchor="middle" />
      <Callout at={[90, 36]} to={[90, 76]} text="Shank" anchor="middle" />
      <Callout at={[153, 36]} to={[153, 76]} text="Neck" anchor="middle" />
      <Callout at={[232, 36]} to={[208, 76]} text="Flute" anchor="middle" />
      <Dimension from={[162, 104]} to={[392, 104]} offset={-30} text="Body" />
      <g transform="translate(220 226)">
        <circle r={60} className="thin dashed" />
        {[0, 180].map((turn) => (
          <g key={turn} transform={`rotate(${turn})`}>
            <path d="M-6 -8L59.5 -8L60 2L55.5 2A56 56 0 0 1 -4 55.5C8 36 8 20 6 8z" className="tool" />
            <path d="M-6 -8H59.5" className="thick tone-accent" />
          </g>
        ))}
        <path d="M-6 -8L6 8" className="thick" />
        <Callout at={[84, -44]} to={[36, -8]} text="Lip" />
        <Callout at={[84, -6]} to={[59, -2]} text="Margin" />
        <Callout at={[84, 36]} to={[28, 26]} text="Flank" />
        <Callout at={[-84, -20]} to={[0, 0]} text="Chisel edge" />
        <Callout at={[-84, 36]} to={[-26, 32]} text="Flute" />
      </g>
      <Label at={[8, 226]} text="End view" anchor="start" className="tone-muted" />
    </Drawing>
  );
}
