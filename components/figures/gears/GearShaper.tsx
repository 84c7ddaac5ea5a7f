import type { ReactNode } from "react";
import { Arrow, Callout, Drawing, Label, Line, type Point, Shape, Turn } from "../kit";
import { gearOutline } from "./spur-teeth";

const MODULE = 4.6;
const [CUTTER_TEETH, WORK_TEETH] = [16, 26];
const CUTTER: Point = [48, 104];
const WORK: Point = [CUTTER[0] + (MODULE * (CUTTER_TEETH + WORK_TEETH)) / 2, 104];

export function GearShaper(): ReactNode {
  return (
    <Drawing
      width={440}
      height={222}
      description="From above, a pinion-shaped cutter and the blank turn slowly together as if in mesh. From the side, the cutter strokes down through one gear of a cluster and stops in the narrow groove above the larger gear. The work draws back for the return stroke."
    >
      <Shape points={gearOutline(WORK, MODULE, WORK_TEETH, 180 + 180 / WORK_TEETH)} className="work thin" />
      <Shape points={gearOutline(CUTTER, MODULE, CUTTER_TEETH, 0)} className="tool thin" />
      <Turn centre={CUTTER} radius={52} from={140} to={70} className="tone-accent" />
      <Turn centre={WORK} radius={75} from={70} to={120} className="tone-accent" />
      <Label at={CUTTER} text="Cutter" />
      <Label at={WORK} text="Work" />
      <Label at={[108, 208]} text="From above" />
      <path d="M338 92h72v36h-14v12h38v30h-120v-30h38v-12h-14z" className="work" />
      <path d="M346 92v36M402 92v36" className="thin dashed" />
      <Line from={[374, 76]} to={[374, 176]} className="centreline" />
      <path d="M302 12h20v52h-20z" className="machine" />
      <path d="M283 64h58l5 20h-68z" className="tool" />
      <Arrow from={[262, 56]} to={[262, 130]} both className="tone-accent thick" />
      <Label at={[258, 42]} text="Stroke" className="tone-accent" />
      <Arrow from={[366, 60]} to={[402, 60]} both head={8} className="tone-accent" />
      <Label at={[384, 42]} text="Relief" className="tone-accent" />
      <Callout at={[296, 156]} to={[346, 134]} text="Groove" />
      <Label at={[340, 208]} text="From the side" />
    </Drawing>
  );
}
