import type { ReactNode } from "react";
import { Arrow, Drawing, Label } from "../kit";
import { FlowBox } from "../kit/FlowBox";

export function DifferentialLoop(): ReactNode {
  return (
    <Drawing
      width={400}
      height={176}
      description="The crank turns the worm, and the worm the spindle. The spindle drives the index plate through change gears and idlers, so the hole that the crank is making for moves as it comes."
    >
      <FlowBox centre={[56, 30]} width={100} height={44} text="Crank" className="tool" />
      <FlowBox centre={[200, 30]} width={110} height={44} text={"Worm and\nwheel, 40 to 1"} />
      <FlowBox centre={[344, 30]} width={100} height={44} text={"Spindle\nand work"} className="work" />
      <FlowBox centre={[344, 146]} width={100} height={44} text={"Change\ngears"} className="wash" />
      <FlowBox centre={[200, 146]} width={110} height={44} text="Idlers" className="wash" />
      <FlowBox centre={[56, 146]} width={100} height={44} text={"Index plate,\nunlocked"} />
      <Arrow from={[106, 30]} to={[145, 30]} />
      <Arrow from={[255, 30]} to={[294, 30]} />
      <g className="tone-accent">
        <Arrow from={[344, 52]} to={[344, 124]} />
        <Arrow from={[294, 146]} to={[255, 146]} />
        <Arrow from={[145, 146]} to={[106, 146]} />
        <Arrow from={[56, 124]} to={[56, 52]} className="dashed" />
        <Label at={[66, 80]} text={"moves the hole that\nthe crank is making for"} anchor="start" />
      </g>
    </Drawing>
  );
}
