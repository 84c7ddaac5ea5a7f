import { type ReactNode, useId } from "react";
import type { Field } from "@/lib/marking/part";
import { LONGEST_QUANTITY } from "@/lib/units/quantity";
import { spokenUnit } from "@/lib/units/spoken";
import styles from "./practice.module.css";

interface AnswerBoxProps {
  readonly field: Field;
  readonly text: string;
  readonly isClosed: boolean;
  readonly isInvalid: boolean;
  readonly describedBy: string;
  readonly onChange: (text: string) => void;
}

export function AnswerBox({ field, text, isClosed, isInvalid, describedBy, onChange }: AnswerBoxProps): ReactNode {
  const id = useId();
  const { label, unit, choices, isDigitsOnly } = field;
  const control = choices ? (
    <select id={id} value={text} disabled={isClosed} onChange={({ target }) => onChange(target.value)}>
      <option value="">–</option>
      {choices.map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </select>
  ) : (
    <input
      id={id}
      type="text"
      inputMode={isDigitsOnly ? "numeric" : undefined}
      autoComplete="off"
      autoCapitalize="off"
      autoCorrect="off"
      spellCheck={false}
      maxLength={LONGEST_QUANTITY}
      readOnly={isClosed}
      aria-label={unit === undefined ? undefined : [label, spokenUnit(unit)].filter(Boolean).join(", ")}
      aria-invalid={isInvalid}
      aria-describedby={describedBy}
      value={text}
      onChange={({ target }) => onChange(target.value)}
    />
  );
  // A number's box is named by its part; those of a set-up need labels of their own.
  return unit === undefined ? (
    <div className={styles.labelled}>
      <label htmlFor={id}>{label}</label>
      {control}
    </div>
  ) : (
    <div className={styles.quantity}>
      {control}
      <span aria-hidden>{unit}</span>
    </div>
  );
}
