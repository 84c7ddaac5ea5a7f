import type { ReactNode } from "react";
import { Callout, Drawing, Line } from "../kit";

export function MandrelBetweenCentres(): ReactNode {
  return (
    <Drawing
      width={440}
      height={204}
      description="A bored blank pressed on a slightly tapered mandrel, which turns between two centres. A carrier clamped to the mandrel has a bent tail that sits in a slot of the catch plate on the spindle."
    >
      <path d="M10 78h42v44h-42zM52 42h16v116h-16zM384 84h48v32h-48z" className="machine" />
      <rect x={52} y={48} width={16} height={18} className="blank" />
      <rect x={200} y={56} width={64} height={88} className="work" />
      <path d="M104 88h46v-5l164 3v2h34v24h-34v2l-164 3v-5h-46z" className="machine" />
      <path d="M68 90h28l17 10l-17 10h-28zM384 90h-28l-17 10l17 10h28z" className="tool" />
      <path d="M120 122V62H48V52H134V122zM124 122h6v10h3v7h-12v-7h3z" className="wash" />
      <Line from={[4, 100]} to={[436, 100]} className="centreline" />
      <Callout at={[52, 18]} to={[60, 45]} text="Catch plate" anchor="middle" />
      <Callout at={[140, 18]} to={[127, 70]} text="Carrier" anchor="middle" />
      <Callout at={[232, 18]} to={[232, 68]} text="Work, in section" anchor="middle" />
      <Callout at={[88, 186]} to={[86, 105]} text="Headstock centre" anchor="middle" />
      <Callout at={[262, 186]} to={[292, 108]} text="Mandrel" anchor="middle" />
      <Callout at={[372, 186]} to={[368, 105]} text="Tailstock centre" anchor="middle" />
    </Drawing>
  );
}
