"use client";

import { type ReactNode, useMemo, useState } from "react";
import { Slider } from "@/components/ui/Slider";
import { readingOf } from "@/components/visuals/reading";
import shaping from "@/lib/models/shaping.model";
import { degrees } from "../kit";
import { SlottedLever } from "./SlottedLever";
import { useCycle } from "./useCycle";

const CENTRE_DISTANCE = 300;
const LEVER_LENGTH = 560;

export function QuickReturn(): ReactNode {
  const [crankRadius, setCrankRadius] = useState(120);
  const { position, isPlaying, moveTo, toggle } = useCycle(40, 360, 4);
  const solution = useMemo(
    () =>
      shaping.solve({
        given: {
          crankRadius: `${crankRadius} mm`,
          centreDistance: `${CENTRE_DISTANCE} mm`,
          leverLength: `${LEVER_LENGTH} mm`,
        },
        find: ["quickReturnRatio", "strokeLength"],
      }),
    [crankRadius],
  );
  if (!solution.ok) return null;
  const { label, text } = readingOf({ solver: shaping, solution });
  const isReturning = Math.abs(position - 180) < degrees(solution.values.returnAngle ?? 0) / 2;
  return (
    <div>
      <SlottedLever
        lever={{ crankRadius, centreDistance: CENTRE_DISTANCE, leverLength: LEVER_LENGTH }}
        turned={position}
        labels={{
          stroke: label("strokeLength"),
          lengths: [label("crankRadius"), label("centreDistance"), label("leverLength")].join("\n"),
          angles: [label("cuttingAngle"), label("returnAngle"), label("quickReturnRatio")].join("\n"),
        }}
        description={`A crank pin slides in a slotted lever, which rocks the ram through ${text("strokeLength")}. The cut takes ${text("cuttingAngle")} of the crank's turn and the return ${text("returnAngle")}.`}
      />
      <Slider label="Crank angle" value={position} min={0} max={360} unit="°" onChange={moveTo} />
      <Slider
        label="Crank radius"
        value={crankRadius}
        min={40}
        max={160}
        step={10}
        unit=" mm"
        onChange={setCrankRadius}
      />
      <div className="toolbar screen-only">
        <button type="button" className="button" onClick={toggle}>
          {isPlaying ? "Stop the crank" : "Turn the crank"}
        </button>
        <output aria-live={isPlaying ? "off" : "polite"}>{isReturning ? "Returning" : "Cutting"}</output>
      </div>
    </div>
  );
}
