import type { ReactNode } from "react";
import { Angle, Arrow, Label, Line, type Point, polar, radians, Shape, tidy } from "../kit";
import { halfAngleOf, TAPER_WIDTH, type Taper, taperOutline } from "./TaperPart";

export const SETUP_HEIGHT = 190;

interface SetupProps {
  readonly taper: Taper;
  /** The text for a variable of the taper model. */
  readonly label: (name: string) => string;
}

/** Turns its children about `at`, anticlockwise on the page, with their origin there. */
function Turned({ at, by, children }: { at: Point; by: number; children: ReactNode }): ReactNode {
  return <g transform={`translate(${tidy(at[0])} ${tidy(at[1])}) rotate(${tidy(-by)})`}>{children}</g>;
}

const TOOL: readonly Point[] = [
  [0, 0],
  [9, 12],
  [9, 34],
  [-5, 34],
  [-5, 12],
];

/** Seen from above, with the operator at the bottom: the slide is swivelled until it lies along the cone's side. */
export function CompoundRestSetup({ taper, label }: SetupProps): ReactNode {
  const angle = halfAngleOf(taper);
  const scale = Math.min(190 / taper.length, 64 / taper.large);
  const [radius, cone] = [(taper.large * scale) / 2, taper.length * scale];
  const shank = 46;
  // A steep slide reaches up the page, so everything moves down to make room.
  const start: Point = [170 - cone / 2 - shank, 54 + 36 * Math.sin(radians(angle)) ** 2];
  const contact: Point = [170, start[1] + ((taper.large + taper.small) * scale) / 4];
  const pivot = polar(contact, 48, angle - 90);
  return (
    <>
      <Turned at={start} by={0}>
        <Shape points={taperOutline({ ...taper, overall: taper.length + shank / scale }, scale)} className="work" />
        <rect x={-22} y={-46} width={26} height={92} rx={3} className="machine" />
        {[-radius - 11, radius].map((y) => (
          <rect key={y} x={4} y={tidy(y)} width={18} height={11} className="machine" />
        ))}
        <Line from={[-26, 0]} to={[shank + cone + 12, 0]} className="centreline" />
      </Turned>
      <circle cx={pivot[0]} cy={pivot[1]} r={29} className="machine thin" />
      <Turned at={contact} by={angle}>
        <rect x={-44} y={32} width={104} height={32} rx={3} className="machine" />
        <path d="M60 48h10m0 -13v26" className="thick" />
        <Shape points={TOOL} className="tool" />
        <Arrow from={[36, 48]} to={[-26, 48]} className="tone-accent" />
        <Line from={[76, 48]} to={[118, 48]} className="thin dashed tone-accent" />
      </Turned>
      <g className="tone-accent">
        <Line from={polar(pivot, 76, 0)} to={polar(pivot, 118, 0)} className="thin dashed" />
        <Angle centre={pivot} radius={108} from={0} to={angle} />
        <Label at={polar(pivot, 124, Math.min(angle / 2, 20))} text={label("halfAngle")} anchor="start" />
      </g>
      <Label
        at={[TAPER_WIDTH / 2, SETUP_HEIGHT - 10]}
        text="Compound rest swivelled, seen from above"
        size={13}
        className="tone-muted"
      />
    </>
  );
}

/** Seen from above: the tail centre comes towards the operator until the cone's near side lies along the bed. */
export function SetOverSetup({ taper, label }: SetupProps): ReactNode {
  const { large, small, length, overall = length } = taper;
  const angle = halfAngleOf(taper);
  const scale = Math.min(270 / overall, 64 / large, 44 / (overall * Math.sin(radians(angle))));
  const head: Point = [180 - (overall * scale) / 2, 66];
  const tail = polar(head, overall * scale, -angle);
  const nearCorner = polar(tail, (small * scale) / 2, -angle - 90);
  const contact = polar(nearCorner, (length * scale) / 2, 180);
  const gauge = tail[0] + 58;
  const centre: Point[] = [
    [-2, 0],
    [12, -8],
    [40, -8],
    [40, 8],
    [12, 8],
  ];
  return (
    <>
      <Turned at={head} by={-angle}>
        <Shape points={taperOutline(taper, scale)} className="work" />
        <Line from={[0, 0]} to={[overall * scale, 0]} className="centreline tone-accent" />
      </Turned>
      <Turned at={head} by={180}>
        <Shape points={centre} className="machine" />
      </Turned>
      <Turned at={tail} by={0}>
        <Shape points={centre} className="machine" />
      </Turned>
      <Line from={head} to={[gauge + 6, head[1]]} className="centreline" />
      <g className="tone-accent thin">
        <Line from={tail} to={[gauge + 6, tail[1]]} />
        <Arrow from={[gauge, head[1] - 18]} to={[gauge, head[1]]} head={7} />
        <Arrow from={[gauge, tail[1] + 18]} to={[gauge, tail[1]]} head={7} />
        <Label at={[Math.min(gauge, TAPER_WIDTH - 52), head[1] - 30]} text={label("setOver")} />
      </g>
      <Turned at={contact} by={0}>
        <Shape points={TOOL} className="tool" />
        <Arrow from={[-14, 24]} to={[-64, 24]} className="tone-accent" />
        <Label at={[18, 24]} text="Feed along the bed" size={13} anchor="start" />
      </Turned>
      <Label
        at={[TAPER_WIDTH / 2, SETUP_HEIGHT - 10]}
        text="Tailstock set over, seen from above"
        size={13}
        className="tone-muted"
      />
    </>
  );
}
