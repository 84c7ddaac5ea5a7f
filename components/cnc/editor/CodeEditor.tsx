import { setDiagnostics } from "@codemirror/lint";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import styles from "./editor.module.css";
import { gcode, lintsOf, showRunning } from "./extensions";
import { type Marks, reveal } from "./marks";

export interface CodeEditorProps extends Marks {
  readonly text: string;
  /** Takes the keyboard as it appears. */
  readonly focus: boolean;
  readonly onChange: (text: string) => void;
  readonly onLine: (line: number) => void;
}

export function CodeEditor({ text, focus, line, source, diagnostics, onChange, onLine }: CodeEditorProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  /** The text that the editor holds, to tell its own changes from those made outside it. */
  const held = useRef(text);

  const heard = useEffectEvent(({ docChanged, state, transactions }: ViewUpdate): void => {
    if (docChanged) {
      const before = held.current;
      held.current = state.doc.toString();
      if (held.current !== before) onChange(held.current);
    } else if (transactions.some((each) => each.isUserEvent("select")))
      onLine(state.doc.lineAt(state.selection.main.head).number);
  });

  useEffect(() => {
    const extensions = [gcode, EditorView.updateListener.of((update) => heard(update))];
    const made = new EditorView({ doc: held.current, extensions, parent: box.current ?? undefined });
    setView(made);
    return () => made.destroy();
  }, []);

  useEffect(() => {
    if (focus) view?.focus();
  }, [view, focus]);

  // A plain effect could run after the next keystroke, and undo it.
  useLayoutEffect(() => {
    if (!view || held.current === text) return;
    held.current = text;
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text }, selection: { anchor: 0 } });
    view.scrollDOM.scrollTop = 0;
  }, [view, text]);

  useEffect(
    () => view?.dispatch(setDiagnostics(view.state, lintsOf(view.state.doc, diagnostics))),
    [view, diagnostics],
  );

  useEffect(() => {
    if (!view) return;
    view.dispatch({ effects: showRunning.of({ line, source }) });
    const shown = source ?? line;
    if (!shown || shown > view.state.doc.lines || view.hasFocus) return;
    const { top, height } = view.lineBlockAt(view.state.doc.line(shown).from);
    reveal(view.scrollDOM, top, height + 8);
  }, [view, line, source]);

  return <div ref={box} className={`${styles.editor} screen-only`} />;
}
