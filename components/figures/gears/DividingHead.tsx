import type { ReactNode } from "react";
import { Callout, Drawing, Label, Line, type Point, Shape, Turn } from "../kit";
import { gearOutline } from "./spur-teeth";

const WHEEL: Point = [130, 92];
const MODULE = 3.8;
const WORM_AXIS = 184;
const PITCH = Math.PI * MODULE;
const THREAD = [-3, -2, -1, 0, 1, 2, 3].map(
  (turn) => `M${(WHEEL[0] + turn * PITCH - 1.5).toFixed(1)} ${WORM_AXIS - 20}h3l6 40h-3z`,
);

export function DividingHead(): ReactNode {
  return (
    <Drawing
      width={440}
      height={272}
      description="A dividing head seen along its spindle. A crank turns a shaft with a single-start worm, which drives a 40-tooth wheel on the spindle. The shaft passes freely through the index plate, which a lock pin holds still. A pin on the crank drops into the plate's holes."
    >
      <rect x={50} y={WORM_AXIS - 6} width={290} height={12} className="tool" />
      <rect x={86} y={WORM_AXIS - 11} width={94} height={22} className="tool" />
      <Shape points={gearOutline(WHEEL, MODULE, 40, 274.5)} className="machine thin" />
      <path d={THREAD.join("")} className="tool thin" />
      <circle cx={WHEEL[0]} cy={WHEEL[1]} r={32} className="work" />
      <Label at={WHEEL} text="Spindle" />
      <Turn centre={WHEEL} radius={50} from={140} to={40} className="tone-accent" />
      <path d="M290 122h12v54h-12zM290 192h12v54h-12z" className="machine" />
      <path d="M232 222h26v22h-26z" className="machine" />
      <path d="M258 230h37v6h-37z" className="solid" />
      <path d="M328 126h10v72h-10zM338 128h40v14h-40z" className="tool" />
      <path d="M297 132h31v6h-31z" className="solid tone-accent" />
      <Line from={[38, WORM_AXIS]} to={[354, WORM_AXIS]} className="centreline" />
      <Callout at={[232, 24]} to={[184, 62]} text="Worm wheel, 40 teeth" />
      <Callout at={[100, 234]} to={[116, 194]} text="Single-start worm" anchor="middle" />
      <Callout at={[272, 88]} to={[296, 126]} text="Index plate" anchor="middle" />
      <Callout at={[360, 88]} to={[316, 134]} text="Index pin" anchor="middle" />
      <Callout at={[366, 164]} to={[334, 164]} text="Crank" />
      <Callout at={[274, 262]} to={[274, 234]} text="Lock pin" anchor="middle" />
    </Drawing>
  );
}
