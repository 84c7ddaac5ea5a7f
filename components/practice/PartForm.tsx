import { type ReactNode, type SyntheticEvent, useId, useMemo, useRef } from "react";
import { Steps } from "@/components/solver/Steps";
import { SymbolText } from "@/components/solver/Symbols";
import { type Hint, hintsFor, stepsShown } from "@/lib/marking/hints";
import type { Mark, Verdict } from "@/lib/marking/mark";
import type { Part } from "@/lib/marking/part";
import { AnswerBox } from "./AnswerBox";
import styles from "./practice.module.css";
import type { Desk } from "./use-desk";

const VERDICTS: Readonly<Record<Verdict, readonly [heading: string, tone: string]>> = {
  right: ["Right.", "good"],
  carried: ["Right method.", "good"],
  near: ["Nearly.", "warn"],
  wrong: ["Not yet.", "bad"],
  unreadable: ["Not marked.", ""],
};

const HINT_NAMES: Readonly<Record<Hint["gives"], string>> = {
  relation: "which relation",
  formula: "the formula",
  substitution: "the numbers",
  result: "its result",
  idea: "the next step",
  working: "the working",
};

function Feedback({ verdict, message, read }: Mark): ReactNode {
  const [heading, tone] = VERDICTS[verdict];
  return (
    <p className={`notice ${tone}`} data-verdict={verdict}>
      <b>{heading}</b> {message} {read && <small>Read as {read}</small>}
    </p>
  );
}

export function PartForm({ desk, part, hasHints }: { desk: Desk; part: Part; hasHints?: boolean }): ReactNode {
  const id = useId();
  const form = useRef<HTMLFormElement>(null);
  const { variables } = desk.key.solver;
  const hints = useMemo(() => (hasHints ? hintsFor(desk.key, part.id) : []), [desk.key, part.id, hasHints]);
  const entries = desk.work.entries.filter((entry) => entry.part === part.id);
  const isRevealed = entries.some(({ kind }) => kind === "reveal");
  const taken = isRevealed ? hints.length : entries.filter(({ kind }) => kind === "hint").length;
  const nextHint = taken < hints.length - 1 ? hints[taken] : undefined;
  const mark = desk.markOf(part.id);
  const isClosed = isRevealed || mark?.verdict === "right";
  const typed = part.fields.map((_, at) => desk.work.drafts[part.id]?.[at] ?? "");
  const symbol = variables[part.id]?.symbol;

  // The buttons go when a part closes, and the focus must not go with them.
  const keepFocus = (): void => form.current?.querySelector("input")?.focus({ preventScroll: true });
  function check(event: SyntheticEvent): void {
    event.preventDefault();
    if (!isClosed && desk.check(part.id).verdict === "right") keepFocus();
  }
  function help(kind: "hint" | "reveal"): void {
    desk.help(part.id, kind);
    if (kind === "reveal") keepFocus();
  }

  return (
    <form ref={form} className={styles.part} aria-labelledby={`${id}-name`} onSubmit={check} data-part={part.id}>
      <p className={styles.name}>
        <b id={`${id}-name`}>{part.label}</b> {symbol && <SymbolText symbol={symbol} name={part.id} />}
      </p>
      {part.notes.map((note) => (
        <p key={note} className={styles.note}>
          {note}
        </p>
      ))}
      <div className={styles.boxes}>
        {part.fields.map((field, at) => (
          <AnswerBox
            key={field.label}
            field={field}
            text={typed[at] ?? ""}
            isClosed={isClosed}
            isInvalid={!isClosed && (mark?.verdict === "wrong" || mark?.verdict === "unreadable")}
            describedBy={`${id}-mark`}
            onChange={(text) => desk.type(part.id, typed.with(at, text))}
          />
        ))}
        {!isClosed && (
          <button type="submit" className="button primary">
            Check
          </button>
        )}
      </div>
      <div id={`${id}-mark`} role="status">
        {isRevealed ? (
          <p className="notice" data-verdict="shown">
            {symbol ? "The answer is" : "One answer is"} <b>{part.answer}</b>.
          </p>
        ) : (
          mark && <Feedback {...mark} />
        )}
      </div>
      <div aria-live="polite" className={styles.hints}>
        {taken > 0 && <Steps steps={stepsShown(hints, taken)} variables={variables} />}
      </div>
      {hasHints && !isClosed && (
        <div className={`toolbar screen-only ${styles.help}`}>
          <button type="button" className="button quiet" onClick={() => help(nextHint ? "hint" : "reveal")}>
            {!nextHint ? "Show the answer" : taken ? `Next hint: ${HINT_NAMES[nextHint.gives]}` : "Hint"}
          </button>
          {nextHint && entries.length > 0 && (
            <button type="button" className="button quiet" onClick={() => help("reveal")}>
              Show the answer
            </button>
          )}
        </div>
      )}
    </form>
  );
}
