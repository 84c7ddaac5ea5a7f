import type { ReactNode } from "react";
import { Arrow, Dimension, Drawing, Label, tidy } from "../kit";

const WORK_START = 110;
const WORK_LENGTH = 220;
const SURFACE = 122;
/** From the first tooth in the work to the last. */
const DRAWN_RISE = 20;

interface BroachTeethProps {
  /** The length of cut over the pitch. */
  readonly pitches: number;
  readonly labels: Readonly<Record<"length" | "pitch" | "rise" | "teeth", string>>;
}

/** A broach moving to the right, with the most teeth in the work. Pitch is to scale and the rise much enlarged. */
export function BroachTeeth({ pitches, labels }: BroachTeethProps): ReactNode {
  const inCut = Math.ceil(pitches - 1e-9);
  const pitch = WORK_LENGTH / pitches;
  const rise = DRAWN_RISE / Math.max(inCut, 3);
  const leading = WORK_START + (WORK_LENGTH + (inCut - 1) * pitch) / 2;
  const edges = Array.from({ length: inCut }, (_, tooth) => ({
    x: tidy(leading - tooth * pitch),
    y: tidy(SURFACE + (tooth + 1) * rise),
  }));
  const gullet = tidy(SURFACE - Math.min(0.3 * pitch, 30));
  const teeth = edges.map(
    ({ x, y }) =>
      `Q${tidy(x - 0.14 * pitch)} ${gullet} ${x} ${y}l${tidy(-0.25 * pitch)} -2L${tidy(x - 0.7 * pitch)} ${gullet}`,
  );
  const tail = tidy(Math.max(leading - (inCut - 0.3) * pitch, 4));
  const [last = leading, beforeLast] = edges.map(({ x }) => x).toReversed();
  return (
    <Drawing
      width={440}
      height={232}
      description={`A broach with ${inCut} teeth in the work. Each stands a little lower than the one ahead, and takes its own thin layer.`}
    >
      <path
        d={`M${WORK_START + WORK_LENGTH} ${SURFACE}${edges.map(({ x, y }) => `H${x}V${y}`).join("")}H${WORK_START}V180h${WORK_LENGTH}z`}
        className="work"
      />
      <path
        d={`M420 60V${gullet}H${tidy(leading + 0.2 * pitch)}${teeth.join("")}H${Math.min(tail, 20)}V60z`}
        className="tool"
      />
      {edges.map(({ x, y }) => (
        <circle
          key={x}
          cx={tidy(x + 0.06 * pitch)}
          cy={tidy(y - rise - 0.08 * pitch)}
          r={tidy(0.08 * pitch)}
          className="chip"
        />
      ))}
      {beforeLast !== undefined && (
        <Dimension from={[last, 60]} to={[beforeLast, 60]} offset={14} text={labels.pitch} />
      )}
      <Arrow from={[340, 44]} to={[410, 44]} className="tone-accent thick" />
      <Label at={[375, 24]} text={labels.teeth} />
      <Label at={[220, 162]} text={labels.rise} />
      <Dimension from={[WORK_START, 180]} to={[WORK_START + WORK_LENGTH, 180]} offset={-20} text={labels.length} />
    </Drawing>
  );
}
