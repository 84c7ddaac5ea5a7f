"use client";

import { type ReactNode, useRef, useState } from "react";
import {
  fieldsOf,
  LONGEST_NAME,
  MOST_OPERATIONS,
  OPERATION_FIELDS,
  OPERATION_KINDS,
  type OperationField,
  type OperationKind,
  type OperationRow,
  readOperationRows,
} from "@/lib/setups/operation-rows";
import { KINDS, type UnitSystem } from "@/lib/units/kinds";
import { isUnreadable, LONGEST_QUANTITY, readQuantity } from "@/lib/units/quantity";
import styles from "./OperationRows.module.css";
import type { OptionEditorProps } from "./visuals";

interface FieldProps {
  readonly field: OperationField;
  readonly text: string;
  readonly system: UnitSystem;
  readonly onChange: (text: string) => void;
}

function QuantityField({ field, text, system, onChange }: FieldProps): ReactNode {
  const { name, kind } = OPERATION_FIELDS[field];
  const [unit] = KINDS[kind][system];
  const reading = readQuantity(text, kind);
  const fault = isUnreadable(reading) ? reading.fault : undefined;
  return (
    <label>
      {name}
      <input
        value={text}
        placeholder={unit || "1"}
        maxLength={LONGEST_QUANTITY}
        aria-invalid={fault !== undefined && fault !== "empty" && fault !== "no-unit"}
        onChange={(event) => onChange(event.target.value)}
        // The unit is written into the row, so that it keeps its meaning if the page's units change.
        onBlur={() => fault === "no-unit" && onChange(`${text.trim()} ${unit}`)}
      />
    </label>
  );
}

interface RowProps {
  readonly row: OperationRow;
  readonly system: UnitSystem;
  readonly onChange: (row: OperationRow) => void;
}

function RowFields({ row, system, onChange }: RowProps): ReactNode {
  return (
    <>
      <label className={styles.wide}>
        Name
        <input
          value={row.name}
          maxLength={LONGEST_NAME}
          onChange={(event) => onChange({ ...row, name: event.target.value })}
        />
      </label>
      <label className={styles.wide}>
        Kind
        <select value={row.kind} onChange={(event) => onChange({ ...row, kind: event.target.value as OperationKind })}>
          {Object.entries(OPERATION_KINDS).map(([kind, name]) => (
            <option key={kind} value={kind}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {fieldsOf(row.kind).map((field) => (
        <QuantityField
          key={field}
          field={field}
          text={row[field] ?? ""}
          system={system}
          onChange={(text) => onChange({ ...row, [field]: text || undefined })}
        />
      ))}
    </>
  );
}

const figuresOf = (row: OperationRow): string =>
  fieldsOf(row.kind)
    .flatMap((field) => (row[field] ? [field === "repeats" ? `× ${row[field]}` : row[field]] : []))
    .join(", ");

/** The rows of an operation list. One is open at a time, so that a long list stays short on a phone. */
export function OperationRows({ text, onChange, system }: OptionEditorProps): ReactNode {
  const [open, setOpen] = useState<number>();
  const container = useRef<HTMLDivElement>(null);
  const list = readOperationRows(text);
  if ("fault" in list)
    return (
      <textarea
        aria-label="Operations as JSON"
        rows={6}
        aria-invalid
        value={text}
        onChange={(event) => onChange(event.target.value)}
      />
    );
  const { rows } = list;
  const save = (changed: readonly OperationRow[]): void => onChange(JSON.stringify(changed));
  /** The button that was pressed may have moved or gone, so focus follows the row. */
  const rearrange = (changed: readonly OperationRow[], focused: number, opened?: number): void => {
    save(changed);
    setOpen(opened);
    requestAnimationFrame(() =>
      container.current?.querySelectorAll<HTMLElement>("summary, [data-add]")[focused]?.focus(),
    );
  };
  const move = (row: OperationRow, from: number, to: number): void =>
    rearrange(rows.toSpliced(from, 1).toSpliced(to, 0, row), to, to);
  return (
    <div ref={container} className={styles.editor}>
      <ol className={styles.rows}>
        {rows.map((row, place) => (
          <li key={place}>
            <details
              open={open === place}
              onToggle={({ currentTarget: { open: isOpen } }) =>
                setOpen((was) => (isOpen ? place : was === place ? undefined : was))
              }
            >
              <summary>
                {place + 1}. {row.name || OPERATION_KINDS[row.kind]}{" "}
                <span className={styles.figures}>{figuresOf(row)}</span>
              </summary>
              {open === place && (
                <div className={styles.fields}>
                  <RowFields row={row} system={system} onChange={(changed) => save(rows.with(place, changed))} />
                  <div className={`toolbar ${styles.wide}`}>
                    <button
                      type="button"
                      className="button"
                      disabled={place === 0}
                      onClick={() => move(row, place, place - 1)}
                    >
                      Move up
                    </button>
                    <button
                      type="button"
                      className="button"
                      disabled={place === rows.length - 1}
                      onClick={() => move(row, place, place + 1)}
                    >
                      Move down
                    </button>
                    <button type="button" className="button" onClick={() => rearrange(rows.toSpliced(place, 1), place)}>
                      Remove
                    </button>
                  </div>
                </div>
              )}
            </details>
          </li>
        ))}
      </ol>
      <button
        type="button"
        className="button"
        data-add
        disabled={rows.length >= MOST_OPERATIONS}
        onClick={() => rearrange([...rows, { name: "", kind: "cut" }], rows.length, rows.length)}
      >
        Add an operation
      </button>
    </div>
  );
}
