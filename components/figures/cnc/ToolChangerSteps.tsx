import type { ReactNode } from "react";
import { Drawing, Label, Turn } from "@/components/figures/kit";

const REACH = 29;
const STEPS = [
  { name: "1 At rest", arm: 90, swapped: false },
  { name: "2 Grip and\npull out", arm: 0, swapped: false, turn: [80, 15] },
  { name: "3 Swap and\npush home", arm: 0, swapped: true, turn: [165, 15] },
  { name: "4 Park", arm: 90, swapped: true, turn: [15, 72] },
] as const;

function Tool({ x, fresh }: { x: number; fresh: boolean }): ReactNode {
  return <circle cx={x} r={9} className={fresh ? "solid tone-accent" : "blank"} />;
}

export function ToolChangerSteps(): ReactNode {
  return (
    <Drawing
      width={400}
      height={176}
      description="A double-ended arm between the magazine on the left and the spindle on the right. It turns a quarter turn to grip both tools, pulls them out, turns half a turn, pushes them home and turns back a quarter to park."
    >
      {STEPS.map((step, place) => (
        <g key={step.name} transform={`translate(${50 + 100 * place} 62)`}>
          <rect x={-REACH - 15} y={-15} width={30} height={30} className="machine" />
          <circle cx={REACH} r={15} className="machine" />
          <rect
            x={-REACH - 6}
            y={-6}
            width={2 * REACH + 12}
            height={12}
            rx={5}
            transform={`rotate(${step.arm})`}
            className="tool"
          />
          <circle r={2} className="solid" />
          <Tool x={-REACH} fresh={!step.swapped} />
          <Tool x={REACH} fresh={step.swapped} />
          {"turn" in step && <Turn centre={[0, -6]} radius={42} from={step.turn[0]} to={step.turn[1]} />}
          <Label at={[0, 52]} text={step.name} size={13} />
        </g>
      ))}
      <rect x={22} y={154} width={14} height={14} className="machine" />
      <Label at={[42, 161]} text="Magazine pocket" anchor="start" size={13} />
      <circle cx={180} cy={161} r={8} className="machine" />
      <Label at={[194, 161]} text="Spindle" anchor="start" size={13} />
      <circle cx={282} cy={161} r={6} className="solid tone-accent" />
      <Label at={[294, 161]} text="Next tool" anchor="start" size={13} />
    </Drawing>
  );
}
