import type { ReactNode } from "react";
import { Callout, Dimension, Drawing, Label } from "@/components/figures/kit";

export function WornFlank(): ReactNode {
  return (
    <Drawing
      width={340}
      height={230}
      description="The flank seen face on. The wear land runs along the edge as far as the cut reached. It is wider at the nose, fairly even in the middle, and ends in a deep notch at the depth-of-cut line."
    >
      <path d="M40 66H322V214H56Z" className="tool" />
      <path
        d="M40 66L47 130Q66 134 78 116T104 106L122 109L138 104L158 110L176 105L196 108L216 104L226 112L238 158L250 66Z"
        className="chip"
      />
      <Dimension from={[40, 66]} to={[244, 66]} offset={24} text="Length of edge in the cut" />
      <Dimension from={[150, 107]} to={[150, 66]} text="VB" />
      <Callout at={[104, 172]} to={[60, 116]} text="Nose wear" anchor="middle" />
      <Callout at={[256, 188]} to={[238, 136]} text="Notch" anchor="middle" />
      <Callout at={[172, 142]} to={[190, 92]} text="Wear land" anchor="middle" />
      <Label at={[286, 90]} text={"Unused\nflank"} />
    </Drawing>
  );
}
