import { type ReactNode, useMemo, useState } from "react";
import { SheetData } from "@/components/sheets/SheetData";
import { Wording } from "@/components/solver/Wording";
import { partLetter } from "@/lib/assignments/parts";
import type { Problem } from "@/lib/problems/problem";
import type { Solver } from "@/lib/solver/solver";
import type { UnitSystem } from "@/lib/units/kinds";
import { type Sample, sampleOf } from "./sample";
import styles from "./teach.module.css";
import { useSolver } from "./use-solver";

interface SampleViewProps {
  readonly sample: Sample;
  readonly solver: Solver;
  readonly onAnother: () => void;
}

export function SampleView({
  sample: { problem, variant, parts, data, size, fault },
  solver,
  onAnother,
}: SampleViewProps): ReactNode {
  const answers = parts.map(({ label, text }, place) => `(${partLetter(place)}) ${label}: ${text}`);
  const variety =
    size === 1
      ? "It does not vary: every student gets these numbers."
      : `${size > 10_000 ? "Thousands of" : `Up to ${size}`} variants.`;
  return (
    <div className={styles.sample}>
      {variant && (
        <>
          <p>
            <Wording wording={problem.wording} given={variant.given} variables={solver.variables} />
          </p>
          <SheetData data={data ?? []} />
          <ul className={`${styles.hint} ${styles.answers}`} aria-label="Answers">
            {answers.map((answer) => (
              <li key={answer}>{answer}</li>
            ))}
          </ul>
          <p className={styles.hint}>
            {variety} {problem.system && `Always in ${problem.system.toUpperCase()} units.`}
            {size > 1 && (
              <button type="button" className="button quiet" onClick={onAnother}>
                Show another
              </button>
            )}
          </p>
        </>
      )}
      <div role="status">
        {variant?.solution.warnings.map(({ message }) => (
          <p key={message} className="notice warn">
            {message}
          </p>
        ))}
        {fault && <p className="notice bad">{fault}</p>}
      </div>
    </div>
  );
}

/** A problem of the bank as a student might get it, with its answers. */
export default function Preview({ problem, system }: { problem: Problem; system: UnitSystem }): ReactNode {
  const { loaded, fault } = useSolver(problem.model);
  const [turn, setTurn] = useState(0);
  const sample = useMemo(
    () => loaded && sampleOf(problem, loaded.solver, system, turn),
    [problem, loaded, system, turn],
  );
  if (!loaded || !sample) return <p className={styles.hint}>{fault ?? "Loading…"}</p>;
  return <SampleView sample={sample} solver={loaded.solver} onAnother={() => setTurn(turn + 1)} />;
}
