"use client";

import { type ReactNode, useState } from "react";
import { Slider } from "@/components/ui/Slider";
import { Arrow, arcPath, Drawing, Label, type Point, polar, radians, Shape, Turn } from "../kit";
import { cutterPath } from "./cutter";
import { useCycle } from "./useCycle";

const CENTRE: Point = [190, 122];
const RADIUS = 100;
const ENGAGEMENT = 58;
const FEED_PER_TOOTH = 26;
const [ENTRY_X, TOP] = polar(CENTRE, RADIUS, ENGAGEMENT - 90);

const METHODS = {
  up: {
    name: "Up milling",
    sense: 1,
    effect:
      "The chip starts from nothing and thickens. The force opposes the feed and, late in a deep cut, lifts the work.",
  },
  down: {
    name: "Down milling",
    sense: -1,
    effect:
      "The chip starts thick and thins to nothing. The force holds the work down, and drags it along with the feed.",
  },
} as const;

const thicknessAt = (angle: number): number => FEED_PER_TOOTH * Math.sin(radians(angle));

/** The metal that a tooth meets between two angles, measured from the bottom of the cutter. */
function chipBetween(from: number, to: number): Point[] {
  const angles = Array.from({ length: 17 }, (_, place) => from + ((to - from) * place) / 16);
  const inner = angles.map((angle): Point => {
    const [x, y] = polar(CENTRE, RADIUS - thicknessAt(angle), angle - 90);
    return [x, Math.max(y, TOP)];
  });
  return [...angles.map((angle) => polar(CENTRE, RADIUS, angle - 90)), ...inner.toReversed()];
}

export function UpDownMilling(): ReactNode {
  const [method, setMethod] = useState<keyof typeof METHODS>("up");
  const { position, isPlaying, moveTo, toggle } = useCycle(55, 100, 3);
  const { name, sense, effect } = METHODS[method];
  const isUp = method === "up";
  const angle = (ENGAGEMENT * (isUp ? position : 100 - position)) / 100;
  const edge = polar(CENTRE, RADIUS, angle - 90);
  // The force on the work follows the tooth, turned outwards by the thrust, and grows with the chip.
  const alongForce = (beyond: number): Point =>
    polar(edge, 3.4 * thicknessAt(angle) + beyond, isUp ? angle - 18 : angle + 198);
  return (
    <div>
      <Drawing width={440} height={305} description={`${name}. ${effect}`}>
        <path
          d={`${arcPath(CENTRE, RADIUS, -90, ENGAGEMENT - 90)}L${ENTRY_X} ${TOP}H420V272H20V222Z`}
          className="work"
        />
        <Shape points={isUp ? chipBetween(angle, ENGAGEMENT) : chipBetween(0, angle)} className="chip" />
        <path d={cutterPath({ centre: CENTRE, radius: RADIUS, teeth: 6, phase: angle - 90, sense })} className="tool" />
        <circle cx={CENTRE[0]} cy={CENTRE[1]} r={16} className="machine" />
        <Turn centre={CENTRE} radius={38} from={90 - 65 * sense} to={90 + 65 * sense} />
        {angle > 3 && (
          <g className="tone-resultant">
            <Arrow from={edge} to={alongForce(0)} className="thick" />
            <Label at={alongForce(12)} text="Force" anchor={isUp ? "start" : "end"} />
          </g>
        )}
        <Arrow from={[110, 290]} to={[40, 290]} className="tone-accent thick" />
        <Label at={[118, 290]} text="Feed" anchor="start" />
        <Label at={[430, 20]} text={name} anchor="end" size={16} />
      </Drawing>
      <div className="toolbar screen-only">
        {(["up", "down"] as const).map((each) => (
          <button
            key={each}
            type="button"
            className="button"
            aria-pressed={each === method}
            onClick={() => setMethod(each)}
          >
            {METHODS[each].name}
          </button>
        ))}
        <button type="button" className="button" onClick={toggle}>
          {isPlaying ? "Stop" : "Run"}
        </button>
      </div>
      <Slider label="Through the cut" value={position} min={0} max={100} unit=" %" onChange={moveTo} />
      <p role="status">{effect}</p>
    </div>
  );
}
