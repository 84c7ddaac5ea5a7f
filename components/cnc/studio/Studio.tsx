"use client";

import { type ReactNode, useState } from "react";
import type { Setup } from "@/lib/cnc/setup";
import { BlockDelete } from "../BlockDelete";
import { useRun } from "../use-run";
import { Workbench } from "../Workbench";
import { FileBar, type Notice } from "./FileBar";
import { SetupFields } from "./SetupFields";
import styles from "./studio.module.css";
import { useJob } from "./use-job";

const BAD_LINK: Notice = {
  text: "The link is damaged or incomplete, so its program could not be opened.",
  tone: "bad",
};

function toolSizes({ machine, cutters = {}, grooveWidth, drillDiameter }: Setup): string[] {
  if (machine === "mill") return Object.entries(cutters).map(([number, size]) => `cutter ${number} ⌀${size} mm`);
  return [grooveWidth ? `grooving tool ${grooveWidth} mm wide` : "", drillDiameter ? `drill ⌀${drillDiameter} mm` : ""];
}

/** The simulator with its files and set-up, as on the CNC page. */
export function Studio(): ReactNode {
  const [notice, setNotice] = useState<Notice>();
  const { job, setAside, opened, saved, edit, open } = useJob(() => setNotice(BAD_LINK));
  const { name, text, setup } = job;
  const result = useRun(text, setup);
  const setSetup = (changed: Setup): void => edit({ setup: changed });

  return (
    <div className={styles.studio}>
      <div className="print-only">
        <h2>{name || "Part program"}</h2>
        <p>
          {[`For the ${setup.machine}`, ...toolSizes(setup), setup.blockDelete && "block delete on"]
            .filter(Boolean)
            .join("; ")}
          .
        </p>
      </div>
      <div className="screen-only">
        <div className="toolbar">
          <fieldset className="segmented" aria-label="Machine">
            {(["lathe", "mill"] as const).map((machine) => (
              <button
                key={machine}
                type="button"
                className="button"
                aria-pressed={machine === setup.machine}
                onClick={() => setSetup({ ...setup, machine })}
              >
                {machine === "lathe" ? "Lathe" : "Mill"}
              </button>
            ))}
          </fieldset>
          <FileBar job={job} onOpen={open} onNotice={setNotice} />
          {setAside && (
            <button type="button" className="button quiet" onClick={() => open(setAside)}>
              Back to your last program
            </button>
          )}
          <BlockDelete text={text} setup={setup} onChange={setSetup} />
        </div>
        <div aria-live="polite">
          {notice && (
            <p className={`${styles.notice} notice ${notice.tone ?? ""}`}>
              {notice.text}
              {notice.link && (
                <input readOnly aria-label="Link" value={notice.link} onFocus={(event) => event.target.select()} />
              )}
            </p>
          )}
          {!saved && (
            <p className="notice warn">This browser cannot keep the draft. Save it as a file before you leave.</p>
          )}
        </div>
        <details className={styles.setup}>
          <summary>Set-up: stock and tools, in millimetres</summary>
          <div key={`${opened} ${setup.machine}`}>
            <label className={styles.field}>
              Name
              <input value={name} maxLength={100} onChange={(event) => edit({ name: event.target.value })} />
            </label>
            <SetupFields setup={setup} run={result.run} onChange={setSetup} />
          </div>
        </details>
      </div>
      <Workbench text={text} result={result} editing onChange={(changed) => edit({ text: changed })} />
    </div>
  );
}
