import type { ReactNode } from "react";
import { Arrow, Callout, Drawing, Label } from "../kit";

export function Shaper(): ReactNode {
  return (
    <Drawing
      width={440}
      height={270}
      description="A shaper from the side. The ram slides on top of the column and carries the tool head and clapper box. The work is on a table, which moves across on a rail at the front of the column."
    >
      <path d="M50 240h290v20h-290zM70 86h130v154h-130z" className="machine" />
      <path d="M56 56h206v30h-206zM262 40h20v62h-20zM270 40v-14m-12 0h24" className="machine" />
      <path d="M282 66h14v40h-14z" className="wash" />
      <circle cx={289} cy={73} r={2.5} />
      <path d="M296 84h9v52l-9 -9z" className="tool" />
      <path d="M200 160h18v56h-18zM218 164h14v48h-14zM232 160h110v50h-110zM206 216h6v24h-6z" className="machine" />
      <path d="M250 136h55v-7h25v31h-80z" className="work" />
      <Arrow from={[150, 40]} to={[235, 40]} className="tone-accent thick" />
      <Label at={[142, 40]} text="Cut" anchor="end" />
      <Arrow from={[235, 20]} to={[150, 20]} className="tone-accent dashed" />
      <Label at={[142, 20]} text="Return" anchor="end" />
      <Label at={[150, 71]} text="Ram" />
      <Label at={[135, 150]} text={"Column, with\nthe drive inside"} />
      <Label at={[287, 185]} text="Table" />
      <Label at={[195, 250]} text="Base" />
      <Callout at={[340, 40]} to={[274, 50]} text="Tool head" />
      <Callout at={[340, 72]} to={[291, 82]} text="Clapper box" />
      <Callout at={[356, 106]} to={[301, 114]} text="Tool" />
      <Callout at={[356, 144]} to={[320, 146]} text="Work" />
      <Callout at={[256, 226]} to={[210, 206]} text="Cross rail" />
    </Drawing>
  );
}
