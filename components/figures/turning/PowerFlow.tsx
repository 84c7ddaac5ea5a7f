import type { ReactNode } from "react";
import { Arrow, Drawing, Label } from "../kit";
import { FlowBox } from "../kit/FlowBox";

export function PowerFlow(): ReactNode {
  return (
    <Drawing
      width={440}
      height={176}
      description="Of 5 kilowatts at the motor, a drive that is 80 per cent efficient loses 1 and passes 4 to the cut. Removing 1000 cubic millimetres a second, that is 5 joules a cubic millimetre at the motor and 4 at the cut."
    >
      <FlowBox centre={[60, 56]} width={104} height={56} text={"Motor\n$P_m$ = 5 kW"} />
      <FlowBox centre={[220, 56]} width={104} height={56} text={"Drive\n$η$ = 0.8"} />
      <FlowBox centre={[380, 56]} width={104} height={56} text={"Cut\n$P_c$ = 4 kW"} className="chip" />
      <Arrow from={[112, 56]} to={[168, 56]} className="thick" />
      <Arrow from={[272, 56]} to={[328, 56]} className="thick" />
      <g className="tone-muted">
        <Arrow from={[220, 84]} to={[220, 126]} />
        <Label at={[220, 140]} text={"1 kW lost in belts,\ngears and bearings"} />
      </g>
      <g className="tone-accent">
        <Label at={[60, 104]} text={"The table's figure:\n5 J/mm³"} />
        <Label at={[380, 104]} text={"Use for force:\n$u$ = 4 J/mm³"} />
      </g>
    </Drawing>
  );
}
