import type { ReactNode } from "react";
import { Arrow, Drawing, Label, Line, type Point, polar, Shape } from "@/components/figures/kit";

const RAKES = [
  { name: "Positive", rake: 20, trait: "Keen but slender" },
  { name: "Zero", rake: 0, trait: "" },
  { name: "Negative", rake: -15, trait: "Blunt but strong" },
];

const TIP: Point = [42, 72];

export function RakeSigns(): ReactNode {
  return (
    <Drawing
      width={408}
      height={184}
      description="Three tools in section against work that moves down past them. With positive rake the face slopes down from the edge and the wedge is slender. With zero rake it is level. With negative rake it slopes up and the wedge is thick."
    >
      {RAKES.map(({ name, rake, trait }, place) => {
        const faceEnd = polar(TIP, 82, -rake);
        return (
          <g key={name} transform={`translate(${136 * place} 0)`}>
            <Label at={[68, 12]} text={name} />
            <Shape points={[[6, 28], [54, 28], polar(TIP, 12, -rake), TIP, [42, 152], [6, 152]]} className="work" />
            <Shape points={[TIP, faceEnd, [faceEnd[0], 144], [52, 144]]} className="tool" />
            <Line from={TIP} to={[130, TIP[1]]} className="thin dashed tone-accent" />
            <Arrow from={[22, 66]} to={[22, 116]} head={8} />
            <Label at={[68, 170]} text={trait} className="tone-muted" />
          </g>
        );
      })}
    </Drawing>
  );
}
