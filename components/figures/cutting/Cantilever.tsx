import type { ReactNode } from "react";
import {
  Arrow,
  Callout,
  Dimension,
  Drawing,
  Label,
  type Point,
  pathThrough,
  point,
  tidy,
} from "@/components/figures/kit";
import { spread } from "@/components/visuals/reading";

interface CantileverProps {
  readonly overhang: number;
  readonly shankHeight: number;
  readonly gaugeOffset: number;
  readonly labels?: Readonly<Record<"force" | "overhang" | "shankHeight" | "deflection" | "strain", string>>;
}

const SYMBOLS = { force: "$F_c$", overhang: "$L$", shankHeight: "$h$", deflection: "$δ$", strain: "Gauges in tension" };
const [CLAMP, TOP, SAG, GAUGE] = [124, 72, 18, 14];

/** The shank is to scale, and its bending much enlarged. */
export function Cantilever({ overhang, shankHeight, gaugeOffset, labels = SYMBOLS }: CantileverProps): ReactNode {
  const scale = Math.min(170 / overhang, 84 / shankHeight);
  const [length, height] = [tidy(overhang * scale), tidy(shankHeight * scale)];
  const [tip, underside, gauge] = [CLAMP + length, TOP + height, tidy(CLAMP + gaugeOffset * scale)];
  const bent = (level: number, shares: number[]): Point[] =>
    shares.map((share) => point(CLAMP + share * length, level + (SAG * share ** 2 * (3 - share)) / 2));
  return (
    <Drawing
      width={424}
      height={underside + 78}
      description="A tool shank clamped at one end, with the cutting force pressing down on its tip. It bends down, stretching the gauges on top and shortening those beneath."
    >
      <rect x={88} y={TOP - 26} width={CLAMP - 88} height={height + 52} className="machine" />
      <rect x={88} y={TOP} width={tip - 88} height={height} className="tool" />
      <path d={pathThrough([...bent(TOP, spread(0, 1)), ...bent(underside, spread(1, 0))])} className="dashed" />
      {[TOP - 4, underside].map((y) => (
        <rect key={y} x={gauge} y={y} width={GAUGE} height={4} className="solid tone-accent" />
      ))}
      <Callout
        at={[128, 14]}
        to={[gauge + GAUGE / 2, TOP - 3]}
        text={labels.strain}
        anchor="middle"
        className="tone-accent"
      />
      <g className="tone-cutting">
        <Arrow from={[tip, 26]} to={[tip, TOP]} className="thick" />
        <Label at={[tip + 8, 40]} text={labels.force} anchor="start" />
      </g>
      <Dimension from={[88, underside]} to={[88, TOP]} offset={6} text={labels.shankHeight} />
      <Dimension from={[tip, underside]} to={[tip, underside + SAG]} offset={8} text={labels.deflection} />
      <Dimension from={[CLAMP, underside + 30]} to={[tip, underside + 30]} offset={-18} text={labels.overhang} />
    </Drawing>
  );
}
