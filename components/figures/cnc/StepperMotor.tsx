"use client";

import { type ReactNode, useState } from "react";
import { Drawing, Label, type Point, polar } from "@/components/figures/kit";
import { Slider } from "@/components/ui/Slider";

const CENTRE: Point = [110, 110];
const PHASES = "ABC";
const POLES = [0, 1, 2, 3, 4, 5];
const POLE_PITCH = 60;
const TOOTH_PITCH = 90;
const STEP = TOOTH_PITCH - POLE_PITCH;

/** A variable-reluctance motor. Its phases run anticlockwise, so the rotor steps clockwise. */
export function StepperMotor(): ReactNode {
  const [pulses, setPulses] = useState(0);
  const phase = pulses % PHASES.length;
  const summary = `Phase ${PHASES[phase]} on\nRotor at ${pulses * STEP}°`;
  return (
    <div>
      <Drawing
        width={340}
        height={220}
        description={`A stepper motor with six stator poles in three phases and a rotor with four teeth. ${summary.replace("\n", ". ")}.`}
      >
        <g transform={`translate(${CENTRE.join(" ")})`}>
          <circle r={104} className="machine" />
          <circle r={78} className="blank" />
          {POLES.map((pole) => (
            <path
              key={pole}
              d="M-12 -77V-50H12V-77Z"
              transform={`rotate(${-pole * POLE_PITCH})`}
              className={pole % PHASES.length === phase ? "solid tone-accent" : "machine"}
            />
          ))}
          <g transform={`rotate(${pulses * STEP})`}>
            <path d="M-12 -45H12V-12H45V12H12V45H-12V12H-45V-12H-12Z" className="tool" />
            <circle cy={-33} r={4} className="solid" />
          </g>
        </g>
        {POLES.map((pole) => (
          <Label key={pole} at={polar(CENTRE, 91, 90 + pole * POLE_PITCH)} text={PHASES.charAt(pole % PHASES.length)} />
        ))}
        <Label at={[230, 102]} text={summary} anchor="start" />
      </Drawing>
      <Slider label="Pulses" value={pulses} min={0} max={360 / STEP} onChange={setPulses} />
    </div>
  );
}
