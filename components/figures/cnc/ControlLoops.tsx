import type { ReactNode } from "react";
import { Arrow, Drawing, Label } from "@/components/figures/kit";
import { FlowBox } from "@/components/figures/kit/FlowBox";

function Chain({ y, motor }: { y: number; motor: string }): ReactNode {
  return (
    <>
      <FlowBox centre={[160, y]} width={64} text="Drive" />
      <Arrow from={[192, y]} to={[214, y]} head={8} />
      <FlowBox centre={[249, y]} width={70} text={motor} />
      <Arrow from={[284, y]} to={[306, y]} head={8} />
      <FlowBox centre={[344, y]} width={76} text={"Screw\nand slide"} />
    </>
  );
}

export function ControlLoops(): ReactNode {
  return (
    <Drawing
      width={390}
      height={236}
      description="In an open loop, pulses go through a drive and stepper motor to the slide, and nothing comes back. In a closed loop, the measured position is subtracted from the commanded one, and the error drives a servomotor."
    >
      <Label at={[6, 14]} text="Open loop" anchor="start" className="tone-accent" />
      <Label at={[6, 41]} text="Pulses" anchor="start" size={13} />
      <Arrow from={[6, 54]} to={[128, 54]} head={8} />
      <Chain y={54} motor={"Stepper\nmotor"} />
      <Label at={[6, 108]} text="Closed loop" anchor="start" className="tone-accent" />
      <Label at={[6, 135]} text="Target" anchor="start" size={13} />
      <Arrow from={[6, 148]} to={[60, 148]} head={8} />
      <circle cx={70} cy={148} r={10} className="blank" />
      <Label at={[50, 162]} text="+" />
      <Label at={[82, 170]} text="−" />
      <Arrow from={[80, 148]} to={[128, 148]} head={8} />
      <Label at={[102, 135]} text="Error" size={13} />
      <Chain y={148} motor={"Servo-\nmotor"} />
      <path d="M344 170V212H300M182 212H70V180" />
      <Arrow from={[310, 212]} to={[300, 212]} head={8} />
      <FlowBox centre={[241, 212]} width={118} text="Encoder or scale" className="wash" />
      <Arrow from={[70, 180]} to={[70, 158]} head={8} />
      <Label at={[126, 200]} text="Position" size={13} />
    </Drawing>
  );
}
