import type { ReactNode } from "react";
import { Arrow, Drawing, Label } from "@/components/figures/kit";
import { FlowBox } from "@/components/figures/kit/FlowBox";

export function DncNetwork(): ReactNode {
  return (
    <Drawing
      width={390}
      height={200}
      description="A central computer, joined to a program store and a programmer's terminal, serves one machine directly and two others through a satellite computer. Programs travel down the links and production reports travel up."
    >
      <FlowBox centre={[56, 30]} width={96} text={"Program\nstore"} />
      <FlowBox centre={[195, 30]} width={110} text={"Central\ncomputer"} className="wash" />
      <FlowBox centre={[334, 30]} width={96} text={"Programmer's\nterminal"} />
      <Arrow from={[104, 30]} to={[140, 30]} both head={8} />
      <Arrow from={[250, 30]} to={[286, 30]} both head={8} />
      <Arrow from={[164, 52]} to={[80, 162]} both head={8} />
      <Arrow from={[222, 52]} to={[262, 94]} both head={8} />
      <FlowBox centre={[270, 108]} width={136} text="Satellite computer" className="wash" />
      <Arrow from={[246, 122]} to={[212, 162]} both head={8} />
      <Arrow from={[294, 122]} to={[328, 162]} both head={8} />
      {[70, 206, 334].map((x, place) => (
        <FlowBox key={x} centre={[x, 176]} width={96} text={`Machine ${place + 1}`} />
      ))}
      <Label at={[8, 84]} text={"Programs down,\nreports up"} anchor="start" size={13} className="tone-accent" />
    </Drawing>
  );
}
