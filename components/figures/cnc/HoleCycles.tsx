import type { ReactNode } from "react";
import { Drawing, Label, Line } from "@/components/figures/kit";
import { Dot, type Move, Moves, MovesKey } from "./path-marks";

const LEVELS = [
  ["Initial level", 30],
  ["R level", 106],
  ["Z", 176],
] as const;

export function HoleLevels(): ReactNode {
  return (
    <Drawing
      width={420}
      height={226}
      description="Three holes in section, with a clamp between the second and third. The drill comes down at rapid from the initial level to the R level and feeds to Z. After the first hole, G99 lifts it only to the R level. After the second, G98 lifts it to the initial level, over the clamp."
    >
      <path d="M90 120H116V176H148V120H196V176H228V120H356V176H388V120H412V196H90Z" className="work" />
      <rect x={262} y={62} width={66} height={58} className="machine" />
      {LEVELS.map(([name, y]) => (
        <g key={name}>
          <Line from={[86, y]} to={[412, y]} className="thin tone-muted" />
          <Label at={[82, y]} text={name} anchor="end" size={13} />
        </g>
      ))}
      <Label at={[295, 82]} text="Clamp" />
      <Moves
        from={[126, 30]}
        moves={[
          ["rapid", 126, 106],
          ["feed", 126, 176],
        ]}
      />
      <Moves
        from={[138, 176]}
        moves={[
          ["rapid", 138, 106],
          ["rapid", 206, 106],
          ["feed", 206, 176],
        ]}
      />
      <Moves
        from={[218, 176]}
        moves={[
          ["rapid", 218, 30],
          ["rapid", 372, 30],
          ["rapid", 372, 106],
          ["feed", 372, 176],
        ]}
      />
      <Label at={[170, 92]} text="G99" />
      <Label at={[295, 16]} text="G98" />
      <MovesKey at={[165, 214]} />
    </Drawing>
  );
}

const [R_LEVEL, BOTTOM] = [24, 150];

interface Cycle {
  readonly name: string;
  /** Each stroke from where the last ended, drawn side by side so that they can be told apart. */
  readonly strokes: readonly (readonly [kind: Move[0], to: number])[];
  readonly dwells?: boolean;
}

// biome-ignore format: a table, one cycle a line
const DRILLING: readonly Cycle[] = [
  { name: "G81\ndrill", strokes: [["feed", BOTTOM], ["rapid", R_LEVEL]] },
  { name: "G82\ndwell", strokes: [["feed", BOTTOM], ["rapid", R_LEVEL]], dwells: true },
  { name: "G73\nbreak chips", strokes: [["feed", 66], ["rapid", 52], ["feed", 108], ["rapid", 94], ["feed", BOTTOM], ["rapid", R_LEVEL]] },
  { name: "G83\nclear chips", strokes: [["feed", 66], ["rapid", R_LEVEL], ["rapid", 60], ["feed", 108], ["rapid", R_LEVEL], ["rapid", 102], ["feed", BOTTOM], ["rapid", R_LEVEL]] },
  { name: "G84\ntap", strokes: [["feed", BOTTOM], ["feed", R_LEVEL]] },
];
const CENTRES = [46, 96, 174, 284, 372];
const SPACING = 11;

export function DrillingStrokes(): ReactNode {
  return (
    <Drawing
      width={400}
      height={222}
      description="The strokes of five cycles between the R level and Z. G81 feeds in and comes out at rapid. G82 also waits at the bottom. G73 lifts slightly after each peck. G83 returns to the R level after each peck. G84 feeds both in and out."
    >
      <path d={`M22 ${R_LEVEL}H396M22 ${BOTTOM}H396`} className="thin tone-muted" />
      <Label at={[10, R_LEVEL]} text="R" />
      <Label at={[10, BOTTOM]} text="Z" />
      {DRILLING.map(({ name, strokes, dwells }, column) => {
        const centre = CENTRES[column] ?? 0;
        return (
          <g key={name}>
            {strokes.map(([kind, to], place) => {
              const x = centre + SPACING * (place - (strokes.length - 1) / 2);
              return <Moves key={place} from={[x, strokes[place - 1]?.[1] ?? R_LEVEL]} moves={[[kind, x, to]]} />;
            })}
            {dwells && <Dot at={[centre, BOTTOM]} />}
            <Label at={[centre, 168]} text={name} />
          </g>
        );
      })}
      <MovesKey at={[120, 210]} />
    </Drawing>
  );
}

export function BoringStrokes(): ReactNode {
  return (
    <Drawing
      width={400}
      height={240}
      description="G76 feeds down the centre of the hole, shifts sideways by Q and lifts out. G87 shifts by Q, passes down through the hole to an R level beneath the part, shifts back and feeds upwards to Z to cut a recess in the underside."
    >
      <path d="M20 56H60V146H20ZM140 56H180V146H140Z" className="work" />
      <Moves
        from={[100, 40]}
        moves={[
          ["feed", 100, 156],
          ["rapid", 80, 156],
          ["rapid", 80, 20],
        ]}
      />
      <Label at={[112, 40]} text="R" />
      <Label at={[112, 158]} text="Z" />
      <Label at={[90, 170]} text="Q" />
      <Label at={[100, 204]} text="G76: fine boring" />
      <path d="M220 56H264V118H248V146H220ZM380 56H336V118H352V146H380Z" className="work" />
      <Moves
        from={[300, 20]}
        moves={[
          ["rapid", 280, 20],
          ["rapid", 280, 170],
          ["rapid", 300, 170],
          ["feed", 300, 118],
        ]}
      />
      <Label at={[312, 170]} text="R" />
      <Label at={[312, 118]} text="Z" />
      <Label at={[290, 184]} text="Q" />
      <Label at={[300, 204]} text="G87: back boring" />
      <MovesKey at={[120, 228]} />
    </Drawing>
  );
}
