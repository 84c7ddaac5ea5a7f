import type { ReactNode } from "react";
import { SymbolText } from "@/components/solver/Symbols";
import type { Key } from "@/lib/marking/key";
import { variableIn } from "@/lib/solver/variable";
import styles from "./practice.module.css";

/** On a phone the wording scrolls out of sight, so its numbers follow the student down the page. */
export function GivensStrip({ answerKey: { solver, request } }: { answerKey: Key }): ReactNode {
  return (
    <p className={`screen-only ${styles.givens}`} aria-hidden>
      {Object.entries(request.given).map(([name, text]) => (
        <span key={name}>
          <SymbolText symbol={variableIn(solver.variables, name).symbol} name={name} /> = {text}
        </span>
      ))}
    </p>
  );
}
