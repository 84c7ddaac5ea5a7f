import type { ReactNode } from "react";
import {
  ChipSection,
  SECTION_EDGE,
  SECTION_HEIGHT,
  SECTION_WIDTH,
  sectionFaceEnd,
} from "@/components/figures/cutting/ChipSection";
import { TRIANGLE_HEIGHT, VelocityTriangle } from "@/components/figures/cutting/VelocityTriangle";
import { Drawing } from "@/components/figures/kit";
import { Draggable, Handle } from "@/components/figures/kit/Handle";
import { readingOf } from "../reading";
import type { FigureProps } from "../visuals";
import { rakeDragging } from "./dragging";

export function LiveChip({ rake, shear, ...props }: FigureProps & { rake: number; shear: number }): ReactNode {
  const { text, label } = readingOf(props);
  const hasSpeeds = props.solution.values.cuttingSpeed !== undefined;
  const size = { width: SECTION_WIDTH, height: SECTION_HEIGHT + (hasSpeeds ? TRIANGLE_HEIGHT : 0) };
  const dragging = rakeDragging(props, SECTION_EDGE);
  const speeds = hasSpeeds
    ? ` In the velocity triangle the work moves at ${text("cuttingSpeed")}, the slip is ${text("shearVelocity")} and the chip leaves at ${text("chipVelocity")}.`
    : "";
  return (
    <Draggable width={SECTION_WIDTH}>
      <Drawing
        {...size}
        description={`A tool with a rake angle of ${text("rakeAngle")} forms a chip along a shear plane that rises at ${text("shearAngle")}.${speeds}`}
      >
        <ChipSection rake={rake} shear={shear} label={label} />
        {hasSpeeds && (
          <g transform={`translate(0 ${SECTION_HEIGHT})`}>
            <VelocityTriangle rake={rake} shear={shear} label={label} />
          </g>
        )}
      </Drawing>
      {dragging && <Handle {...size} {...dragging} at={sectionFaceEnd(rake)} />}
    </Draggable>
  );
}
