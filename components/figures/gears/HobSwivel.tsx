import type { ReactNode } from "react";
import { Angle, Callout, Drawing, Label, Line, type Point, polar, radians, tidy } from "../kit";

interface HobSwivelProps {
  /** Both in degrees, and at most 50. */
  readonly helixAngle: number;
  readonly swivelAngle: number;
  readonly labels: Readonly<Record<"helix" | "swivel", string>>;
}

const CENTRE: Point = [170, 136];
const PITCH = 18;

/** Parallel lines across a strip, each leaning `lean` degrees clockwise from upright. */
function slantingLines(halfWidth: number, halfHeight: number, lean: number): string {
  const run = halfHeight * Math.tan(radians(lean));
  const spacing = PITCH / Math.cos(radians(lean));
  const most = Math.floor((halfWidth - Math.abs(run)) / spacing);
  return Array.from({ length: 2 * most + 1 }, (_, at) => (at - most) * spacing)
    .map((x) => `M${tidy(x - run)} ${halfHeight}L${tidy(x + run)} ${-halfHeight}`)
    .join("");
}

/** A right-hand gear seen through the hob, whose thread is drawn where it touches the gear. */
export function HobSwivel({ helixAngle, swivelAngle, labels }: HobSwivelProps): ReactNode {
  return (
    <Drawing
      width={420}
      height={250}
      description="A gear seen from the side, through the hob. The hob is swivelled until its thread, on the side that touches the gear, lies along the gear's teeth."
    >
      <g transform={`translate(${CENTRE.join(" ")})`}>
        <path d="M-130 -56h260v112h-260z" className="work" />
        <path d={slantingLines(130, 56, helixAngle)} className="thin" />
        <g transform={`rotate(${tidy(swivelAngle)})`}>
          <path d="M-96 -8h192v16h-192z" className="machine" />
          <path d="M-66 -30h132v60h-132z" className="tool" />
          <path d={slantingLines(66, 30, helixAngle - swivelAngle)} className="dashed" />
          <Line from={[-108, 0]} to={[146, 0]} className="centreline" />
        </g>
      </g>
      <Line from={[170, 14]} to={[170, 214]} className="centreline" />
      <Line from={CENTRE} to={[322, CENTRE[1]]} className="thin" />
      <g className="tone-accent">
        <Line from={CENTRE} to={polar(CENTRE, 116, 90 - helixAngle)} />
        <Angle centre={CENTRE} radius={106} from={90 - helixAngle} to={90} />
        <Label at={[162, 30]} text={labels.helix} anchor="end" />
        <Angle centre={CENTRE} radius={141} from={-swivelAngle} to={0} />
        <Label at={[324, 152]} text={labels.swivel} anchor="start" />
      </g>
      <Callout at={[60, 224]} to={[52, 182]} text="Gear" anchor="middle" />
      <Callout at={[124, 224]} to={[160, 148]} text="Hob" anchor="middle" />
    </Drawing>
  );
}
