import type { ReactNode } from "react";
import { Callout, Drawing, Line, Shape } from "../kit";

const THREADS = Array.from({ length: 59 }, (_, turn) => `M${119 + 5 * turn} 178l3 -8`).join("");

export function LatheParts(): ReactNode {
  return (
    <Drawing
      width={440}
      height={266}
      description="A centre lathe from the front. The headstock and chuck stand at the left of the bed and the tailstock at the right. Between them the carriage stacks saddle, cross-slide, compound rest and tool post, with the apron hanging in front of the lead screw and feed rod."
    >
      <path d="M30 200h70v32h-70zM345 200h60v32h-60zM20 160h402v40h-402z" className="machine" />
      <rect x={30} y={70} width={85} height={90} rx={4} className="machine" />
      <path d="M55 130l-8 -18M88 130l8 -18" className="thick" />
      <circle cx={55} cy={130} r={6} className="tool" />
      <circle cx={88} cy={130} r={6} className="tool" />
      <path d="M115 95h7v20h-7zM122 78h24v54h-24zM146 86h11v10h-11zM146 114h11v10h-11z" className="tool" />
      <rect x={146} y={96} width={170} height={18} className="work" />
      <path d="M316 102l10 -3v12l-10 -3zM326 97h19v16h-19z" className="tool" />
      <Shape
        points={[
          [345, 90],
          [395, 90],
          [395, 120],
          [400, 160],
          [340, 160],
          [352, 120],
          [345, 120],
        ]}
        className="machine"
      />
      <path d="M395 105h9M404 88v34M404 92h10" className="thick" />
      <path d="M115 170h300v8h-300zM115 186h300v6h-300z" className="blank" />
      <path d={THREADS} className="thin" />
      <rect x={30} y={165} width={85} height={31} className="tool" />
      <path
        d="M195 150h90v12h-90zM200 162h80v46h-80zM213 138h54v12h-54zM222 126h58v12h-58zM228 92h22v34h-22z"
        className="wash"
      />
      <rect x={233} y={105} width={12} height={10} className="solid" />
      <circle cx={222} cy={186} r={14} className="blank" />
      <path d="M208 186h28M222 172v28" className="thin" />
      <Line from={[264, 180]} to={[270, 198]} className="thick" />
      <Callout at={[62, 46]} to={[70, 86]} text="Headstock" anchor="middle" />
      <Callout at={[134, 46]} to={[134, 88]} text="Chuck" anchor="middle" />
      <Callout at={[186, 18]} to={[218, 144]} text="Cross-slide" anchor="middle" />
      <Callout at={[246, 46]} to={[239, 98]} text="Tool post" anchor="middle" />
      <Callout at={[314, 18]} to={[272, 132]} text="Compound rest" anchor="middle" />
      <Callout at={[380, 46]} to={[372, 102]} text="Tailstock" anchor="middle" />
      <Callout at={[184, 146]} to={[202, 156]} text="Saddle" />
      <Callout at={[62, 252]} to={[70, 182]} text="Feed gearbox" anchor="middle" />
      <Callout at={[156, 252]} to={[156, 189]} text="Feed rod" anchor="middle" />
      <Callout at={[236, 252]} to={[250, 200]} text="Apron" anchor="middle" />
      <Callout at={[314, 252]} to={[314, 174]} text="Lead screw" anchor="middle" />
      <Callout at={[418, 252]} to={[414, 196]} text="Bed" anchor="middle" />
    </Drawing>
  );
}
