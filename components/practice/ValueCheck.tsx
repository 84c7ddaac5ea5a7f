import { type ReactNode, useState } from "react";
import { intermediatesOf, valuePart } from "@/lib/marking/key";
import { variableIn } from "@/lib/solver/variable";
import { PartForm } from "./PartForm";
import styles from "./practice.module.css";
import type { Desk } from "./use-desk";

export function ValueCheck({ desk }: { desk: Desk }): ReactNode {
  const { solver, solution, route } = desk.key;
  const { onRoute, others } = intermediatesOf(desk.key);
  const [name, setName] = useState(onRoute[0] ?? others[0]);
  const value = route.truth.get(name ?? "");
  if (!name || value === undefined) return null;
  const group = (label: string, names: readonly string[]): ReactNode =>
    names.length > 0 && (
      <optgroup label={label}>
        {names.map((each) => (
          <option key={each} value={each}>
            {variableIn(solver.variables, each).name}
          </option>
        ))}
      </optgroup>
    );
  return (
    <details className={`screen-only ${styles.drawer}`}>
      <summary>Check a value on the way</summary>
      <label className={styles.chooser}>
        <span className="muted">It costs no attempt. Which value?</span>
        <select value={name} onChange={({ target }) => setName(target.value)}>
          {group("On the usual route", onRoute)}
          {group("Other values that follow", others)}
        </select>
      </label>
      <PartForm key={name} desk={desk} part={valuePart(solver, solution, name, value)} />
    </details>
  );
}
