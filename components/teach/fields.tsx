import { type ReactNode, useId, useState } from "react";
import { LONGEST_LINE, LONGEST_TEXT } from "@/lib/assignments/assignment";
import { isUnreadable, readQuantity } from "@/lib/units/quantity";
import styles from "./teach.module.css";

interface FieldProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  readonly size?: "narrow" | "wide";
}

interface TextFieldProps extends FieldProps<string> {
  readonly hint?: string;
  readonly fault?: string;
  readonly placeholder?: string;
  /** Makes it a box of several lines. */
  readonly rows?: number;
  readonly longest?: number;
  readonly inputMode?: "decimal";
}

const classOf = (size?: string): string => `${styles.field} ${size ? styles[size] : ""}`;

export function TextField({ label, onChange, size, hint, fault, longest, ...control }: TextFieldProps): ReactNode {
  const id = useId();
  const Control = control.rows ? "textarea" : "input";
  return (
    <div className={classOf(size)}>
      <label htmlFor={id}>{label}</label>
      <Control
        {...control}
        id={id}
        maxLength={longest ?? (control.rows ? LONGEST_TEXT : LONGEST_LINE)}
        autoComplete="off"
        aria-invalid={Boolean(fault)}
        aria-describedby={(fault ?? hint) && `${id}-note`}
        onChange={({ target }) => onChange(target.value)}
      />
      {(fault ?? hint) && (
        <p id={`${id}-note`} className={fault ? styles.fault : styles.hint} role={fault && "alert"}>
          {fault ?? hint}
        </p>
      )}
    </div>
  );
}

interface NumberFieldProps extends FieldProps<number | undefined> {
  readonly most?: number;
  readonly whole?: boolean;
  /** What an empty field means. Without it, the field must be filled. */
  readonly placeholder?: string;
  readonly onFault?: (fault?: string) => void;
}

/** A number above 0. Text that is no such number stays in the field with the reason, and is not passed on. */
export function NumberField({
  value,
  onChange,
  onFault,
  most,
  whole,
  size = "narrow",
  ...rest
}: NumberFieldProps): ReactNode {
  const [typed, setTyped] = useState<{ text: string; fault?: string }>({ text: String(value ?? "") });
  function read(text: string): void {
    const reading = readQuantity(text.replace(/%\s*$/, ""), "number");
    const number = isUnreadable(reading) ? undefined : reading.value;
    const fits =
      number === undefined
        ? rest.placeholder && !text.trim()
        : number > 0 && number <= (most ?? number) && (!whole || Number.isInteger(number));
    const fault = fits
      ? undefined
      : `Enter ${whole ? "a whole number from 1" : "a number above 0"}${most ? ` up to ${most}` : ""}.`;
    setTyped({ text, fault });
    onFault?.(fault);
    if (fits) onChange(number);
  }
  return <TextField {...rest} size={size} inputMode="decimal" value={typed.text} fault={typed.fault} onChange={read} />;
}

interface SelectFieldProps extends FieldProps<string> {
  readonly choices: readonly (readonly [value: string, name: string])[];
}

export function SelectField({ label, value, onChange, size, choices }: SelectFieldProps): ReactNode {
  const id = useId();
  return (
    <div className={classOf(size)}>
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={({ target }) => onChange(target.value)}>
        {choices.map(([choice, name]) => (
          <option key={choice} value={choice}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}

export function FileButton({
  label,
  accept,
  onFile,
}: {
  label: string;
  accept: string;
  onFile: (file: File) => void;
}): ReactNode {
  return (
    <label className={`button ${styles.file}`}>
      {label}
      <input
        type="file"
        className="visually-hidden"
        accept={accept}
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onFile(file);
          // So that the same file, once mended, can be chosen again.
          target.value = "";
        }}
      />
    </label>
  );
}

interface ListButtonsProps<T> {
  readonly list: readonly T[];
  readonly place: number;
  readonly name: string;
  readonly onChange: (list: readonly T[]) => void;
  /** The list must keep this many. */
  readonly fewest?: number;
}

/** Up, down and remove, for one entry of a list. */
export function ListButtons<T>({ list, place, name, onChange, fewest = 0 }: ListButtonsProps<T>): ReactNode {
  const others = list.toSpliced(place, 1);
  const moveTo = (to: number): void => onChange(others.toSpliced(to, 0, ...list.slice(place, place + 1)));
  return (
    <span>
      <button
        type="button"
        className="button quiet"
        aria-label={`Move ${name} up`}
        disabled={place === 0}
        onClick={() => moveTo(place - 1)}
      >
        ↑
      </button>
      <button
        type="button"
        className="button quiet"
        aria-label={`Move ${name} down`}
        disabled={place === others.length}
        onClick={() => moveTo(place + 1)}
      >
        ↓
      </button>
      <button
        type="button"
        className="button quiet"
        aria-label={`Remove ${name}`}
        disabled={others.length < fewest}
        onClick={() => onChange(others)}
      >
        Remove
      </button>
    </span>
  );
}
