import type { ReactNode } from "react";
import { arcPath, between, Callout, Drawing, Label } from "@/components/figures/kit";
import { onFace, SceneChip, SceneTool, SceneWork, shearTop, TIP, Zone } from "./ChipScene";

const UNCUT = 34;
const HOTTEST = onFace(44);

export function HeatSources(): ReactNode {
  return (
    <Drawing
      width={340}
      height={240}
      description="Heat arises in the primary shear zone, along the rake face and where the flank rubs. The hottest point of the tool is on the rake face, some way back from the edge."
    >
      <g transform="translate(185 175)">
        <SceneWork uncut={UNCUT} left={177} right={147} below={55} />
        <SceneChip uncut={UNCUT} contact={66} sweep={54} />
        <Zone from={TIP} to={shearTop(UNCUT)} bulge={6} />
        <Zone from={TIP} to={onFace(68)} bulge={9} />
        <SceneTool face={130} flank={135} />
        <Zone from={TIP} to={[34, -1]} bulge={3} />
        {[9, 18, 28].map((radius) => (
          <path key={radius} d={arcPath(HOTTEST, radius, -102, 78)} className="thin dashed" />
        ))}
        <Callout at={[-70, 30]} to={between(TIP, shearTop(UNCUT))} text="1 Shear zone" anchor="middle" />
        <Callout at={[-84, -66]} to={[1, -27]} text="2 Rake face" />
        <Callout at={[62, 30]} to={[20, 0]} text="3 Flank" anchor="middle" />
        <Callout at={[56, -84]} to={HOTTEST} text={"Hottest\npoint"} />
        <Label at={[-22, -108]} text="Chip" />
      </g>
    </Drawing>
  );
}
