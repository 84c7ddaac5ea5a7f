import type { ReactNode } from "react";
import { Arrow, Callout, Drawing, Label } from "../kit";

export function KneeMill(): ReactNode {
  return (
    <Drawing
      width={440}
      height={290}
      description="A horizontal column-and-knee milling machine from the side. The cutter is on an arbor under the overarm. The knee rises on the column, the saddle slides in and out on the knee, and the table, seen end on, slides across the saddle."
    >
      <path d="M30 260h270v20h-270zM44 42h96v218h-96zM36 18h262v24h-262z" className="machine" />
      <path d="M272 42h22v52h-22zM140 66h16v28h-16zM156 75h116v10h-116z" className="machine" />
      <rect x={196} y={54} width={36} height={52} className="tool" />
      <path d="M196 66l36 -8M196 79l36 -8M196 92l36 -8M196 104l36 -7" className="thin" />
      <rect x={200} y={106} width={28} height={20} className="work" />
      <path
        d="M170 126h88v20h-88zM178 146h72v18h-72zM140 164h150v24l-110 44h-40zM216 218v42h8v-45z"
        className="machine"
      />
      <path d="M182 126v6h6v-6M240 126v6h6v-6" className="blank" />
      <Label at={[92, 170]} text="Column" />
      <Label at={[165, 30]} text="Overarm" />
      <Label at={[165, 270]} text="Base" />
      <Label at={[186, 192]} text="Knee" />
      <Callout at={[122, 80]} to={[148, 80]} text="Spindle" />
      <Callout at={[322, 56]} to={[222, 62]} text="Cutter" />
      <Callout at={[322, 100]} to={[256, 81]} text="Arbor" />
      <Callout at={[322, 132]} to={[252, 138]} text="Table" />
      <Callout at={[322, 156]} to={[242, 156]} text="Saddle" />
      <g className="tone-accent">
        <Arrow from={[302, 182]} to={[352, 182]} both />
        <Label at={[360, 182]} text="Cross" anchor="start" />
        <Arrow from={[327, 200]} to={[327, 250]} both />
        <Label at={[360, 225]} text="Vertical" anchor="start" />
      </g>
    </Drawing>
  );
}
