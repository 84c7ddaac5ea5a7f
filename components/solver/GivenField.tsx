import { memo, type ReactNode, useId, useState } from "react";
import { type Field, readField, unitsOnOffer } from "@/lib/inputs/field";
import { sliderRange } from "@/lib/inputs/slider-range";
import { isPossible, type Variable } from "@/lib/solver/variable";
import type { UnitSystem } from "@/lib/units/kinds";
import type { DecimalMark } from "@/lib/units/numeral";
import { echo, type Quantity } from "@/lib/units/quantity";
import { spokenUnit } from "@/lib/units/spoken";
import { fromSI } from "@/lib/units/unit";
import styles from "./fields.module.css";
import { SymbolText } from "./Symbols";

interface GivenFieldProps {
  readonly name: string;
  readonly variable: Variable;
  readonly field: Field;
  readonly system: UnitSystem;
  readonly decimalMark: DecimalMark;
  readonly fault?: string;
  readonly onChange: (name: string, field: Field) => void;
  readonly onRemove?: (name: string) => void;
}

function GivenSlider({
  variable,
  reading,
  onChange,
}: {
  variable: Variable;
  reading?: Quantity;
  onChange: (field: Field) => void;
}): ReactNode {
  // The range stays put during a drag, and moves only when a typed value leaves it.
  const [anchor, setAnchor] = useState(reading);
  const range = anchor && sliderRange(variable, anchor.value, anchor.unit);
  const value = reading && fromSI(reading.value, reading.unit);
  const isInRange = range && value !== undefined && value >= range.min - range.step && value <= range.max + range.step;
  if (reading && (reading.unit.label !== anchor?.unit.label || (!isInRange && reading.value !== anchor.value)))
    setAnchor(reading);
  return (
    <input
      type="range"
      aria-label={`${variable.name} slider`}
      aria-valuetext={reading && echo(reading)}
      disabled={!range}
      {...range}
      value={value ?? range?.min ?? 0}
      onChange={({ target }) => onChange({ text: target.value, unit: anchor?.unit.label ?? "" })}
    />
  );
}

export const GivenField = memo(function GivenField({
  name,
  variable,
  field,
  system,
  decimalMark,
  fault,
  onChange,
  onRemove,
}: GivenFieldProps): ReactNode {
  const id = useId();
  const reading = readField(field, variable, decimalMark);
  const units = [...new Set([...unitsOnOffer(variable, system), field.unit])];
  const isPlain = reading?.digits === field.text.trim() && reading.unit.label === field.unit;
  const note = fault ?? (reading && !isPlain ? `Read as ${echo(reading)}` : undefined);
  return (
    <div className={styles.field}>
      <div className={styles.heading}>
        <label htmlFor={id} title={variable.note}>
          {variable.name} <SymbolText symbol={variable.symbol} name={name} />
        </label>
        {onRemove && (
          <button
            type="button"
            className={styles.remove}
            aria-label={`Remove ${variable.name}`}
            onClick={() => onRemove(name)}
          >
            ×
          </button>
        )}
      </div>
      <div className={styles.entry}>
        <input
          id={id}
          data-given={name}
          type="text"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          aria-label={[variable.name, spokenUnit(field.unit)].filter(Boolean).join(", ")}
          aria-invalid={Boolean(fault)}
          aria-describedby={note && `${id}-note`}
          value={field.text}
          onChange={({ target }) => onChange(name, { text: target.value, unit: field.unit })}
        />
        {units.length > 1 ? (
          <select
            aria-label={`Unit of ${variable.name}`}
            value={field.unit}
            onChange={({ target }) => onChange(name, { text: field.text, unit: target.value })}
          >
            {units.map((unit) => (
              <option key={unit} value={unit} label={unit ? undefined : "ratio"}>
                {unit}
              </option>
            ))}
          </select>
        ) : (
          field.unit && <span>{field.unit}</span>
        )}
      </div>
      <GivenSlider
        variable={variable}
        reading={reading && isPossible(variable, reading.value) ? reading : undefined}
        onChange={(moved) => onChange(name, moved)}
      />
      {(note || (onRemove && variable.note)) && (
        <p id={`${id}-note`} className={fault ? styles.fault : styles.note}>
          {note ?? variable.note}
        </p>
      )}
    </div>
  );
});
