"use client";

import { type ReactNode, useEffect, useState } from "react";
import { flushSync } from "react-dom";

/** Shows whatever sheets the command hands it, for the browser to print. */
export function PrintTarget({ children }: { children: ReactNode }): ReactNode {
  const [shown, setShown] = useState(children);
  useEffect(() => {
    globalThis.showSheets = async (sheets) => {
      const { fontsReady, loadRun, SheetRun } = await import("./SheetRun");
      const run = await loadRun(sheets);
      document.title = sheets.title;
      flushSync(() => setShown(<SheetRun run={run} />));
      await fontsReady();
      // A figure that fails to draw takes the page with it, which must not pass for a blank sheet.
      if (!document.querySelector("[data-sheet]")) throw new Error("The sheets could not be drawn");
    };
  }, []);
  return shown;
}
