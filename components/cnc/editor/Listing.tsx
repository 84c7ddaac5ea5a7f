import { memo, type ReactNode, useEffect, useMemo, useRef } from "react";
import { count } from "@/lib/cnc/format";
import styles from "./editor.module.css";
import { type Marks, reveal } from "./marks";
import { tokensOf } from "./tokens";

const MOST_LINES = 1000;

const Words = memo(function Words({ text }: { text: string }): ReactNode {
  return tokensOf(text.slice(0, 500)).map(({ from, text: piece, kind }) =>
    kind ? (
      <span key={from} className={styles[kind]}>
        {piece}
      </span>
    ) : (
      piece
    ),
  );
});

interface ListingProps extends Partial<Marks> {
  readonly text: string;
  readonly onLine?: (line: number) => void;
}

/** A program to read or print, which needs no editor. */
export const Listing = memo(function Listing({ text, line, source, diagnostics, onLine }: ListingProps): ReactNode {
  const box = useRef<HTMLElement>(null);
  const lines = useMemo(() => text.trimEnd().split("\n", MOST_LINES + 1), [text]);
  useEffect(() => {
    const row = box.current?.querySelector<HTMLElement>(`[data-line="${source ?? line}"]`);
    if (box.current && row) reveal(box.current, row.offsetTop, row.offsetHeight);
  }, [line, source]);
  const severityOf = (number: number): string | undefined =>
    diagnostics?.find((each) => each.line === number)?.severity;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling box must be reachable by keyboard
    <figure ref={box} className={styles.listing} tabIndex={0} aria-label="Program listing">
      {lines.slice(0, MOST_LINES).map((written, place) => (
        <div
          key={place}
          data-line={place + 1}
          data-severity={severityOf(place + 1)}
          className={place + 1 === line ? styles.running : place + 1 === source ? styles.followed : undefined}
          onPointerUp={onLine && (() => onLine(place + 1))}
        >
          <code>
            <Words text={written} />
          </code>
        </div>
      ))}
      {lines.length > MOST_LINES && <p>Only the first {count(MOST_LINES)} lines are listed.</p>}
    </figure>
  );
});
