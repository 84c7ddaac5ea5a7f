import type { ReactNode } from "react";
import { Question } from "@/components/lesson/blocks";
import styles from "@/components/lesson/lesson.module.css";
import { Wording } from "@/components/solver/Wording";
import { Link } from "@/components/ui/Link";
import { solverById } from "@/lib/models";
import { practiceLink } from "@/lib/practice/link";
import { problemById } from "./bank";

function Exercise({ id }: { id: string }): ReactNode {
  const problem = problemById(id);
  const solver = solverById(problem.model);
  const outcome = solver.solve(problem);
  if (!outcome.ok) throw new Error(`The problem "${id}" cannot be solved: ${outcome.faults[0]?.message}`);
  return (
    <Question>
      <p>
        <strong>{problem.title}.</strong>{" "}
        <Wording wording={problem.wording} given={problem.given} variables={solver.variables} />
      </p>
      <details className={styles.answer}>
        <summary>Answer</summary>
        <p>{outcome.answers.map(({ label, text }) => `${label}: ${text}.`).join(" ")}</p>
      </details>
      <p className="toolbar screen-only">
        <Link href={`/problems/${id}/`}>Worked solution</Link> ·{" "}
        <Link href={practiceLink([id])}>Practise with fresh numbers</Link>
      </p>
    </Question>
  );
}

/** Problems of the bank for the reader to work. Search finds each on its own page instead. */
export function Exercises({ ids }: { ids: readonly string[] }): ReactNode {
  return (
    <div className={styles.exercises} data-pagefind-ignore>
      {ids.map((id) => (
        <Exercise key={id} id={id} />
      ))}
    </div>
  );
}
