import type { ReactNode } from "react";
import { Angle, Arrow, Callout, Drawing, Label, Line, type Point, polar, Turn } from "../kit";

const WORK: Point = [150, 96];
const WORK_RADIUS = 18;
const WHEEL = polar(WORK, 64 + WORK_RADIUS, 189);
const REGULATOR = polar(WORK, 42 + WORK_RADIUS, -12.4);
const HUB: Point = [352, 112];
const TILT = 16;
const RIM_SPEED = polar(HUB, 84, 90 - TILT);

/** The tilt is drawn larger than it is. */
export function Centreless({ tilt = "$α$", feed = "$V_a$" }: { tilt?: string; feed?: string }): ReactNode {
  return (
    <Drawing
      width={440}
      height={232}
      description="Centreless grinding. The work rests on a blade between the grinding wheel and the smaller regulating wheel, a little above their centres. From the side, the regulating wheel is tilted, so part of its rim speed points along the work and feeds it through."
    >
      <circle cx={WHEEL[0]} cy={WHEEL[1]} r={64} className="tool" />
      <circle cx={REGULATOR[0]} cy={REGULATOR[1]} r={42} className="machine" />
      <path d="M144 112l12 5v70h-12z" className="machine" />
      <circle cx={WORK[0]} cy={WORK[1]} r={WORK_RADIUS} className="work" />
      <Line from={WHEEL} to={REGULATOR} className="centreline" />
      <Turn centre={WHEEL} radius={48} from={130} to={40} />
      <Turn centre={REGULATOR} radius={28} from={170} to={60} />
      <Callout at={[150, 40]} to={[150, 88]} text="Work" anchor="middle" />
      <Label at={[68, 192]} text={"Grinding\nwheel"} />
      <Label at={[150, 200]} text="Blade" />
      <Label at={[214, 170]} text={"Regulating\nwheel"} />
      <rect
        x={HUB[0] - 30}
        y={HUB[1] - 42}
        width={60}
        height={84}
        transform={`rotate(${TILT} ${HUB.join(" ")})`}
        className="machine"
      />
      <rect x={280} y={HUB[1] - 14} width={148} height={28} className="work" />
      <Line from={HUB} to={[HUB[0], RIM_SPEED[1]]} className="dashed" />
      <g className="tone-accent">
        <Arrow from={HUB} to={RIM_SPEED} className="thick" />
        <Arrow from={[HUB[0], RIM_SPEED[1]]} to={RIM_SPEED} head={8} />
        <Label at={[362, 15]} text={feed} />
        <Label at={[378, 54]} text="Rim" anchor="start" />
      </g>
      <Angle centre={HUB} radius={58} from={90 - TILT} to={90} />
      <Label at={[345, 52]} text={tilt} anchor="end" />
      <Label at={[354, 192]} text={"From the side,\ntilt exaggerated"} />
    </Drawing>
  );
}
