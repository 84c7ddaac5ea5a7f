import type { ReactNode } from "react";
import { Arrow, Drawing, type Point } from "../kit";
import { FlowBox } from "../kit/FlowBox";

const [LEFT, MIDDLE, RIGHT] = [66, 220, 374];
const [TOP, CENTRE, BOTTOM] = [26, 112, 190];
const [WIDTH, HEIGHT] = [126, 44];

const PARTS: readonly { name: string; variable?: string; symbol?: string; at: Point; fill: string }[] = [
  { name: "Motor", variable: "motorSpeed", symbol: "N_m", at: [LEFT, TOP], fill: "machine" },
  { name: "Speed gears", variable: "speedRatio", symbol: "i_v", at: [MIDDLE, TOP], fill: "wash" },
  { name: "Hob", variable: "hobSpeed", symbol: "N_h", at: [RIGHT, TOP], fill: "tool" },
  { name: "Differential", at: [LEFT, CENTRE], fill: "machine" },
  { name: "Index gears", variable: "indexRatio", symbol: "i_x", at: [MIDDLE, CENTRE], fill: "wash" },
  { name: "Work", variable: "workSpeed", symbol: "N_w", at: [RIGHT, CENTRE], fill: "work" },
  { name: "Differential gears", variable: "differentialRatio", symbol: "i_y", at: [LEFT, BOTTOM], fill: "wash" },
  { name: "Hob slide", variable: "feed", symbol: "f", at: [MIDDLE, BOTTOM], fill: "machine" },
  { name: "Feed gears", variable: "feedRatio", symbol: "i_s", at: [RIGHT, BOTTOM], fill: "wash" },
];

function Across({ from, to, y }: { from: number; to: number; y: number }): ReactNode {
  const edge = (Math.sign(to - from) * WIDTH) / 2;
  return <Arrow from={[from + edge, y]} to={[to - edge, y]} />;
}

/** The four trains of a hobbing machine. `label` gives a variable's symbol with its value, where there are values. */
export function HobbingTrains({ label }: { label?: (variable: string) => string }): ReactNode {
  const half = HEIGHT / 2;
  return (
    <Drawing
      width={440}
      height={216}
      description="The motor drives the hob through the speed gears. The hob's drive turns the work through the differential and the index gears. The work's drive moves the hob slide through the feed gears, and the slide's screw adds a little rotation through the differential gears."
    >
      {PARTS.map(({ name, variable, symbol, at, fill }) => {
        const text = variable ? `${name}\n${label?.(variable) ?? `$${symbol}$`}` : name;
        return <FlowBox key={name} centre={at} width={WIDTH} height={HEIGHT} text={text} className={fill} />;
      })}
      <Across from={LEFT} to={MIDDLE} y={TOP} />
      <Across from={MIDDLE} to={RIGHT} y={TOP} />
      <path d={`M${RIGHT} ${TOP + half}v18H${LEFT}`} />
      <Arrow from={[LEFT, TOP + half + 18]} to={[LEFT, CENTRE - half]} />
      <Across from={LEFT} to={MIDDLE} y={CENTRE} />
      <Across from={MIDDLE} to={RIGHT} y={CENTRE} />
      <Arrow from={[RIGHT, CENTRE + half]} to={[RIGHT, BOTTOM - half]} />
      <Across from={RIGHT} to={MIDDLE} y={BOTTOM} />
      <g className="dashed">
        <Across from={MIDDLE} to={LEFT} y={BOTTOM} />
        <Arrow from={[LEFT, BOTTOM - half]} to={[LEFT, CENTRE + half]} />
      </g>
    </Drawing>
  );
}
