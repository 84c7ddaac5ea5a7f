import type { ReactNode } from "react";
import { Angle, Arrow, Callout, Drawing, Label, Line, Shape } from "../kit";
import { TAPER_WIDTH, type Taper, TaperPart, taperPartHeight } from "./TaperPart";
import { CompoundRestSetup, SETUP_HEIGHT, SetOverSetup } from "./TaperSetups";

const SYMBOLS: Readonly<Record<string, string>> = {
  largeDiameter: "$D_1$",
  smallDiameter: "$D_2$",
  taperLength: "$l$",
  workLength: "$L$",
  halfAngle: "$α$",
  setOver: "$S$",
};
const label = (name: string): string => SYMBOLS[name] ?? "";

const STEEP: Taper = { large: 60, small: 24, length: 80, overall: 150 };
const SLENDER: Taper = { large: 56, small: 26, length: 170, overall: 270 };

export function TaperTerms(): ReactNode {
  return (
    <Drawing
      width={TAPER_WIDTH}
      height={taperPartHeight(STEEP)}
      description="A part of length L ends in a cone of length l, whose diameter falls from D1 to D2. Its side slopes at the half angle α."
    >
      <TaperPart taper={STEEP} label={label} />
    </Drawing>
  );
}

export function CompoundRestMethod(): ReactNode {
  return (
    <Drawing
      width={TAPER_WIDTH}
      height={SETUP_HEIGHT}
      description="The work is in a chuck, and the compound rest is swivelled by α so that its slide runs parallel to the side of the cone."
    >
      <CompoundRestSetup taper={STEEP} label={label} />
    </Drawing>
  );
}

export function SetOverMethod(): ReactNode {
  return (
    <Drawing
      width={TAPER_WIDTH}
      height={SETUP_HEIGHT}
      description="The tail centre is moved by S towards the operator, which tilts the work until the near side of the cone is parallel to the bed."
    >
      <SetOverSetup taper={SLENDER} label={label} />
    </Drawing>
  );
}

export function TaperAttachment(): ReactNode {
  return (
    <Drawing
      width={TAPER_WIDTH}
      height={224}
      description="A guide bar behind the bed is set at α. A block on the bar is linked to the cross slide, so the tool copies the bar's slope as the carriage feeds."
    >
      <rect x={186} y={34} width={24} height={150} className="machine thin" />
      <g transform="rotate(-7 198 44)">
        <rect x={66} y={38} width={264} height={12} className="tool" />
        <rect x={180} y={33} width={36} height={22} rx={3} className="machine" />
      </g>
      <g className="tone-accent">
        <Line from={[216, 44]} to={[360, 44]} className="thin dashed" />
        <Line from={[330, 27.8]} to={[360, 24.1]} className="thin dashed" />
        <Angle centre={[198, 44]} radius={150} from={0} to={7} text="$α$" />
      </g>
      <Shape
        className="work"
        points={[
          [70, 84],
          [124, 84],
          [290, 104],
          [290, 112],
          [124, 132],
          [70, 132],
        ]}
      />
      <Line from={[56, 108]} to={[330, 108]} className="centreline" />
      <rect x={168} y={152} width={60} height={42} rx={3} className="machine" />
      <Shape
        className="tool"
        points={[
          [198, 123],
          [207, 135],
          [207, 166],
          [193, 166],
          [193, 135],
        ]}
      />
      <Arrow from={[158, 174]} to={[104, 174]} className="tone-accent" />
      <Label at={[98, 174]} text="Power feed" anchor="end" size={13} />
      <Callout at={[78, 18]} to={[104, 55]} text="Guide bar" anchor="end" />
      <Callout at={[262, 166]} to={[218, 174]} text={"Cross slide, freed\nfrom its screw"} />
      <Label at={[TAPER_WIDTH / 2, 214]} text="Taper attachment, seen from above" size={13} className="tone-muted" />
    </Drawing>
  );
}
