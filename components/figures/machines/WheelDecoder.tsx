"use client";

import { type ReactNode, useId, useState } from "react";
import { readWheelMarking } from "@/lib/setups/wheel-marking";
import { WheelTexture } from "./WheelTexture";
import styles from "./wheel-decoder.module.css";

const EXAMPLES = [
  { job: "Mild steel", marking: "51-A-36-L-5-V-23" },
  { job: "Hardened steel", marking: "WA 60 H 10 V" },
  { job: "Fettling", marking: "C 16 S 4 BF" },
  { job: "Carbide", marking: "D 150 N 100 B" },
] as const;

export function WheelDecoder(): ReactNode {
  const [typed, setTyped] = useState<string>(EXAMPLES[0].marking);
  const statusId = useId();
  const reading = readWheelMarking(typed);
  return (
    <div className={styles.decoder}>
      <label className="toolbar">
        Wheel marking
        <input
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          aria-invalid={!reading.ok && typed.trim() !== ""}
          aria-describedby={reading.ok ? undefined : statusId}
          autoCapitalize="characters"
          autoComplete="off"
          spellCheck={false}
        />
      </label>
      <fieldset className="toolbar screen-only" aria-label="Example wheels">
        {EXAMPLES.map(({ job, marking }) => (
          <button
            key={job}
            type="button"
            className="button"
            aria-pressed={typed === marking}
            onClick={() => setTyped(marking)}
          >
            {job}
          </button>
        ))}
      </fieldset>
      <p id={statusId} role="status" className={reading.ok ? "visually-hidden" : "notice warn"}>
        {reading.ok ? reading.parts.map(({ field, name }) => `${field}: ${name}.`).join(" ") : reading.message}
      </p>
      {reading.ok && (
        <>
          <WheelTexture marking={reading} />
          <dl>
            {reading.parts.map(({ field, symbol, name, use }) => (
              <div key={field}>
                <dt>
                  {field} <b>{symbol}</b>
                </dt>
                <dd>
                  <b>{name}.</b> {use}
                </dd>
              </div>
            ))}
          </dl>
        </>
      )}
    </div>
  );
}
