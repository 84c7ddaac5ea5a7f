import type { ReactNode } from "react";
import { Arrow, Drawing, Label, type Point, polar, Shape, Turn } from "../kit";

const CUTTER: Point = [104, 58];
const TEETH = Array.from({ length: 10 }, (_, tooth) => [
  polar(CUTTER, 36, 36 * tooth - 18),
  polar(CUTTER, 27, 36 * tooth - 18),
]).flat();
const PRIMARY = "tone-cutting thick";
const FEED = "tone-accent dashed";

function Panel({ name, place, children }: { name: string; place: number; children: ReactNode }): ReactNode {
  return (
    <g transform={`translate(${220 * (place % 2)} ${156 * Math.floor(place / 2)})`}>
      {children}
      <Label at={[110, 142]} text={name} />
    </g>
  );
}

export function ProcessMotions(): ReactNode {
  return (
    <Drawing
      width={440}
      height={312}
      description="In turning the work rotates and the tool feeds. In drilling the tool does both. In milling the tool rotates and the work feeds. In shaping the tool strokes in a straight line and the work steps sideways."
    >
      <Panel name="Turning" place={0}>
        <path d="M30 22H120V34H190V74H120V86H30z" className="work" />
        <path d="M22 54H198" className="centreline" />
        <path d="M120 74l22 6v44h-22z" className="tool" />
        <path d="M70 22q-12 28 -4 50" className={PRIMARY} />
        <Arrow from={[65, 69]} to={[71, 85]} className={PRIMARY} />
        <Arrow from={[114, 108]} to={[68, 108]} className={FEED} />
      </Panel>
      <Panel name="Drilling" place={1}>
        <path d="M40 72H180V124H40z" className="work" />
        <path d="M97 8h26V98l-13 8l-13 -8z" className="tool" />
        <path d="M97 96l26 -24M97 76l26 -24M97 56l26 -24" className="thin" />
        <path d="M132 14c14 14 -30 20 -42 10" className={PRIMARY} />
        <Arrow from={[94, 27]} to={[79, 16]} className={PRIMARY} />
        <Arrow from={[160, 18]} to={[160, 64]} className={FEED} />
      </Panel>
      <Panel name="Milling" place={2}>
        <path d="M30 94H104A36 36 0 0 0 134 78H190V112H30z" className="work" />
        <Shape points={TEETH} className="tool" />
        <circle cx={CUTTER[0]} cy={CUTTER[1]} r={7} className="blank" />
        <Turn centre={CUTTER} radius={46} from={50} to={135} className={PRIMARY} />
        <Arrow from={[140, 122]} to={[80, 122]} className={FEED} />
      </Panel>
      <Panel name="Shaping" place={3}>
        <path d="M30 92H150V124H30zM150 92l40 -32v32l-40 32zM30 92l40 -32H190l-40 32z" className="work" />
        <path d="M40 84H160M50 76H104" className="thin" />
        <path d="M104 76l-18 -6V18h18z" className="tool" />
        <Arrow from={[112, 36]} to={[170, 36]} className={PRIMARY} />
        <Arrow from={[204, 98]} to={[172, 124]} className={FEED} />
      </Panel>
    </Drawing>
  );
}
