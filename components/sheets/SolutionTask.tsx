import type { ReactNode } from "react";
import { Steps } from "@/components/solver/Steps";
import { solveVariant } from "@/lib/problems/variant";
import type { UnitSystem } from "@/lib/units/kinds";
import { PartLabel, ProblemHead, Statement, type TaskProps } from "./headings";
import styles from "./sheets.module.css";

/** A problem with its figure, its boxed answers and every step. */
export function SolutionTask(props: TaskProps & { readonly system: UnitSystem }): ReactNode {
  const { item, task, system } = props;
  const { problem, solver, visuals } = item;
  const { solution } = solveVariant(problem, solver, task.given, system);
  return (
    <section>
      <div className={styles.together}>
        <ProblemHead {...props} />
        <div className={styles.overview}>
          <div>
            <Statement {...props} />
            <ol className={styles.answers} aria-label="Answers">
              {task.parts.map((part, place) => (
                <li key={part.id}>
                  <PartLabel part={part} place={task.parts.length > 1 ? place : undefined} solver={solver} />
                  <b>{part.text}</b>
                </li>
              ))}
            </ol>
          </div>
          <figure>{visuals.Figure && <visuals.Figure solver={solver} solution={solution} />}</figure>
        </div>
      </div>
      <Steps steps={solution.steps} variables={solver.variables} />
    </section>
  );
}
