import { type ReactNode, useId, useState } from "react";
import { figure } from "@/lib/cnc/format";
import { LIMITS } from "@/lib/cnc/limits";
import styles from "./studio.module.css";

interface SizeFieldProps {
  readonly label: string;
  readonly value: number | undefined;
  /** What is used while the field is empty. */
  readonly otherwise?: number | undefined;
  readonly range?: "positive" | "zero or more" | "any";
  readonly onChange: (value: number | undefined) => void;
}

/** A length in millimetres. What cannot be read stays in the field, marked, and changes nothing. */
export function SizeField({ label, value, otherwise, range = "zero or more", onChange }: SizeFieldProps): ReactNode {
  const [typed, setTyped] = useState<{ readonly text: string; readonly fault: boolean }>();
  const id = useId();
  const read = (text: string): void => {
    const size = text.trim() ? Number(text.replace(",", ".").replace("−", "-")) : undefined;
    const least = { positive: 0.01, "zero or more": 0, any: -LIMITS.dimension }[range];
    const fault = size !== undefined && !(size >= least && size <= LIMITS.dimension);
    setTyped({ text, fault });
    if (!fault) onChange(size);
  };
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        inputMode={range === "any" ? "text" : "decimal"}
        value={typed?.text ?? (value === undefined ? "" : figure(value))}
        placeholder={otherwise === undefined ? undefined : figure(otherwise)}
        aria-invalid={typed?.fault}
        aria-describedby={typed?.fault ? `${id}-fault` : undefined}
        onChange={(event) => read(event.target.value)}
        onBlur={() => typed?.fault || setTyped(undefined)}
      />
      {typed?.fault && (
        <small id={`${id}-fault`}>Give a number{range === "positive" ? " above zero" : ""}, in millimetres.</small>
      )}
    </div>
  );
}
