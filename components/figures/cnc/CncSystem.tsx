import type { ReactNode } from "react";
import { Arrow, Drawing, Label } from "@/components/figures/kit";
import { FlowBox } from "@/components/figures/kit/FlowBox";

export function CncSystem(): ReactNode {
  return (
    <Drawing
      width={390}
      height={262}
      description="The part program and the operator's panels feed the processor. It drives the axis and spindle motors through the servo control unit, and the tool changer, coolant and clamps through the programmable logic controller. Both paths report back."
    >
      <FlowBox centre={[104, 22]} width={150} text="Part program" />
      <FlowBox centre={[286, 22]} width={150} text="Operator's panels" />
      <Arrow from={[104, 36]} to={[104, 78]} head={8} />
      <Arrow from={[286, 36]} to={[286, 78]} head={8} both />
      <rect x={14} y={56} width={362} height={118} rx={8} className="thin dashed" />
      <Label at={[195, 67]} text="Machine control unit" size={12} className="tone-muted" />
      <FlowBox centre={[195, 92]} width={332} text="Processor and memory" className="wash" />
      <FlowBox centre={[104, 148]} width={150} text="Servo control" className="wash" />
      <FlowBox centre={[286, 148]} width={150} text="Logic controller" className="wash" />
      {[104, 286].map((x) => (
        <g key={x}>
          <Arrow from={[x, 106]} to={[x, 134]} head={8} both />
          <Arrow from={[x - 50, 162]} to={[x - 50, 212]} head={8} />
          <Arrow from={[x + 50, 212]} to={[x + 50, 162]} head={8} className="tone-accent" />
        </g>
      ))}
      <Label at={[148, 194]} text="Position" anchor="end" size={13} className="tone-accent" />
      <Label at={[330, 194]} text="Done" anchor="end" size={13} className="tone-accent" />
      <FlowBox centre={[104, 234]} width={150} text={"Axis and\nspindle motors"} />
      <FlowBox centre={[286, 234]} width={150} text={"Tool changer,\ncoolant, clamps"} />
    </Drawing>
  );
}
