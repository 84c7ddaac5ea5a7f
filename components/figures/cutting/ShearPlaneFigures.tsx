import type { ReactNode } from "react";
import { Angle, Arrow, between, Dimension, Drawing, Label, Line, type Point, polar, radians, Shape } from "../kit";
import { ChipSection, SECTION_HEIGHT, SECTION_WIDTH } from "./ChipSection";
import { TRIANGLE_HEIGHT, VelocityTriangle } from "./VelocityTriangle";

const RAKE = 10;
const SHEAR = 32;
const SYMBOLS: Readonly<Record<string, string>> = {
  rakeAngle: "$α$",
  shearAngle: "$φ$",
  uncutThickness: "$t$",
  chipThickness: "$t_c$",
  cuttingSpeed: "$V$, the work",
  chipVelocity: "$V_c$, the chip",
  shearVelocity: "$V_s$, the slip",
};
const ANGLES = { rake: RAKE, shear: SHEAR, label: (name: string): string => SYMBOLS[name] ?? "" };

export function ShearPlaneTriangles(): ReactNode {
  return (
    <Drawing
      width={SECTION_WIDTH}
      height={SECTION_HEIGHT}
      description="The shear plane is the hypotenuse of two right triangles. One has the uncut thickness opposite the shear angle; the other has the chip thickness beside the angle φ − α."
    >
      <ChipSection {...ANGLES} construction />
    </Drawing>
  );
}

export function ShearVelocities(): ReactNode {
  return (
    <Drawing
      width={SECTION_WIDTH}
      height={TRIANGLE_HEIGHT}
      description="The work's velocity, followed by the slip along the shear plane, adds up to the chip's velocity along the rake face."
    >
      <VelocityTriangle {...ANGLES} />
    </Drawing>
  );
}

/** One card of the chip, with a line in the metal before and after it slips. */
export function ShearedCard(): ReactNode {
  const thickness = 104;
  const origin: Point = [110, 186];
  const foot = polar(origin, thickness, 90 - SHEAR);
  const before = polar(origin, thickness / Math.sin(radians(SHEAR)), 0);
  const after = polar(origin, thickness / Math.cos(radians(SHEAR - RAKE)), 90 - RAKE);
  const along = (from: Point, length: number): Point => polar(from, length, -SHEAR);
  return (
    <Drawing
      width={380}
      height={292}
      description="A line OA in the metal, along the cutting direction, shears into OB along the rake face. The slip AB is AD plus DB, where OD is the thickness of the layer."
    >
      <Shape
        points={[along(origin, -100), along(foot, -100), along(before, 24), along(origin, 190)]}
        className="chip borderless"
      />
      <Line from={along(origin, -100)} to={along(origin, 190)} className="tone-shear" />
      <Line from={along(foot, -100)} to={along(before, 24)} className="tone-shear" />
      <Line from={origin} to={before} className="dashed" />
      <Line from={origin} to={after} className="thick" />
      <Line from={origin} to={foot} className="thin" />
      <Angle centre={before} radius={52} from={180 - SHEAR} to={180} text="$φ$" />
      <Angle centre={origin} radius={46} from={90 - SHEAR} to={90 - RAKE} />
      <Label at={polar(origin, 50, 112)} text="$φ$ − $α$" />
      <Dimension from={after} to={before} offset={30} text="Slip" className="tone-shear" />
      <Label at={polar(between(origin, foot), 14, -SHEAR)} text="Δ$y$" />
      <Label at={polar(origin, 13, 225)} text="O" />
      <Label at={polar(before, 13, 265)} text="A" />
      <Label at={polar(after, 13, 195)} text="B" />
      <Label at={polar(foot, 13, 90 - SHEAR)} text="D" />

      <Arrow from={[250, 30]} to={[310, 30]} head={8} className="tone-muted" />
      <Label at={[280, 14]} text="Motion of the work" size={13} className="tone-muted" />
    </Drawing>
  );
}
