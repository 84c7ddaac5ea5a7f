import type { ReactNode } from "react";
import { Angle, Arrow, arcPath, Callout, Drawing, Label, Line, type Point, pathThrough, polar } from "../kit";

const EDGE: Point = [230, 62];
const CENTRE: Point = [230, 420];
const RAKE = 14;
const CLEARANCE = 11;
const ROOT = polar(EDGE, 96, 270 - RAKE);
const HEEL = polar(EDGE, 46, 180 + CLEARANCE);
const BACK = polar(HEEL, 92, 216);

export function CutterTooth(): ReactNode {
  return (
    <Drawing
      width={440}
      height={240}
      description="One tooth of a milling cutter. Rake is the angle between its face and a radius. Behind the edge a narrow land falls away from the tangent at the clearance angle, and the back falls away more steeply. A rounded gash ahead of the face holds the chip."
    >
      <path
        d={`M30 230V176Q70 164 ${pathThrough([BACK, HEEL, EDGE, ROOT]).slice(1)}C198 196 250 204 290 180L372 128L410 126V230Z`}
        className="tool"
      />
      <path d={arcPath(CENTRE, CENTRE[1] - EDGE[1], 58, 124)} className="thin dashed" />
      <Line from={EDGE} to={[230, 236]} className="centreline" />
      <Line from={EDGE} to={[90, 62]} className="thin" />
      <Line from={HEEL} to={polar(EDGE, 140, 180 + CLEARANCE)} className="thin" />
      <g className="tone-accent">
        <Angle centre={EDGE} radius={70} from={270 - RAKE} to={270} text="Rake" labelAt={[254, 132]} />
        <Angle centre={EDGE} radius={125} from={180} to={180 + CLEARANCE} text="Clearance" labelAt={[62, 48]} />
        <Arrow from={[330, 24]} to={[400, 36]} className="thick" />
      </g>
      <Callout at={[256, 22]} to={EDGE} text="Edge" />
      <Callout at={[186, 22]} to={polar(EDGE, 24, 180 + CLEARANCE)} text="Land" />
      <Callout at={[150, 176]} to={polar(HEEL, 50, 216)} text="Back" anchor="middle" />
      <Callout at={[270, 96]} to={polar(EDGE, 36, 270 - RAKE)} text="Face" />
      <Label at={[270, 164]} text="Gash" />
      <Label at={[238, 216]} text="Radius" anchor="start" />
    </Drawing>
  );
}
