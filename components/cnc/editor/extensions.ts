import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { type Diagnostic as Lint, lintGutter } from "@codemirror/lint";
import { type Extension, RangeSetBuilder, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Diagnostic } from "@/lib/cnc/diagnostics";
import styles from "./editor.module.css";
import type { Marks } from "./marks";
import { tokensOf } from "./tokens";

/** Colours only the lines on screen, so a long program costs no more than a short one. */
const colouring = EditorView.decorations.of(({ state: { doc }, viewport }) => {
  const marks = new RangeSetBuilder<Decoration>();
  for (let number = doc.lineAt(viewport.from).number; number <= doc.lineAt(viewport.to).number; number++) {
    const line = doc.line(number);
    for (const { from, text, kind } of tokensOf(line.text.slice(0, 500)))
      if (kind) marks.add(line.from + from, line.from + from + text.length, Decoration.mark({ class: styles[kind] }));
  }
  return marks.finish();
});

export const showRunning = StateEffect.define<Pick<Marks, "line" | "source">>();

const running = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const lines = effects.find((effect) => effect.is(showRunning))?.value;
    if (!lines) return marks.map(changes);
    const mark = (line: number | undefined, name: string | undefined): ReturnType<Decoration["range"]>[] =>
      line && line <= newDoc.lines ? [Decoration.line({ class: name }).range(newDoc.line(line).from)] : [];
    return Decoration.set([...mark(lines.line, styles.running), ...mark(lines.source, styles.followed)], true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function lintsOf(doc: Text, diagnostics: readonly Diagnostic[]): Lint[] {
  return diagnostics.map(({ line, severity, message }) => {
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return { from, to, severity, message };
  });
}

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "2px solid var(--accent)", outlineOffset: "-1px" },
  ".cm-scroller": { fontFamily: "inherit", lineHeight: "inherit" },
  ".cm-content": { caretColor: "var(--ink)" },
  ".cm-gutters": { background: "var(--sunken)", color: "var(--muted)", border: "none" },
  ".cm-tooltip": { background: "var(--surface)", border: "1px solid var(--control)", fontFamily: "var(--sans)" },
  ".cm-diagnostic": { maxWidth: "min(26rem, 80vw)" },
});

export const gcode: Extension = [
  lineNumbers(),
  lintGutter(),
  history(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ "aria-label": "Program", autocapitalize: "characters", tabindex: "0" }),
  colouring,
  running,
  theme,
];
