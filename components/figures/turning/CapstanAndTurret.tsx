import type { ReactNode } from "react";
import { Arrow, Callout, Drawing, Label } from "../kit";

/** The parts that both machines share, seen from the operator's side. */
function Frame({ name }: { name: string }): ReactNode {
  return (
    <>
      <path d="M10 112H430v22H10zM10 112V30H92v82z" className="machine" />
      <path d="M92 44h12v28H92z" className="machine" />
      <path d="M104 52h44v12h-44z" className="work" />
      <path d="M112 112V92h50v20zM124 92V74h24v18z" className="machine" />
      <Label at={[10, 12]} text={name} anchor="start" className="tone-accent" />
      <Label at={[51, 72]} text="Headstock" />
      <Callout at={[120, 150]} to={[136, 102]} text="Cross-slide" anchor="middle" />
    </>
  );
}

function Turret({ x, bottom }: { x: number; bottom: number }): ReactNode {
  return (
    <>
      <path d={`M${x} 40h56V${bottom}h-56zM${x + 14} 40V${bottom}M${x + 42} 40V${bottom}`} className="wash" />
      <path d={`M${x} 54h-30l-4 4l4 4h30zM${x + 56} 52h22v12h-22z`} className="tool" />
    </>
  );
}

export function CapstanAndTurret(): ReactNode {
  return (
    <Drawing
      width={440}
      height={338}
      description="On a capstan lathe the saddle is clamped to the bed, and the turret rides on a short ram that overhangs it. On a turret lathe the turret sits on the saddle, which travels along the bed."
    >
      <Frame name="Capstan lathe" />
      <path d="M280 112V92H400v20z" className="machine" />
      <path d="M212 76H384V92H212z" className="wash" />
      <Turret x={216} bottom={76} />
      <Arrow from={[216, 26]} to={[272, 26]} both className="tone-accent thick" />
      <Callout at={[372, 44]} to={[346, 84]} text="Ram" />
      <Callout at={[340, 150]} to={[340, 102]} text="Saddle, clamped" anchor="middle" />
      <g transform="translate(0 176)">
        <Frame name="Turret lathe" />
        <path d="M250 112V78H370v34z" className="wash" />
        <Turret x={272} bottom={78} />
        <Arrow from={[190, 26]} to={[410, 26]} both className="tone-accent thick" />
        <Callout at={[310, 150]} to={[310, 96]} text="Saddle, travelling" anchor="middle" />
      </g>
    </Drawing>
  );
}
