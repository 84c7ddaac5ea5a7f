import type { ReactNode } from "react";
import {
  Angle,
  Arrow,
  Drawing,
  degrees,
  Label,
  Line,
  type Point,
  polar,
  radians,
  Shape,
} from "@/components/figures/kit";
import type { SignatureSystem, Tool } from "@/lib/setups/tool-signature";
import { typeset } from "@/lib/units/format";

/** The angles that are left out are drawn at ordinary sizes, and not labelled. */
export type DrawnTool = Partial<Tool> &
  Pick<Tool, "backRake" | "sideRake" | "inclinationAngle" | "orthogonalRake" | "sideCuttingEdgeAngle">;

const TIP: Point = [104, 84];
const EDGE = 84;
const SHANK_END = 268;

const inDegrees = (angle: number): string => `${typeset(String(Number(degrees(angle).toFixed(1))))}°`;

function Plan({ tool, system }: { tool: DrawnTool; system: SignatureSystem }): ReactNode {
  const side = degrees(tool.sideCuttingEdgeAngle);
  const end = degrees(tool.endCuttingEdgeAngle ?? 0.2);
  const nose = Math.min(9 * (tool.noseRadius ?? 0.8) * (tool.radiusUnit === "in" ? 25.4 : 1), 20);
  const centre: Point = [TIP[0], TIP[1] + nose];
  const [left, right] = [polar(centre, nose, 180 - side), polar(centre, nose, 90 - end)];
  const round = Array.from({ length: 9 }, (_, at) => polar(centre, nose, 180 - side - (at * (90 - side + end)) / 8));
  const [heel, toe, shoulder] = [polar(left, EDGE, 270 - side), polar(right, EDGE, -end), polar(left, 48, 270 - side)];
  const turn = system === "ASA" ? 0 : side;
  const compass: Point = [Math.max((heel[0] + toe[0]) / 2 - 10, heel[0] + 10), 208];
  return (
    <>
      <Label at={[104, 12]} text="From above" />
      <Shape
        points={[[4, 30], [204, 30], [204, TIP[1]], TIP, centre, left, shoulder, [4, shoulder[1]]]}
        className="work"
      />
      <Label at={[30, 46]} text="Work" className="tone-muted" />
      <Shape points={[[heel[0], SHANK_END], heel, ...round, toe, [toe[0], SHANK_END]]} className="tool" />
      <Line from={left} to={heel} className="thick" />
      <g className="tone-accent">
        <Line from={left} to={polar(left, 72, system === "ASA" ? 270 : 180)} className="thin dashed" />
        {system === "ASA" ? (
          <Angle
            centre={left}
            radius={62}
            from={270 - side}
            to={270}
            text="$ψ$"
            labelAt={[left[0] + 12, left[1] + 50]}
          />
        ) : (
          <Angle centre={left} radius={26} from={180} to={270 - side} text="$λ$" />
        )}
        {tool.endCuttingEdgeAngle !== undefined && (
          <Angle centre={right} radius={66} from={-end} to={0} text="$ψ_e$" labelAt={[right[0] + 66, TIP[1] - 13]} />
        )}
      </g>
      {[270 - turn, -turn].map((angle, place) => (
        <g key={angle}>
          <Arrow from={compass} to={polar(compass, 24, angle)} head={7} />
          <Label at={polar(compass, 34, angle)} text={place === 0 ? "A" : "B"} />
        </g>
      ))}
      <Arrow from={[84, 284]} to={[34, 284]} />
      <Label at={[92, 284]} text="Feed" anchor="start" />
      <Label
        at={[104, 308]}
        className="tone-accent"
        text={[
          system === "ASA" ? `$ψ$ = ${inDegrees(radians(side))}` : `$λ$ = ${inDegrees(radians(90 - side))}`,
          ...(tool.endCuttingEdgeAngle === undefined ? [] : [`$ψ_e$ = ${inDegrees(tool.endCuttingEdgeAngle)}`]),
        ].join(", ")}
      />
    </>
  );
}

interface SectionProps {
  readonly top: number;
  readonly title: string;
  readonly symbol: string;
  readonly rake: number;
  readonly reliefName: string;
  readonly relief?: number;
}

function Section({ top, title, symbol, rake, reliefName, relief }: SectionProps): ReactNode {
  const tip: Point = [236, top + 50];
  const base = tip[1] + 76;
  const reach = Math.min(120, (rake > 0 ? 44 : 26) / Math.abs(Math.sin(rake)));
  const faceEnd = polar(tip, reach, -degrees(rake));
  const foot: Point = [tip[0] + 76 * Math.tan(relief ?? 0.1), base];
  return (
    <>
      <Label at={[312, top + 12]} text={title} />
      <Shape points={[tip, faceEnd, [396, faceEnd[1]], [396, base], foot]} className="tool" />
      <Label at={[388, base - 15]} text={`$${symbol}$ = ${inDegrees(rake)}`} anchor="end" />
      <g className="tone-accent">
        <Line from={tip} to={[tip[0] + 130, tip[1]]} className="thin dashed" />
        <Angle centre={tip} radius={0.85 * reach} from={-degrees(rake)} to={0} />
        {relief !== undefined && (
          <>
            <Line from={tip} to={[tip[0], base + 4]} className="thin dashed" />
            <Angle centre={tip} radius={66} from={270} to={270 + degrees(relief)} />
            <Label at={[tip[0] - 4, base + 16]} text={`${reliefName} ${inDegrees(relief)}`} anchor="start" />
          </>
        )}
      </g>
    </>
  );
}

/** A right-hand tool from above, and in the two upright planes in which a system measures its rakes. */
export function ToolViews({ tool, system }: { tool: DrawnTool; system: SignatureSystem }): ReactNode {
  const [along, across] =
    system === "ASA"
      ? [
          { title: "A: along the shank", symbol: "α_p", rake: tool.backRake },
          { title: "B: across the shank", symbol: "α_f", rake: tool.sideRake },
        ]
      : [
          { title: "A: along the edge", symbol: "i", rake: tool.inclinationAngle },
          { title: "B: square to the edge", symbol: "α_o", rake: tool.orthogonalRake },
        ];
  const slopes = [along, across].map(({ title, rake }) => `${inDegrees(rake)} ${title.slice(3)}`).join(" and ");
  return (
    <Drawing
      width={400}
      height={322}
      description={`A turning tool from above, with a side cutting edge angle of ${inDegrees(tool.sideCuttingEdgeAngle)}, and two sections of it. Its face slopes by ${slopes}.`}
    >
      <Plan tool={tool} system={system} />
      <Section top={0} {...along} reliefName="End relief" relief={tool.endRelief} />
      <Section top={166} {...across} reliefName="Side relief" relief={tool.sideRelief} />
    </Drawing>
  );
}
