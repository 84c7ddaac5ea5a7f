import type { ReactNode } from "react";
import { Arrow, Drawing, Label, Line, type Point } from "@/components/figures/kit";

/** Both machines are seen from the side, where X runs square to the page. */
function Travel({ from, to, name, at }: { from: Point; to: Point; name: string; at: Point }): ReactNode {
  return (
    <g className="tone-accent">
      <Arrow from={from} to={to} both head={8} />
      <Label at={at} text={name} />
    </g>
  );
}

export function MachiningCentres(): ReactNode {
  return (
    <Drawing
      width={420}
      height={236}
      description="Side views. On a vertical centre the spindle points down and moves in Z, and the saddle moves in Y. On a horizontal centre the spindle head moves up and down in Y, the table moves along the spindle in Z, and it turns about the vertical as axis B."
    >
      <rect x={8} y={172} width={186} height={30} className="machine" />
      <rect x={142} y={14} width={52} height={158} className="machine" />
      <rect x={56} y={30} width={86} height={42} className="machine" />
      <path d="M66 72H90V86H82V110H74V86H66Z" className="tool" />
      <rect x={48} y={156} width={60} height={16} className="machine" />
      <rect x={40} y={144} width={76} height={12} className="machine" />
      <rect x={54} y={120} width={48} height={24} className="work" />
      <Travel from={[38, 32]} to={[38, 84]} name="Z" at={[25, 58]} />
      <Travel from={[50, 187]} to={[106, 187]} name="Y" at={[38, 187]} />
      <Label at={[110, 51]} text="Head" size={13} />
      <Label at={[168, 110]} text="Column" size={13} />
      <Label at={[168, 187]} text="Bed" size={13} />
      <Label at={[101, 220]} text="Vertical" />
      <rect x={220} y={172} width={192} height={30} className="machine" />
      <rect x={360} y={14} width={52} height={158} className="machine" />
      <rect x={344} y={88} width={60} height={40} className="machine" />
      <path d="M344 96V120H330V112H306V104H330V96Z" className="tool" />
      <rect x={230} y={156} width={70} height={16} className="machine" />
      <rect x={236} y={144} width={58} height={12} className="machine" />
      <rect x={241} y={88} width={48} height={56} className="work" />
      <Line from={[265, 46]} to={[265, 168]} className="centreline" />
      <g className="tone-accent">
        <path d="M255 59A24 8 0 1 0 282 60.5" />
        <Arrow from={[284, 61]} to={[273, 58]} head={8} />
        <Label at={[230, 64]} text="B" />
      </g>
      <Travel from={[342, 26]} to={[342, 78]} name="Y" at={[329, 52]} />
      <Travel from={[246, 187]} to={[302, 187]} name="Z" at={[234, 187]} />
      <Label at={[374, 108]} text="Head" size={13} />
      <Label at={[316, 220]} text="Horizontal" />
    </Drawing>
  );
}
