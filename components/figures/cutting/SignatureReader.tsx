"use client";

import { type ReactNode, useId, useState } from "react";
import { degrees, radians } from "@/components/figures/kit";
import { Slider } from "@/components/ui/Slider";
import {
  readSignature,
  SIGNATURE_ORDER,
  type SignatureSystem,
  TOOL_ANGLE_LIMITS,
  type Tool,
  writeSignature,
} from "@/lib/setups/tool-signature";
import { middleOf } from "@/lib/tables/span";
import { toolAngles } from "@/lib/tables/tool-angles";
import styles from "./signature-reader.module.css";
import { ToolViews } from "./ToolViews";

const SYSTEMS = ["ASA", "ORS"] as const;

const RECOMMENDED = (
  [
    ["HSS on steel", "low-carbon-steel", "high-speed-steel"],
    ["HSS on aluminium", "aluminium-alloy", "high-speed-steel"],
    ["Carbide on steel", "low-carbon-steel", "uncoated-carbide"],
  ] as const
).flatMap(([job, work, material]) => {
  const angles = toolAngles(work, material);
  if (!angles) return [];
  const { backRake, sideRake, endRelief, sideRelief, cuttingEdge } = angles;
  const numbers = [backRake, sideRake, endRelief, sideRelief, cuttingEdge, cuttingEdge].map(middleOf);
  return { job, signature: `${numbers.join(", ")}, 0.8 ASA` };
});

interface SlidersProps {
  readonly tool: Tool;
  readonly system: SignatureSystem;
  readonly onChange: (signature: string) => void;
}

/** One for each of the three angles that differ between the systems. */
function Sliders({ tool, system, onChange }: SlidersProps): ReactNode {
  return SIGNATURE_ORDER[system].map((angle, place) => {
    if (place > 1 && place < 5) return null;
    const [name] = TOOL_ANGLE_LIMITS[angle];
    const [min, max] = place < 2 ? [-20, 30] : system === "ASA" ? [0, 60] : [30, 90];
    return (
      <Slider
        key={angle}
        label={name.charAt(0).toUpperCase() + name.slice(1)}
        value={Math.round(degrees(tool[angle]))}
        min={min}
        max={max}
        unit="°"
        onChange={(value) => onChange(`${writeSignature({ ...tool, [angle]: radians(value) }, system)} ${system}`)}
      />
    );
  });
}

export function SignatureReader(): ReactNode {
  const [typed, setTyped] = useState("8-14-6-6-10-25-0.8 ASA");
  const [system, setSystem] = useState<SignatureSystem>("ASA");
  const statusId = useId();
  const reading = readSignature(typed);
  return (
    <div className={styles.reader}>
      <label className="toolbar screen-only">
        Signature
        <input
          type="text"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          aria-invalid={!reading.ok}
          aria-describedby={statusId}
          autoComplete="off"
          spellCheck={false}
        />
      </label>
      <fieldset className="toolbar screen-only" aria-label="Recommended tools">
        {RECOMMENDED.map(({ job, signature }) => (
          <button
            key={job}
            type="button"
            className="button"
            aria-pressed={typed === signature}
            onClick={() => setTyped(signature)}
          >
            {job}
          </button>
        ))}
      </fieldset>
      <div id={statusId} role="status" className={reading.ok ? styles.both : "notice warn"}>
        {reading.ok
          ? SYSTEMS.map((each) => (
              <p key={each}>
                <b>{each}</b> {writeSignature(reading.tool, each)}
                {reading.guessed && each === reading.system && " (as typed, going by the sixth number)"}
              </p>
            ))
          : reading.message}
      </div>
      {reading.ok && (
        <>
          <fieldset className="segmented screen-only" aria-label="System to draw">
            {SYSTEMS.map((each) => (
              <button
                key={each}
                type="button"
                className="button"
                aria-pressed={each === system}
                onClick={() => setSystem(each)}
              >
                {each} planes
              </button>
            ))}
          </fieldset>
          <ToolViews tool={reading.tool} system={system} />
          <Sliders tool={reading.tool} system={system} onChange={setTyped} />
        </>
      )}
    </div>
  );
}
