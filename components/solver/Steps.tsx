import { memo, type ReactNode } from "react";
import { Rows } from "@/components/ui/Rows";
import type { Step, Table } from "@/lib/solver/solver";
import { stepToTex } from "@/lib/solver/step-tex";
import { assumptionTag, unitsNote } from "@/lib/solver/step-text";
import type { Variables } from "@/lib/solver/variable";
import { toneClass, WithSymbols } from "./Symbols";
import styles from "./steps.module.css";
import { Tex } from "./Tex";

function StepTable({ head, rows }: Table): ReactNode {
  return <Rows head={head.map((cell) => cell && <WithSymbols key={cell} text={cell} />)} rows={rows} isPlain />;
}

export function StepBody({ step, variables }: { step: Step; variables: Variables }): ReactNode {
  const lines = stepToTex(step, variables);
  const [tag, note] = [assumptionTag(step), unitsNote(step, variables)];
  return (
    <>
      <p>
        <strong>{step.title}</strong>
        {tag && (
          <>
            {" "}
            <span className={styles.tag}>{tag}</span>
          </>
        )}
      </p>
      <p className={styles.reason}>
        <WithSymbols text={step.reason} />
      </p>
      {lines.map((pieces, row) => (
        <div key={row} className={styles.line} data-scrolls>
          {pieces.map((tex, place) => {
            const isResult = step.result && row === lines.length - 1 && place === pieces.length - 1;
            return (
              <Tex
                key={place}
                tex={tex}
                display
                className={isResult ? `${styles.result} ${toneClass(step.variable)}` : undefined}
              />
            );
          })}
        </div>
      ))}
      {step.table && <StepTable {...step.table} />}
      {(note || step.remark) && (
        <p className={styles.remark}>
          <WithSymbols text={[note, step.remark].filter(Boolean).join(" ")} />
        </p>
      )}
    </>
  );
}

export const Steps = memo(function Steps({
  steps,
  variables,
}: {
  steps: readonly Step[];
  variables: Variables;
}): ReactNode {
  return (
    <ol className={styles.steps} aria-label="Steps">
      {steps.map((step, place) => (
        <li key={place}>
          <StepBody step={step} variables={variables} />
        </li>
      ))}
    </ol>
  );
});
