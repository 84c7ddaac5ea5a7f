import type { ReactNode } from "react";
import { Drawing, Label } from "@/components/figures/kit";
import { SketchAxes } from "../tools/SketchAxes";

export function HeatShares(): ReactNode {
  return (
    <Drawing
      width={340}
      height={240}
      description="Shares of the heat against cutting speed. The chip's share grows from under half to about four fifths, while the shares of the work and the tool shrink."
    >
      <path d="M36 30H316V205H36Z" className="tool" />
      <path d="M36 62C80 48 150 44 316 42V205H36Z" className="work" />
      <path d="M36 140C70 92 150 70 316 62V205H36Z" className="chip" />
      <SketchAxes origin={[36, 205]} reach={[334, 12]} across="Cutting speed" up="Share of the heat" />
      <Label at={[190, 142]} text="Chip" />
      <Label at={[78, 76]} text="Work" />
      <Label at={[62, 42]} text="Tool" />
      <Label at={[316, 19]} text="100 %" anchor="end" size={13} />
    </Drawing>
  );
}
