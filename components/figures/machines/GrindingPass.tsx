import type { ReactNode } from "react";
import { Arrow, Dimension, Drawing, Label, Turn } from "../kit";

type Labels<Name extends string> = { readonly labels: Readonly<Record<Name, string>> };

/** A sketch: a true depth of cut would be too thin to see. */
export function SurfacePass({ labels }: Labels<"wheel" | "depth" | "table">): ReactNode {
  return (
    <Drawing
      width={440}
      height={220}
      description="A surface-grinding wheel takes a thin layer, drawn much too deep, from work that the table carries under it."
    >
      <path d="M30 152H170L206 142H310V180H30z" className="work" />
      <circle cx={170} cy={82} r={70} className="tool" />
      <Turn centre={[170, 82]} radius={56} from={50} to={130} />
      <Label at={[170, 74]} text={labels.wheel} />
      <Dimension from={[310, 142]} to={[310, 152]} offset={10} text={labels.depth} />
      <Arrow from={[150, 200]} to={[80, 200]} className="tone-accent thick" />
      <Label at={[158, 200]} text={labels.table} anchor="start" />
    </Drawing>
  );
}

export function TraversePass({ labels }: Labels<"wheel" | "work" | "feed" | "length">): ReactNode {
  return (
    <Drawing
      width={440}
      height={232}
      description="A shaft between centres turns slowly and is traversed past the wheel. Each turn brings a band one feed wide to the wheel, narrower than its face."
    >
      <path d="M70 128H220V123H370V177H220V172H70z" className="work" />
      <path d="M220 123h20v54h-20z" className="chip" />
      <path d="M26 140h30l18 10l-18 10h-30zM414 140h-30l-18 10l18 10h30zM130 64h60v12h-60z" className="machine" />
      <path d="M184 12h56v111h-20v5h-36z" className="tool" />
      <Label at={[250, 30]} text={labels.wheel} anchor="start" />
      <Label at={[140, 150]} text={labels.work} />
      <Arrow from={[340, 110]} to={[276, 110]} className="tone-accent thick" />
      <Label at={[276, 92]} text={labels.feed} anchor="start" />
      <Dimension from={[70, 177]} to={[370, 177]} offset={-24} text={labels.length} />
    </Drawing>
  );
}
