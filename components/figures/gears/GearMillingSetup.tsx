import type { ReactNode } from "react";
import { Arrow, Callout, Drawing, Label, Line, type Point, polar, Shape, Turn } from "../kit";

const CUTTER: Point = [258, 70];
const CUTTER_TEETH = Array.from({ length: 12 }, (_, tooth) => [
  polar(CUTTER, 29, 30 * tooth),
  polar(CUTTER, 42, 30 * tooth),
  polar(CUTTER, 38, 30 * tooth + 19),
  polar(CUTTER, 29, 30 * tooth + 22),
]).flat();
const TOOTH_LINES = [-26, -14, 0, 14, 26, 34].map((height) => `M182 ${140 + height}h44`).join("");

export function GearMillingSetup(): ReactNode {
  return (
    <Drawing
      width={440}
      height={252}
      description="Side view of a horizontal milling machine's table. The gear blank sits on a mandrel between the dividing head and the tailstock. A disc cutter on the arbor above is set to the depth of a tooth, and the table feeds the blank under it."
    >
      <path d="M16 194h408v22h-408zM28 104h76v90h-76zM344 124h52v70h-52z" className="machine" />
      <path d="M104 130h14l16 10l-16 10h-14zM344 133h-14l-12 7l12 7h14z" className="machine" />
      <circle cx={66} cy={156} r={26} className="blank" />
      <circle cx={66} cy={156} r={19} className="thin dashed" />
      <Line from={[66, 156]} to={[79, 142]} className="thick" />
      <path d="M130 132h192v16h-192z" className="machine" />
      <path d="M182 100h44v80h-44z" className="work" />
      <path d={TOOTH_LINES} className="thin" />
      <Shape points={CUTTER_TEETH} className="tool" />
      <circle cx={CUTTER[0]} cy={CUTTER[1]} r={9} className="machine" />
      <Turn centre={CUTTER} radius={53} from={150} to={80} className="tone-accent" />
      <Callout at={[330, 50]} to={[280, 66]} text="Disc cutter" />
      <Callout at={[166, 66]} to={[196, 107]} text="Blank" anchor="middle" />
      <Callout at={[284, 174]} to={[276, 142]} text="Mandrel" anchor="middle" />
      <Label at={[66, 90]} text="Dividing head" />
      <Label at={[370, 110]} text="Tailstock" />
      <Arrow from={[190, 234]} to={[270, 234]} className="tone-accent thick" />
      <Label at={[180, 234]} text="Table feed" anchor="end" className="tone-accent" />
    </Drawing>
  );
}
