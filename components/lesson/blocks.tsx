import type { ReactNode } from "react";
import { termAnchor } from "./glossary";
import styles from "./lesson.module.css";

interface Block {
  readonly children: ReactNode;
}

/** Wraps the list of what the reader will be able to do. */
export function Objectives({ children }: Block): ReactNode {
  return (
    <div className={styles.objectives}>
      <p className="eyebrow">After this lesson you can</p>
      {children}
    </div>
  );
}

/** One or more drawings, side by side where there is room, with a numbered caption. */
export function Figure({ caption, children }: Block & { caption: ReactNode }): ReactNode {
  return (
    <figure className={styles.figure}>
      <div>{children}</div>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

/** A term where it is defined. The glossary is gathered from these. */
export function Term({ children }: { means: string; children: string }): ReactNode {
  return <dfn id={termAnchor(children)}>{children}</dfn>;
}

export function CommonError({ children }: Block): ReactNode {
  return (
    <div className={`notice warn ${styles.aside}`}>
      <p className="eyebrow">Common error</p>
      {children}
    </div>
  );
}

export function Note({ title, children }: Block & { title: string }): ReactNode {
  return (
    <div className={`notice ${styles.aside}`}>
      <p className="eyebrow">{title}</p>
      {children}
    </div>
  );
}

/** A self-check question. Its last child is an Answer. */
export function Question({ children }: Block): ReactNode {
  return <div className={styles.question}>{children}</div>;
}

export function Answer({ children }: Block): ReactNode {
  return (
    <details className={styles.answer}>
      <summary>Answer</summary>
      {children}
    </details>
  );
}
