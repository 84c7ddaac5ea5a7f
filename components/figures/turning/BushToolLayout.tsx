import type { ReactNode } from "react";
import { Arrow, Drawing, Label, type Point, polar, Shape, Turn } from "../kit";

const CENTRE: Point = [316, 142];
const KNEE = "M40 -8h10v-18h34v14h-6v-7H58V8H40z";

/** Each tool points along +x from the turret's face, and is then swung round to its station. */
const STATIONS: readonly { name: string; tool: string; label: Point }[] = [
  { name: "Bar stop", tool: "M40 -7h36v14H40z", label: [236, 164] },
  { name: "Centre\nand face", tool: "M40 -12h22v9h12l4 3l-4 3H62v9H40z", label: [262, 226] },
  { name: "Drill 10", tool: "M40 -4h50l4 4l-4 4H40z", label: [370, 238] },
  { name: "Drill 20", tool: "M40 -8h38l6 8l-6 8H40z", label: [400, 164] },
  { name: "Turn 35", tool: KNEE, label: [366, 40] },
  { name: "Turn 30", tool: KNEE, label: [280, 40] },
];

export function BushToolLayout(): ReactNode {
  return (
    <Drawing
      width={440}
      height={262}
      description={`A stepped, drilled bush on the end of a bar. The turret's six stations are: ${STATIONS.map(({ name }) => name.replace("\n", " ")).join(", ")}. A parting tool stands in the rear tool post.`}
    >
      <path d="M8 100H40v84H8z" className="machine" />
      <path d="M14 112H66v4H96v3.5H178.5v45H96v3.5H66v4H14z" className="work" />
      <path d="M178.5 127H141l-9 7.5H66l-4.5 7.5l4.5 7.5h66l9 7.5h37.5z" className="blank" />
      <path d="M8 142H196" className="centreline" />
      <path d="M60 106V76h-8V48H82V76H66v30z" className="tool" />
      <Arrow from={[94, 66]} to={[94, 102]} className="tone-accent thick" />
      <Label at={[70, 18]} text={"Part off, from\nthe rear post"} />
      <Label at={[112, 190]} text="The bush" />
      {STATIONS.map(({ name, tool, label }, place) => (
        <g key={name}>
          <path d={tool} transform={`translate(${CENTRE.join(" ")}) rotate(${180 - 60 * place})`} className="tool" />
          <Label at={label} text={name} />
        </g>
      ))}
      <Shape points={STATIONS.map((_, corner) => polar(CENTRE, 46.2, 30 + 60 * corner))} className="wash" />
      {STATIONS.map(({ name }, place) => (
        <Label key={name} at={polar(CENTRE, 29, 180 + 60 * place)} text={String(place + 1)} />
      ))}
      <Turn centre={CENTRE} radius={13} from={200} to={-60} className="tone-accent" />
    </Drawing>
  );
}
