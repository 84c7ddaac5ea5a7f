import type { ReactNode } from "react";
import { Dimension, Drawing, Label, type Point, point, Shape, tidy } from "../kit";
import { gearOutline } from "./spur-teeth";

interface GearPairProps {
  readonly teeth: readonly [driver: number, driven: number];
  readonly labels: Readonly<Record<"driver" | "driven" | "centres", string>>;
}

/** Two gears in mesh, to scale. */
export function GearPair({ teeth: [driver, driven], labels }: GearPairProps): ReactNode {
  const module = Math.min(340 / (driver + driven + 2), 180 / (Math.max(driver, driven) + 2));
  const left = 200 - (module * (driver + driven)) / 2;
  const first = point(left + (module * driver) / 2, 124);
  const second = point(left + module * (driver + driven / 2), 124);
  const wheel = (centre: Point, teeth: number, toothAt: number, fill: string): ReactNode => (
    <>
      <Shape points={gearOutline(centre, module, teeth, toothAt)} className={`${fill} thin`} />
      <circle cx={centre[0]} cy={centre[1]} r={tidy((module * teeth) / 2)} className="centreline" />
      <circle cx={centre[0]} cy={centre[1]} r={2} className="solid" />
    </>
  );
  return (
    <Drawing
      width={400}
      height={258}
      description={`A gear of ${driver} teeth driving one of ${driven}, with their pitch circles touching.`}
    >
      {wheel(first, driver, 0, "tool")}
      {wheel(second, driven, 180 + 180 / driven, "work")}
      <Dimension from={first} to={second} offset={100} text={labels.centres} />
      <Label at={[Math.min(first[0], 140), 230]} text={labels.driver} />
      <Label at={[Math.max(second[0], 260), 230]} text={labels.driven} />
    </Drawing>
  );
}
