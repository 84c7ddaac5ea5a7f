import type { ReactNode } from "react";
import { Arrow, Drawing, Label } from "../kit";
import { FlowBox } from "../kit/FlowBox";

const SHARED = ["Spindle", "Reversing\ngears", "Change\ngears", "Feed\ngearbox"];
const ENDS = [
  { x: 74, drive: "Half nuts", motion: "Threading" },
  { x: 230, drive: "Pinion on rack", motion: "Longitudinal feed" },
  { x: 368, drive: "Cross-feed screw", motion: "Cross feed" },
];

export function LatheFeedTrain(): ReactNode {
  return (
    <Drawing
      width={440}
      height={264}
      description="The spindle drives reversing gears, change gears and the feed gearbox. From there the lead screw drives the half nuts for threading, while the feed rod drives a worm and clutches in the apron, and so either the rack pinion for longitudinal feed or the cross-feed screw."
    >
      {SHARED.map((text, place) => (
        <g key={text}>
          <FlowBox centre={[52 + 112 * place, 28]} width={88} height={44} text={text} />
          {place > 0 && <Arrow from={[112 * place - 16, 28]} to={[112 * place + 8, 28]} />}
        </g>
      ))}
      <path d="M388 50v18H74" />
      <Arrow from={[74, 68]} to={[74, 88]} />
      <Arrow from={[299, 68]} to={[299, 88]} />
      <FlowBox centre={[74, 103]} width={126} height={30} text="Lead screw" />
      <FlowBox centre={[299, 103]} width={126} height={30} text="Feed rod" />
      <Arrow from={[299, 118]} to={[299, 142]} />
      <FlowBox centre={[299, 157]} width={200} height={30} text="Worm and clutches" className="wash" />
      {ENDS.map(({ x, drive, motion }, place) => (
        <g key={drive}>
          <Arrow from={[x, place === 0 ? 118 : 172]} to={[x, 198]} />
          <FlowBox centre={[x, 213]} width={126} height={30} text={drive} className="wash" />
          <Label at={[x, 246]} text={motion} className="tone-accent" />
        </g>
      ))}
    </Drawing>
  );
}
