"use client";

import { type ReactNode, useState } from "react";
import { Slider } from "@/components/ui/Slider";
import { Angle, Callout, Drawing, Label, Line, type Point, polar, radians, Shape, Turn, tidy } from "../kit";
import { gearOutline, PRESSURE_ANGLE } from "./spur-teeth";

const MODULE = 28;
const TEETH = 18;
const PITCH_ANGLE = 360 / TEETH;
const PITCH_RADIUS = (MODULE * TEETH) / 2;
const BASE_RADIUS = tidy(PITCH_RADIUS * Math.cos(radians(PRESSURE_ANGLE)));
const PITCH_POINT: Point = [210, 115];
const DRIVER = polar(PITCH_POINT, PITCH_RADIUS, 270);
const DRIVEN = polar(PITCH_POINT, PITCH_RADIUS, 90);

/** Contact lasts from the pitch point to where the line of action leaves an addendum circle. */
const HALF_PATH =
  Math.sqrt((PITCH_RADIUS + MODULE) ** 2 - BASE_RADIUS ** 2) - PITCH_RADIUS * Math.sin(radians(PRESSURE_ANGLE));
const along = (distance: number): Point => polar(PITCH_POINT, distance, PRESSURE_ANGLE);

export function InvoluteMesh(): ReactNode {
  const [turned, setTurned] = useState(8);
  const contacts = [-2, -1, 0]
    .map((tooth) => BASE_RADIUS * radians(turned + tooth * PITCH_ANGLE))
    .filter((distance) => Math.abs(distance) <= HALF_PATH);
  return (
    <div>
      <Drawing
        width={420}
        height={230}
        description={`Two involute gears in mesh. Their teeth touch only on the line of action, which is tangent to both base circles and crosses the pitch point at 20 degrees. ${contacts.length === 1 ? "One pair of teeth is" : "Two pairs of teeth are"} in contact.`}
      >
        <Shape points={gearOutline(DRIVER, MODULE, TEETH, 90 + PITCH_ANGLE / 4 - turned)} className="tool thin" />
        <Shape points={gearOutline(DRIVEN, MODULE, TEETH, 270 + PITCH_ANGLE / 4 + turned)} className="work thin" />
        {[DRIVER, DRIVEN].map(([x, y]) => (
          <g key={y}>
            <circle cx={x} cy={y} r={PITCH_RADIUS} className="centreline" />
            <circle cx={x} cy={y} r={BASE_RADIUS} className="thin dashed" />
          </g>
        ))}
        <Line from={PITCH_POINT} to={[400, PITCH_POINT[1]]} className="thin" />
        <g className="tone-accent">
          <Line from={along(-200)} to={along(200)} />
          <Line from={along(-HALF_PATH)} to={along(HALF_PATH)} className="thick" />
          <Angle centre={PITCH_POINT} radius={176} from={0} to={PRESSURE_ANGLE} text="$α$" />
          <Callout at={[30, 102]} to={along(-192)} text={"Line of\naction"} anchor="middle" />
        </g>
        {contacts.map(along).map(([x, y]) => (
          <circle key={x} cx={x} cy={y} r={4.5} className="solid" />
        ))}
        <Callout at={[290, 212]} to={polar(DRIVER, BASE_RADIUS, 68)} text="Base circle" anchor="middle" />
        <Turn centre={DRIVER} radius={190} from={102} to={78} />
        <Label at={[210, 200]} text="Driver" />
        <Label at={[210, 30]} text="Driven" />
      </Drawing>
      <Slider label="Turn the driver" value={turned} min={0} max={40} unit="°" onChange={setTurned} />
    </div>
  );
}
