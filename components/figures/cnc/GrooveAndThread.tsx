import type { ReactNode } from "react";
import { Arrow, Callout, Dimension, Drawing, Label, Line, Shape } from "@/components/figures/kit";
import { Dot, Moves, MovesKey } from "./path-marks";

const PLUNGES = [230, 180, 130];
const PECKS = [70, 104, 138, 172];

export function GroovePlunges(): ReactNode {
  return (
    <Drawing
      width={400}
      height={240}
      description="G75 cuts a wide groove in three plunges, Q apart, each made in pecks of P. The tool is programmed by its corner nearer the chuck, so the first plunge is one tool width from the groove's right wall and the last is at the left wall."
    >
      <path d="M20 88H130V172H290V88H370V206H20Z" className="work" />
      <path d="M230 70V8H290V70Z" className="tool" />
      <Dimension from={[230, 44]} to={[290, 44]} text="Width" />
      {PLUNGES.map((x) => (
        <Moves key={x} from={[x, 70]} moves={PECKS.slice(1).map((y) => ["feed", x, y])} />
      ))}
      <Moves
        from={[230, 70]}
        moves={[
          ["rapid", 180, 70],
          ["rapid", 130, 70],
        ]}
      />
      <Line from={[290, 70]} to={[290, 88]} className="thin dashed" />
      <Dot at={[230, 70]} />
      <Dot at={[130, 172]} />
      <Label at={[218, 56]} text="A" />
      <Label at={[130, 188]} text="X, Z" />
      <Dimension from={[130, 70]} to={[180, 70]} offset={18} text="Q" />
      <Dimension from={[230, 104]} to={[230, 138]} offset={18} text="P" />
      <MovesKey at={[115, 226]} />
    </Drawing>
  );
}

const ROOT = 138;
/** A 60° thread of pitch 40, from the relief groove to the face. */
const TEETH = "h4l14.5 -25h7l14.5 25".repeat(5);

export function ThreadPasses(): ReactNode {
  return (
    <Drawing
      width={420}
      height={220}
      description="The last pass of G76. From the start point A, well in front of the face, the tool goes in to the root, feeds along the thread into a relief groove, then lifts out and returns at rapid. X and Z give the root at the far end, P the thread's height and F its lead."
    >
      <path d={`M14 82H52V150H100V${ROOT}${TEETH}V186H14Z`} className="work" />
      <Line from={[6, 186]} to={[410, 186]} className="centreline" />
      <Moves
        from={[360, 44]}
        moves={[
          ["rapid", 360, ROOT],
          ["feed", 76, ROOT],
          ["rapid", 76, 44],
          ["rapid", 360, 44],
        ]}
      />
      <Dot at={[360, 44]} />
      <Dot at={[76, ROOT]} />
      <Label at={[372, 32]} text="A" />
      <Callout at={[104, 168]} to={[76, ROOT]} text="X, Z" />
      <Dimension from={[162, 113]} to={[202, 113]} offset={18} text="F" />
      <path d="M290 113H392M360 138H392" className="thin tone-muted" />
      <Dimension from={[386, 113]} to={[386, ROOT]} text="P" />
      <Dimension from={[300, 154]} to={[360, 154]} text="Run-in" labelAt={[332, 168]} />
      <MovesKey at={[125, 208]} />
    </Drawing>
  );
}

const [CREST, DEPTH] = [52, 110];
const HALF_WIDTH = Math.tan(Math.PI / 6);
const DEPTHS = [4, 3, 2, 1].map((pass) => DEPTH * Math.sqrt(pass / 4));

function Groove({ centre, flank, name }: { centre: number; flank: boolean; name: string }): ReactNode {
  const tipAt = (depth: number): number => centre + (flank ? (DEPTH - depth) * HALF_WIDTH : 0);
  return (
    <>
      <rect x={centre - 90} y={CREST} width={180} height={126} className="work" />
      {DEPTHS.map((depth, place) => (
        <Shape
          key={depth}
          points={[
            [tipAt(depth) - depth * HALF_WIDTH, CREST],
            [tipAt(depth), CREST + depth],
            [tipAt(depth) + depth * HALF_WIDTH, CREST],
          ]}
          className={place % 2 ? "blank" : "chip"}
        />
      ))}
      <Arrow from={[tipAt(-44), CREST - 44]} to={[tipAt(-6), CREST - 6]} className="tone-accent thick" />
      <Label at={[centre, 194]} text={name} />
    </>
  );
}

export function ThreadInfeeds(): ReactNode {
  return (
    <Drawing
      width={400}
      height={208}
      description="A thread groove cut in four passes of equal area, each thinner than the last. Fed straight in, the tool takes a vee-shaped chip from both flanks. Fed along one flank, it takes a flat chip from the other only."
    >
      <Groove centre={100} flank={false} name="Straight in" />
      <Groove centre={300} flank name="Along the flank" />
    </Drawing>
  );
}
