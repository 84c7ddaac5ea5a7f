import type { ReactNode } from "react";
import { Arrow, Callout, Dimension, Drawing, Label, Line } from "@/components/figures/kit";

export function WornEdgeSection(): ReactNode {
  return (
    <Drawing
      width={340}
      height={230}
      description="A worn tool in section, rake face upward. A crater of depth KT lies a little behind the edge. A flat wear land of width VB lies below the edge, parallel to the cutting direction, and the edge has retreated from its first position."
    >
      <path d="M112 66H132Q176 104 220 66H322V214H128L112 141Z" className="tool" />
      <path d="M112 66H96L112 141M132 66H220" className="thin dashed" />
      <path d="M132 66Q176 104 220 66M112 66V141" className="thick tone-cutting" />
      <Dimension from={[112, 141]} to={[112, 66]} offset={42} text="VB" />
      <Line from={[176, 85]} to={[262, 85]} className="thin" />
      <Dimension from={[256, 85]} to={[256, 66]} text="KT" labelAt={[276, 78]} />
      <Callout at={[176, 30]} to={[170, 84]} text="Crater" anchor="middle" />
      <Callout at={[276, 30]} to={[292, 66]} text="Rake face" anchor="middle" />
      <Callout at={[76, 30]} to={[96, 66]} text="Edge when new" anchor="middle" />
      <Callout at={[150, 130]} to={[112, 116]} text="Wear land" />
      <Callout at={[160, 184]} to={[122, 184]} text="Flank" />
      <Arrow from={[96, 164]} to={[96, 210]} />
      <Label at={[86, 178]} text={"Work\nmoves"} anchor="end" />
    </Drawing>
  );
}
