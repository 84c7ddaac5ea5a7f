import { memo, type ReactNode } from "react";
import { duration, figure } from "@/lib/cnc/format";
import { LIMITS } from "@/lib/cnc/limits";
import type { Run } from "@/lib/cnc/simulate";
import styles from "./cnc.module.css";

function stockText({ turning, setup }: Run): string {
  if (!turning) return setup.block ? `Block ${setup.block.size.map((size) => figure(size)).join(" × ")} mm.` : "";
  const { diameter, length, bore } = turning.stock;
  const bar = `⌀${figure(diameter)} × ${figure(length)} mm${bore ? `, bore ⌀${figure(bore)}` : ""}`;
  return turning.guessed ? `A bar of ${bar} is assumed; give its size to check for crashes.` : `Bar ${bar}.`;
}

/** How the run went, and each error and warning with its line. */
export const Findings = memo(function Findings({
  run,
  onLine,
}: {
  run: Run;
  onLine: (line: number) => void;
}): ReactNode {
  const { diagnostics, seconds } = run;
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const tally = `${errors}${errors >= LIMITS.diagnostics ? " or more" : ""} ${errors === 1 ? "error" : "errors"}`;
  return (
    <>
      <p className={styles.summary} role="status">
        <b>{errors > 0 ? `${tally}: the run stops short.` : `Cycle time ${duration(seconds)}.`}</b> {stockText(run)}
      </p>
      {diagnostics.length > 0 && (
        <ul className={styles.findings} aria-label="Errors and warnings">
          {diagnostics.map(({ line, severity, message }, place) => (
            <li key={place} className={`notice ${severity === "error" ? "bad" : "warn"}`}>
              <button type="button" onClick={() => onLine(line)}>
                {severity === "error" ? "Error" : "Warning"}, line {line}.
              </button>{" "}
              {message}
            </li>
          ))}
        </ul>
      )}
    </>
  );
});
