import type { ReactNode } from "react";
import { Arrow, Drawing, Label } from "../kit";
import { FlowBox } from "../kit/FlowBox";

const STAGES = [
  { step: "Cut the teeth", effect: "Leaves feed marks and small errors", fill: "machine" },
  { step: "Shave, roll or burnish", effect: "Soft finishing: quick and cheap", fill: "wash" },
  { step: "Harden", effect: "Distorts the teeth and leaves scale", fill: "chip" },
  { step: "Grind, hone or lap", effect: "Hard finishing: corrects distortion", fill: "wash" },
  { step: "Peen or coat", effect: "Improves the surface, not the shape", fill: "machine" },
];

export function GearFinishingRoute(): ReactNode {
  return (
    <Drawing
      width={420}
      height={250}
      description={`The order of work on a gear. ${STAGES.map(({ step, effect }) => `${step}. ${effect}.`).join(" ")}`}
    >
      {STAGES.map(({ step, effect, fill }, row) => (
        <g key={step} transform={`translate(0 ${21 + 52 * row})`}>
          {row > 0 && <Arrow from={[84, -37]} to={[84, -15]} />}
          <FlowBox centre={[84, 0]} width={160} height={30} text={step} className={fill} />
          <Label at={[176, 0]} text={effect} anchor="start" />
        </g>
      ))}
    </Drawing>
  );
}
