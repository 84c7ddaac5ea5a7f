import type { ReactNode } from "react";
import { Arrow, Callout, Drawing, Label } from "../kit";

export function DrillingMachines(): ReactNode {
  return (
    <Drawing
      width={440}
      height={256}
      description="A pillar drill, whose spindle stays in one place above an adjustable table, and a radial drill, whose head slides along an arm that swings and rises on the column above heavy work."
    >
      <path
        d="M16 210h124v14h-124zM30 58h18v90h-18zM30 164h18v46h-18zM16 22h116v36h-116zM96 58h20v26h-20zM26 148h26v6h84v10h-110z"
        className="machine"
      />
      <path d="M103 84h6v34l-3 3l-3 -3z" className="tool" />
      <rect x={84} y={134} width={44} height={20} className="work" />
      <Arrow from={[82, 68]} to={[82, 112]} both className="tone-accent" />
      <Label at={[74, 40]} text="Head" />
      <Callout at={[136, 76]} to={[110, 72]} text="Quill" />
      <Callout at={[100, 188]} to={[100, 160]} text="Table" anchor="middle" />
      <Label at={[78, 242]} text="Pillar drill" />
      <path d="M204 210h226v14h-226zM222 18h30v192h-30z" className="machine" />
      <path d="M216 54h208v22l-166 14v8h-42z" className="machine" />
      <path d="M338 42h42v56h-42zM351 98h16v18h-16z" className="machine" />
      <path d="M356 116h6v28l-3 3l-3 -3z" className="tool" />
      <rect x={284} y={158} width={132} height={52} className="work" />
      <g className="tone-accent">
        <Arrow from={[328, 28]} to={[390, 28]} both />
        <Arrow from={[204, 52]} to={[204, 102]} both />
        <path d="M216 116c-22 6 -6 18 24 16" />
        <Arrow from={[240, 132]} to={[268, 127]} />
      </g>
      <Label at={[294, 70]} text="Arm" />
      <Label at={[317, 242]} text="Radial drill" />
    </Drawing>
  );
}
