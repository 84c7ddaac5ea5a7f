import { type ReactNode, useEffect, useMemo, useState } from "react";
import { fontsReady, loadRun, piecesIn, type Run, SheetRun } from "@/components/sheets/SheetRun";
import type { Deal } from "@/lib/assignments/deal";
import { batchesOf, SHEET_KINDS, type SheetKind, sheetsOf } from "@/lib/exports/sheets";
import styles from "./teach.module.css";

/** Each batch costs the instructor a trip through the print dialog, so they are larger than the command's. */
const BATCH_SCALE = 4;
const PIECES_AT_ONCE = { problems: 10, solutions: 1, key: 1 } as const;

const focus = (heading: HTMLElement | null): void => heading?.focus();

/** Draws a run a few sheets at a time, so that the page keeps responding and the work can be left. */
function GrowingRun({ run }: { run: Run }): ReactNode {
  const [pieces, setPieces] = useState(0);
  const total = piecesIn(run);
  useEffect(() => {
    if (pieces >= total) return;
    const timer = setTimeout(() => setPieces(pieces + PIECES_AT_ONCE[run.kind]));
    return () => clearTimeout(timer);
  }, [pieces, total, run.kind]);
  return (
    <>
      <div className="toolbar screen-only">
        <button
          type="button"
          className="button primary"
          disabled={pieces < total}
          onClick={() => fontsReady().then(() => print())}
        >
          Print or save as PDF
        </button>
        {pieces < total && (
          <>
            <progress aria-label="Drawing the sheets" value={pieces / total} />
            <button type="button" className="button" onClick={() => history.back()}>
              Cancel
            </button>
          </>
        )}
        {run.kind !== "key" && (
          <span className={styles.hint}>Each student starts a new page, so print on one side.</span>
        )}
      </div>
      <SheetRun run={run} pieces={pieces} />
    </>
  );
}

export default function PrintView({ deal, first }: { deal: Deal; first: SheetKind }): ReactNode {
  const [{ kind, batch }, setShown] = useState({ kind: first, batch: 0 });
  const [loaded, setLoaded] = useState<Run>();
  const batches = useMemo(() => batchesOf(deal, kind, BATCH_SCALE), [deal, kind]);
  const papers = batches[batch];
  useEffect(() => {
    if (papers) loadRun(sheetsOf(deal, kind, papers)).then(setLoaded);
  }, [deal, kind, papers]);
  useEffect(() => {
    // A browser names a PDF after the page.
    const { title } = document;
    document.title = `${deal.assignment.title} - ${SHEET_KINDS[kind]}${batches.length > 1 ? ` ${batch + 1}` : ""}`;
    return () => {
      document.title = title;
    };
  }, [deal, kind, batch, batches]);
  const size = batches[0]?.length ?? 0;
  return (
    <div className={styles.printView}>
      <div className="screen-only">
        <button type="button" className="button quiet" onClick={() => history.back()}>
          <span aria-hidden>←</span> Back to the assignment
        </button>
        <h1 ref={focus} tabIndex={-1}>
          {SHEET_KINDS[kind]}
        </h1>
        {deal.notices.map((notice) => (
          <p key={notice} className="notice warn">
            {notice}
          </p>
        ))}
        <p className="toolbar">
          {Object.entries(SHEET_KINDS).map(([each, name]) => (
            <button
              key={each}
              type="button"
              className="button"
              aria-pressed={each === kind}
              onClick={() => setShown({ kind: each as SheetKind, batch: 0 })}
            >
              {name}
            </button>
          ))}
        </p>
        {batches.length > 1 && (
          <p className="notice">
            <label>
              A class this large is printed in {batches.length} batches. This one holds{" "}
              <select value={batch} onChange={({ target }) => setShown({ kind, batch: Number(target.value) })}>
                {batches.map(({ length }, place) => (
                  <option key={place} value={place}>
                    students {place * size + 1} to {place * size + length}
                  </option>
                ))}
              </select>
            </label>
          </p>
        )}
      </div>
      {loaded && loaded.papers === papers && <GrowingRun key={`${kind} ${batch}`} run={loaded} />}
    </div>
  );
}
