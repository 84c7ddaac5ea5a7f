import { type ComponentType, type ReactNode, useEffect, useState } from "react";
import type { CodeEditorProps } from "./CodeEditor";
import { Listing } from "./Listing";

interface ProgramPaneProps extends CodeEditorProps {
  readonly editing: boolean;
  /** The text of the last run, which is what the printed drawing shows. */
  readonly printed: string;
}

/** The program as a listing, and as an editor once that is wanted and has loaded. */
export function ProgramPane({ editing, printed, ...props }: ProgramPaneProps): ReactNode {
  const [loaded, setLoaded] = useState<{ readonly CodeEditor: ComponentType<CodeEditorProps> } | "failed">();
  useEffect(() => {
    if (editing) import("./CodeEditor").then(setLoaded, () => setLoaded("failed"));
  }, [editing]);
  const { text, line, source, diagnostics, onLine } = props;
  if (!editing || !loaded || loaded === "failed")
    return (
      <>
        <Listing text={text} line={line} source={source} diagnostics={diagnostics} onLine={onLine} />
        {loaded === "failed" && <p className="notice bad">The editor did not load. Check the connection and reload.</p>}
      </>
    );
  return (
    <>
      <loaded.CodeEditor {...props} />
      <div className="print-only">
        <Listing text={printed} />
      </div>
    </>
  );
}
