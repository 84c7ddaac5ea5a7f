"use client";

import { lazy, type ReactNode, Suspense, useEffect, useRef, useState } from "react";
import type { Deal } from "@/lib/assignments/deal";
import type { SheetKind } from "@/lib/exports/sheets";
import { ClassList } from "./ClassList";
import { Details } from "./Details";
import { followDraft, useDraft } from "./draft";
import { HandOut } from "./HandOut";
import { type Catalogue, Problems } from "./Problems";
import styles from "./teach.module.css";

const PrintView = lazy(() => import("./PrintView"));

const SHEETS = "#sheets";

/** The assignment's editor, which gives way to its sheets until the browser goes back. `children` is the introduction. */
export function Teach({ children, ...catalogue }: Catalogue & { children: ReactNode }): ReactNode {
  const { assignment, opened, storageFault } = useDraft();
  const [printing, setPrinting] = useState<{ deal: Deal; first: SheetKind }>();
  const opener = useRef<Element>(null);
  useEffect(followDraft, []);
  useEffect(() => {
    if (!printing) {
      if (opener.current instanceof HTMLElement) opener.current.focus();
      return;
    }
    const leave = (): void => {
      if (!location.hash) setPrinting(undefined);
    };
    addEventListener("popstate", leave);
    return () => removeEventListener("popstate", leave);
  }, [printing]);

  function print(deal: Deal, first: SheetKind): void {
    opener.current = document.activeElement;
    if (location.hash) history.replaceState(history.state, "", location.pathname);
    history.pushState(history.state, "", SHEETS);
    setPrinting({ deal, first });
  }

  return (
    <>
      <div hidden={Boolean(printing)}>
        {children}
        <div role="status">{storageFault && <p className="notice warn">{storageFault}</p>}</div>
        {assignment && (
          <div className={styles.layout}>
            <div key={opened}>
              <Problems {...catalogue} assignment={assignment} />
              <ClassList students={assignment.students} />
              <Details assignment={assignment} />
            </div>
            <HandOut assignment={assignment} onPrint={print} />
          </div>
        )}
      </div>
      <Suspense fallback={<p role="status">Loading the sheets…</p>}>{printing && <PrintView {...printing} />}</Suspense>
    </>
  );
}
