import type { ReactNode } from "react";
import { Arrow, between, Callout, Drawing, Label, Line, polar, Shape } from "@/components/figures/kit";
import { onFace, SceneTool, SceneWork, shearTop, TIP, UP_THE_FACE } from "./ChipScene";

const UNCUT = 42;
const TOP = shearTop(UNCUT);
const PITCH_ON_FACE = 13;
/** The length of uncut surface that one card takes up, for the scene's rake and shear angles. */
const PITCH_IN_WORK = 24.7;

export function ChipAsCards(): ReactNode {
  return (
    <Drawing
      width={340}
      height={240}
      description="The uncut layer drawn as a row of leaning cards. Each slips along the shear plane as it reaches the tool, and the slipped cards stack up the rake face as a chip with a stepped free side."
    >
      <g transform="translate(205 175)">
        <SceneWork uncut={UNCUT} left={197} right={127} below={55} />
        {[1, 2, 3, 4].map((card) => (
          <Line
            key={card}
            from={[-card * PITCH_IN_WORK, 0]}
            to={[TOP[0] - card * PITCH_IN_WORK, TOP[1]]}
            className="thin dashed"
          />
        ))}
        {[0, 1, 2, 3, 4, 5, 6].map((card) => {
          const [x, y] = polar(TOP, card * PITCH_ON_FACE, UP_THE_FACE);
          return (
            <Shape
              key={card}
              className="chip thin"
              points={[
                onFace(card * PITCH_ON_FACE),
                [x, y],
                [x + PITCH_IN_WORK, y],
                onFace((card + 1) * PITCH_ON_FACE),
              ]}
            />
          );
        })}
        <SceneTool face={125} flank={115} />
        <Line from={TIP} to={TOP} className="thick tone-shear" />
        <Callout
          at={[-40, 30]}
          to={between(TIP, TOP, 0.25)}
          text="Shear plane"
          anchor="middle"
          className="tone-shear"
        />
        <Callout at={[-92, -104]} to={[-60, -93]} text="Free side" />
        <Label at={[68, -78]} text="Tool" />
        <Arrow from={[95, -48]} to={[45, -48]} />
        <Label at={[-160, 30]} text="Work" />
        <Label at={[-14, -132]} text="Chip" />
      </g>
    </Drawing>
  );
}
