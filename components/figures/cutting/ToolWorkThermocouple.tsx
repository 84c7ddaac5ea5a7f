import type { ReactNode } from "react";
import { Callout, Drawing, Label, Line } from "@/components/figures/kit";

export function ToolWorkThermocouple(): ReactNode {
  return (
    <Drawing
      width={400}
      height={250}
      description="A lathe seen from above. The bar and the tool are each insulated from the machine. One wire leaves the turning bar through a slip contact, another leaves the cold end of the tool, and a millivoltmeter joins them. The cut is the hot junction."
    >
      <path d="M14 30H56V44H84V60H56V110H84V126H56V140H14Z" className="machine" />
      <path d="M59 62H200L204 68H300V102H204L200 108H59Z" className="work" />
      <path d="M55 58H84V62H59V108H84V112H55Z" className="solid" />
      <Line from={[8, 85]} to={[300, 85]} className="centreline" />
      <path d="M180 150H240V190H180Z" className="machine" />
      <path d="M193 150H227V190H193Z" className="solid" />
      <path d="M204 102L222 114V204H198V111Z" className="tool" />
      <path d="M300 82H326V88H300Z" className="tool" />
      <path d="M326 70H334V100H326Z" className="tool" />
      <g className="tone-accent">
        <path d="M334 92H362V160M362 200V226H210V204" />
        <circle cx={362} cy={180} r={20} className="blank" />
        <Label at={[362, 180]} text="mV" />
      </g>
      <circle cx={203} cy={104} r={5} className="solid tone-cutting" />
      <Callout at={[176, 128]} to={[201, 106]} text="Hot junction" className="tone-cutting" />
      <Callout at={[330, 36]} to={[330, 72]} text="Slip contact" anchor="middle" />
      <Callout at={[72, 172]} to={[72, 110]} text="Insulation" anchor="middle" />
      <Line from={[108, 172]} to={[194, 172]} className="thin" />
      <Callout at={[160, 216]} to={[204, 200]} text="Cold end of tool" />
      <Callout at={[150, 36]} to={[150, 72]} text="Work" anchor="middle" />
    </Drawing>
  );
}
