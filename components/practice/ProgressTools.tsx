import { type ReactNode, useRef, useState } from "react";
import { LARGEST_PROGRESS_FILE, readProgressFile } from "@/lib/practice/progress-file";
import { exportProgress, useProgress } from "./use-progress";

const records = (count: number): string => `${count} ${count === 1 ? "record" : "records"}`;

export function ProgressTools(): ReactNode {
  const { works, damaged, save, clear } = useProgress();
  const [report, setReport] = useState<{ tone: "good" | "warn" | "bad"; text: string }>();
  const picker = useRef<HTMLInputElement>(null);
  const unread = Object.keys(damaged).length;
  const isEmpty = Object.keys(works).length + unread === 0;

  async function importFile(file: File): Promise<void> {
    const read =
      file.size > LARGEST_PROGRESS_FILE
        ? { error: `A progress file may be at most ${LARGEST_PROGRESS_FILE / 1e6} MB.` }
        : await file.text().then(readProgressFile, () => ({ error: "The file could not be opened." }));
    if ("error" in read) return setReport({ tone: "bad", text: `${read.error} Nothing was changed.` });
    save(read.works);
    const skipped = read.skipped ? ` ${records(read.skipped)} in it could not be read.` : "";
    setReport({
      tone: skipped ? "warn" : "good",
      text: `Merged ${records(read.works.length)} from the file with those here.${skipped}`,
    });
  }

  function confirmClear(): void {
    if (!confirm("Clear all practice progress from this browser? Export it first if you may want it back.")) return;
    clear();
    setReport({ tone: "good", text: "Your progress has been cleared." });
  }

  return (
    <section className="screen-only">
      <h2>Your progress</h2>
      <p className="muted">
        It stays in this browser, and nobody else sees it. Export it to keep a copy or to move it to another device.
      </p>
      {unread > 0 && (
        <p className="notice warn">
          {records(unread)} in this browser could not be read: damaged, or written by a later version of Swarf. Nothing
          has been deleted, and an export includes it all.
        </p>
      )}
      <div className="toolbar">
        <button type="button" className="button" disabled={isEmpty} onClick={exportProgress}>
          Export
        </button>
        <button type="button" className="button" onClick={() => picker.current?.click()}>
          Import
        </button>
        <button type="button" className="button" disabled={isEmpty} onClick={confirmClear}>
          Clear
        </button>
        <input
          ref={picker}
          hidden
          type="file"
          accept=".json,application/json"
          onChange={async ({ target }) => {
            const [file] = target.files ?? [];
            if (file) await importFile(file);
            target.value = "";
          }}
        />
      </div>
      <div role="status">{report && <p className={`notice ${report.tone}`}>{report.text}</p>}</div>
    </section>
  );
}
