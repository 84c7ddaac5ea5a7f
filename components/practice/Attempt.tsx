import { type ReactNode, use, useMemo } from "react";
import { type LoadedSolver, loadSolver } from "@/components/solver/load";
import { Steps } from "@/components/solver/Steps";
import { type Exercise, exerciseOf } from "@/lib/practice/exercise";
import { creditFor, scoreOf, type Work } from "@/lib/practice/work";
import type { Problem } from "@/lib/problems/problem";
import { VariantError } from "@/lib/problems/variant";
import type { UnitSystem } from "@/lib/units/kinds";
import { GivensStrip } from "./GivensStrip";
import { PartForm } from "./PartForm";
import styles from "./practice.module.css";
import { Question } from "./Question";
import { useDesk } from "./use-desk";
import { ValueCheck } from "./ValueCheck";

interface AttemptProps {
  readonly problem: Problem;
  readonly seed: string;
  readonly system: UnitSystem;
  readonly onward: (isFinished: boolean) => ReactNode;
}

function summaryOf(work: Work): string {
  const credits = work.parts.map((part) => creditFor(work, part));
  const lastVerdicts = work.parts.map(
    (part) => work.entries.filter((entry) => entry.kind === "answer").findLast((entry) => entry.part === part)?.verdict,
  );
  const isCarrying = lastVerdicts.includes("carried")
    ? " An answer that rests on an earlier slip is still worth putting right."
    : "";
  if (credits.every((credit) => credit === 1)) return `Right at the first attempt, with no hints.${isCarrying}`;
  if (credits.includes(0)) return "You have seen how it goes: now try it with new numbers.";
  return `You got there. See if you can do it with new numbers at the first attempt.${isCarrying}`;
}

function Paper({
  problem,
  exercise,
  visuals: { Figure },
  onward,
}: Pick<AttemptProps, "problem" | "onward"> & Pick<LoadedSolver, "visuals"> & { exercise: Exercise }): ReactNode {
  const desk = useDesk(exercise);
  const { solver, solution, parts } = desk.key;
  const isFinished = scoreOf(desk.work) !== undefined;
  return (
    <div className={styles.paper}>
      <div className={styles.side}>
        <Question problem={problem} answerKey={desk.key} />
        {!isFinished && <ValueCheck desk={desk} />}
      </div>
      <div>
        {parts.length > 2 && <GivensStrip answerKey={desk.key} />}
        {parts.some(({ fields }) => fields[0]?.unit) && (
          <p className={`screen-only ${styles.note}`}>Answer in the unit shown, or type another after the number.</p>
        )}
        <ol className={styles.parts} data-lettered={parts.length > 1}>
          {parts.map((part) => (
            <li key={part.id}>
              <PartForm desk={desk} part={part} hasHints />
            </li>
          ))}
        </ol>
        <div role="status">
          {isFinished && (
            <p className={styles.summary}>
              <b>Finished.</b> {summaryOf(desk.work)}
            </p>
          )}
        </div>
        {onward(isFinished)}
        {isFinished && (
          <details className={styles.drawer}>
            <summary>Full solution</summary>
            {Figure && <Figure solver={solver} solution={solution} />}
            <Steps steps={solution.steps} variables={solver.variables} />
          </details>
        )}
      </div>
    </div>
  );
}

export function Attempt({ problem, seed, system, onward }: AttemptProps): ReactNode {
  const { solver, visuals } = use(loadSolver(problem.model));
  const exercise = useMemo(() => {
    try {
      return exerciseOf(problem, solver, seed, system);
    } catch (error) {
      if (error instanceof VariantError) return error;
      throw error;
    }
  }, [problem, solver, seed, system]);
  if (!(exercise instanceof VariantError))
    return <Paper problem={problem} exercise={exercise} visuals={visuals} onward={onward} />;
  return (
    <>
      <p className="notice bad">{exercise.message}</p>
      {onward(false)}
    </>
  );
}
