"use client";

import type { ReactNode } from "react";
import { WithSymbols } from "@/components/solver/Symbols";
import { Tex } from "@/components/solver/Tex";
import type { Formula } from "@/lib/solver/formula-sheet";
import styles from "./reference.module.css";

/** A client component only so that the page holds its typeset maths once, not twice. */
export function Formulas({ formulas }: { formulas: readonly Formula[] }): ReactNode {
  return (
    <dl className={styles.formulas}>
      {formulas.map(({ title, tex, proviso }, place) => (
        <div key={place}>
          <dt>
            {title}
            {proviso && <WithSymbols text={` (${proviso})`} />}
          </dt>
          <dd data-scrolls>
            <Tex tex={tex} display />
          </dd>
        </div>
      ))}
    </dl>
  );
}
