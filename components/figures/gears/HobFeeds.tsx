import type { ReactNode } from "react";
import { Arrow, Drawing, Label, Line, Shape, Turn } from "../kit";
import { gearOutline } from "./spur-teeth";

const FEED = "tone-accent thick";

function HobEnd({ x, y }: { x: number; y: number }): ReactNode {
  return (
    <>
      <Shape points={gearOutline([x, y], 3.6, 10, 0)} className="tool thin" />
      <Turn centre={[x, y]} radius={9} from={20} to={290} className="thin" />
    </>
  );
}

export function HobFeeds(): ReactNode {
  return (
    <Drawing
      width={440}
      height={186}
      description="Three ways to feed a hob. Axial: down past the face of the blank. Radial: in towards the blank's axis, leaving a hollow rim. Tangential, seen from above: a tapered hob moves along its own axis past the blank."
    >
      <path d="M10 74h84v48h-84z" className="work" />
      <path d="M86 74v48" className="thin dashed" />
      <Line from={[52, 56]} to={[52, 136]} className="centreline" />
      <HobEnd x={108} y={46} />
      <Arrow from={[112, 76]} to={[112, 126]} className={FEED} />
      <Label at={[70, 156]} text={"Axial: spur and\nhelical gears"} />
      <path d="M156 74h78v8a22 22 0 0 0 0 32v8h-78z" className="work" />
      <Line from={[194, 56]} to={[194, 136]} className="centreline" />
      <HobEnd x={254} y={98} />
      <Arrow from={[278, 60]} to={[232, 60]} className={FEED} />
      <Label at={[218, 156]} text={"Radial:\nworm wheels"} />
      <Shape points={gearOutline([366, 94], 3, 26, 90)} className="work thin" />
      <path d="M312 28h44l34 6v18l-34 6h-44z" className="tool" />
      <path d="M320 28l3 30M330 28l3 30M340 28l3 30M350 28l3 30M360 29l3 28M370 31l3 24M380 33l2 20" className="thin" />
      <Arrow from={[330, 14]} to={[386, 14]} className={FEED} />
      <Label at={[366, 156]} text={"Tangential:\nworm wheels"} />
    </Drawing>
  );
}
