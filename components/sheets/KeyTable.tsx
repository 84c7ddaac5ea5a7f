import { memo, type ReactNode } from "react";
import { Scrolls } from "@/components/ui/Scrolls";
import type { Paper } from "@/lib/assignments/deal";
import { marksFor, marksText } from "@/lib/assignments/parts";
import { toleranceText } from "@/lib/assignments/tolerances";
import { studentLabel } from "@/lib/rosters/roster";
import { typeset } from "@/lib/units/format";
import { PartLabel, type SheetItem } from "./headings";
import styles from "./sheets.module.css";

interface KeyTableProps {
  readonly item: SheetItem;
  readonly place: number;
  readonly papers: readonly Paper[];
}

/** More columns than this do not fit across a page. */
const MOST_COLUMNS = 7;

/** One problem's answers, a row for each student. */
export const KeyTable = memo(function KeyTable({ item, place, papers }: KeyTableProps): ReactNode {
  const parts = papers[0]?.tasks[place]?.parts ?? [];
  const tables = Math.ceil(parts.length / MOST_COLUMNS);
  const columns = Math.ceil(parts.length / tables);
  return (
    <section>
      <div className={styles.problemHead}>
        <h3>
          {place + 1}. {item.problem.title}
        </h3>
        {parts.some(({ amount }) => !amount) && <span>Other set-ups may be right too.</span>}
      </div>
      {Array.from({ length: tables }, (_, table) => table * columns).map((first) => (
        <Scrolls key={first}>
          <table className={styles.key}>
            <thead>
              <tr>
                <th scope="col">Student</th>
                <th scope="col" className={styles.unbroken}>
                  Variant
                </th>
                {parts.slice(first, first + columns).map((part, column) => (
                  <th key={part.id} scope="col">
                    <PartLabel part={part} place={parts.length > 1 ? first + column : undefined} solver={item.solver} />
                    <small>
                      {[part.amount?.unit, part.amount && toleranceText(item.tolerances[part.id])]
                        .filter(Boolean)
                        .join(", ")}
                    </small>
                    <small>{marksText(marksFor(item, part))}</small>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {papers.map(({ student, code, tasks }) => (
                <tr key={student.id}>
                  <th scope="row">
                    <bdi>{studentLabel(student)}</bdi>
                  </th>
                  <td className={styles.unbroken}>{code}</td>
                  {tasks[place]?.parts.slice(first, first + columns).map(({ id, amount, text }) => (
                    <td key={id} className={amount && styles.unbroken}>
                      {amount ? typeset(amount.digits) : text}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scrolls>
      ))}
    </section>
  );
});
