import type { ReactNode } from "react";
import { Drawing, Label, type Point, polar, Shape, Turn } from "../kit";
import { gearOutline } from "./spur-teeth";

const MODULE = 4;
const TEETH = 18;
const PITCH_ANGLE = 360 / TEETH;

function Gear({ centre, toothAt, className }: { centre: Point; toothAt: number; className: string }): ReactNode {
  return <Shape points={gearOutline(centre, MODULE, TEETH, toothAt)} className={`${className} thin`} />;
}

function Squeezed({ centre, from }: { centre: Point; from: readonly number[] }): ReactNode {
  return (
    <>
      <Gear centre={centre} toothAt={90} className="work" />
      <Label at={centre} text="Work" />
      {from.map((angle) => {
        const axis = polar(centre, MODULE * TEETH, angle);
        return (
          <g key={angle}>
            <Gear centre={axis} toothAt={angle + 180 + PITCH_ANGLE / 2} className="tool" />
            <Turn centre={axis} radius={16} from={20} to={270} />
          </g>
        );
      })}
    </>
  );
}

export function GearBurnishing(): ReactNode {
  return (
    <Drawing
      width={400}
      height={262}
      description="In roll finishing the work turns between two hardened dies on opposite sides. In burnishing it turns among three hardened master gears spaced equally round it."
    >
      <Squeezed centre={[84, 118]} from={[90, 270]} />
      <Squeezed centre={[274, 136]} from={[90, 210, 330]} />
      <Label at={[84, 248]} text="Rolling: two dies" />
      <Label at={[274, 248]} text="Burnishing: three masters" />
    </Drawing>
  );
}
