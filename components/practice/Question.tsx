import type { ReactNode } from "react";
import { WithSymbols } from "@/components/solver/Symbols";
import { Wording } from "@/components/solver/Wording";
import { Rows } from "@/components/ui/Rows";
import type { Key } from "@/lib/marking/key";
import type { Problem } from "@/lib/problems/problem";
import styles from "./practice.module.css";

/** Data that a problem holds as rows of text, such as a series of tests. The first row is the heading. */
function DataTable({ name, text }: { name: string; text: string }): ReactNode {
  const [head = [], ...rows] = text.split("\n").map((line) => line.split(/[;\t]/));
  return <Rows label={name} head={head} rows={rows} isPlain />;
}

/** All that a student is told before starting. */
export function Question({
  problem,
  answerKey: { solver, request, solution },
}: {
  problem: Problem;
  answerKey: Key;
}): ReactNode {
  // Nobody could guess which figure was taken from a table's range.
  const needsTable = solution.steps.some(({ kind }) => kind === "table");
  return (
    <div className={styles.question}>
      <p className={styles.wording} data-wording>
        <Wording wording={problem.wording} given={request.given} variables={solver.variables} />
      </p>
      {Object.entries(solver.options).map(([id, { type, name }]) => {
        const text = String(solution.options[id]);
        return type === "text" && text.includes("\n") && <DataTable key={id} name={name} text={text} />;
      })}
      {solution.assumptions.length > 0 && (
        <details className={styles.drawer} open={needsTable}>
          <summary>What to assume</summary>
          <ul>
            {solution.assumptions.map((assumption) => (
              <li key={assumption}>
                <WithSymbols text={assumption} />
              </li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}
