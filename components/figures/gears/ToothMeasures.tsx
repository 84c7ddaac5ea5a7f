import type { ReactNode } from "react";
import { arcPath, Callout, Dimension, Drawing, Label, type Point, polar, Shape } from "../kit";
import { rimOutline, STANDARD_FORM, type ToothForm } from "./spur-teeth";

interface ToothMeasuresProps {
  /** At least 6. */
  readonly teeth: number;
  readonly form?: ToothForm;
  readonly labels: Readonly<Record<"tip" | "pitch" | "root" | "circularPitch" | "depth", string>>;
  readonly description: string;
}

const MODULE = 27;
const TIP = 52;

/** Three teeth to scale, with the circles through them named. */
export function ToothMeasures({ teeth, form = STANDARD_FORM, labels, description }: ToothMeasuresProps): ReactNode {
  const pitchRadius = (MODULE * teeth) / 2;
  const centre: Point = [150, TIP + MODULE + pitchRadius];
  const pitch = 360 / teeth;
  const reach = 1.5 * pitch;
  const circles = [
    { text: labels.tip, radius: pitchRadius + MODULE, className: "thin dashed" },
    { text: labels.pitch, radius: pitchRadius, className: "centreline tone-accent" },
    { text: labels.root, radius: pitchRadius - form.dedendum * MODULE, className: "thin dashed" },
  ];
  const [from, to] = [90 + pitch / 4, 90 - (3 * pitch) / 4];
  const rootLevel = TIP + MODULE * (1 + form.dedendum);
  return (
    <Drawing width={440} height={196} description={description}>
      <Shape points={rimOutline(centre, MODULE, teeth, 3, form)} className="work" />
      {circles.map(({ text, radius, className }, row) => (
        <g key={text}>
          <path d={arcPath(centre, radius, 90 - reach, 90 + reach)} className={className} />
          <Callout at={[316, 62 + 36 * row]} to={polar(centre, radius, 90 - 0.96 * reach)} text={text} anchor="start" />
        </g>
      ))}
      <g className="tone-accent">
        <path d={arcPath(centre, pitchRadius, to, from)} className="thick" />
        <Callout
          at={[206, 20]}
          to={polar(centre, pitchRadius, 90 - pitch / 2)}
          text={labels.circularPitch}
          anchor="middle"
        />
      </g>
      <Dimension from={[150, TIP]} to={[150, rootLevel]} text="" />
      <Label at={[150, 182]} text={labels.depth} />
      <path d={`M150 ${rootLevel}V172`} className="thin" />
    </Drawing>
  );
}
