import type { ReactNode } from "react";
import { between, Callout, Dimension, Drawing, Label, Line } from "@/components/figures/kit";
import { onFace, SceneChip, SceneTool, SceneWork, shearTop, TIP, Zone } from "./ChipScene";

const UNCUT = 34;

export function ChipShearZones(): ReactNode {
  return (
    <Drawing
      width={340}
      height={240}
      description="A real chip shears in a narrow primary zone from the tool tip to the surface, and again in a secondary zone along the rake face, before it curls away."
    >
      <g transform="translate(205 175)">
        <SceneWork uncut={UNCUT} left={197} right={127} below={55} />
        <SceneChip uncut={UNCUT} contact={62} sweep={56} />
        <Zone from={TIP} to={shearTop(UNCUT)} bulge={6} />
        <Zone from={TIP} to={onFace(64)} bulge={9} />
        <SceneTool face={125} flank={115} />
        <Callout at={[-62, 30]} to={between(TIP, shearTop(UNCUT))} text="Primary zone" anchor="middle" />
        <Callout at={[36, -62]} to={[3, -36]} text={"Secondary\nzone"} />
        <Label at={[-22, -104]} text="Chip" />
        <Dimension from={[-150, 0]} to={[-150, -UNCUT]} text="$t$" />
        <Line from={[-165, 0]} to={TIP} className="thin dashed" />
      </g>
    </Drawing>
  );
}
