"use client";

import { type ReactNode, useState } from "react";
import { Slider } from "@/components/ui/Slider";
import { arcPath, Drawing, degrees, Label, type Point, point, polar, radians, Shape } from "../kit";
import { PRESSURE_ANGLE } from "./spur-teeth";

const MODULE = 42;
const PITCH_POINT: Point = [200, 122];
const CUTS = 21;
/** How far the rack rolls to each side of the middle. */
const ROLL = 3.6 * MODULE;

const halfWidth = (height: number): number => MODULE * (Math.PI / 4 + height * Math.tan(radians(PRESSURE_ANGLE)));
/** Along the rack, and outwards from its pitch line. */
const RACK_TOOTH: readonly Point[] = [
  [-halfWidth(1.05), 1.05 * MODULE],
  [-halfWidth(-1.25), -1.25 * MODULE],
  [halfWidth(-1.25), -1.25 * MODULE],
  [halfWidth(1.05), 1.05 * MODULE],
];

/** The rack's tooth as the blank sees it, once the pitch line has rolled `rolled` along the pitch circle. */
function rackToothAt(rolled: number, pitchRadius: number): Point[] {
  const [sine, cosine] = [Math.sin(rolled / pitchRadius), Math.cos(rolled / pitchRadius)];
  return RACK_TOOTH.map(([along, out]) => {
    const [x, y] = [along + rolled, out + pitchRadius];
    return point(PITCH_POINT[0] + x * cosine - y * sine, PITCH_POINT[1] + pitchRadius - x * sine - y * cosine);
  });
}

export function RackEnvelope(): ReactNode {
  const [cuts, setCuts] = useState(CUTS);
  const [teeth, setTeeth] = useState(20);
  const pitchRadius = (MODULE * teeth) / 2;
  const centre = polar(PITCH_POINT, pitchRadius, 270);
  const spanning = (radius: number): string => {
    const half = degrees(Math.asin(180 / radius));
    return arcPath(centre, radius, 90 - half, 90 + half);
  };
  const positions = Array.from({ length: cuts }, (_, cut) =>
    rackToothAt(ROLL * ((2 * cut) / (CUTS - 1) - 1), pitchRadius),
  );
  return (
    <div>
      <Drawing
        width={400}
        height={236}
        description={`${cuts} successive positions of one straight-sided rack tooth rolling on a blank for ${teeth} teeth. Together they sweep out a tooth space with involute sides.`}
      >
        <path d={`${spanning(pitchRadius + MODULE)}V230H380Z`} className="work" />
        {positions.map((points, cut) => (
          <Shape key={cut} points={points} className="blank borderless" />
        ))}
        {positions.map((points, cut) => (
          <Shape key={cut} points={points} className={cut === cuts - 1 ? "thick tone-accent" : "thin tone-muted"} />
        ))}
        <path d={spanning(pitchRadius)} className="centreline" />
        <Label at={[200, 208]} text="Blank" />
        <Label at={[392, 14]} text="One rack tooth, cut by cut" anchor="end" />
      </Drawing>
      <Slider label="Cuts made" value={cuts} min={1} max={CUTS} onChange={setCuts} />
      <Slider label="Teeth on the gear" value={teeth} min={10} max={60} onChange={setTeeth} />
    </div>
  );
}
