import type { CSSProperties, ReactNode } from "react";
import { marksFor } from "@/lib/assignments/parts";
import { PartLabel, ProblemHead, Statement, type TaskProps } from "./headings";
import styles from "./sheets.module.css";

/** A set-up takes about as much working as three numbers. */
const PARTS_IN_A_SETUP = 3;

/** A problem with room to work, and a line for each answer. */
export function ProblemTask(props: TaskProps): ReactNode {
  const { item, task } = props;
  const several = task.parts.length > 1;
  const size = task.parts.reduce((sum, { amount }) => sum + (amount ? 1 : PARTS_IN_A_SETUP), 0);
  return (
    <section className={styles.together}>
      <ProblemHead {...props} />
      <Statement {...props} />
      <div className={styles.room} style={{ "--parts": size } as CSSProperties} />
      <ol className={styles.blanks}>
        {task.parts.map((part, place) => (
          <li key={part.id}>
            <PartLabel part={part} place={several ? place : undefined} solver={item.solver} />
            <span className={styles.blank} />
            <span className={styles.unbroken}>{part.amount?.unit}</span>
            <span className={styles.marks}>[{marksFor(item, part)}]</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
