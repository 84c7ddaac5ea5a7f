import type { ReactNode } from "react";
import type { Answer } from "@/lib/solver/solver";
import type { Variables } from "@/lib/solver/variable";
import styles from "./answers.module.css";
import { SymbolText } from "./Symbols";

export function Answers({ answers, variables }: { answers: readonly Answer[]; variables: Variables }): ReactNode {
  return (
    <dl className={styles.answers} data-answers>
      {answers.map(({ label, text, variable = "" }, place) => (
        <div key={place} data-answer={variable || label}>
          <dt>
            {label} {variables[variable] && <SymbolText symbol={variables[variable].symbol} name={variable} />}
          </dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}
