import { type ComponentType, type ReactNode, useId } from "react";
import type { OptionEditorProps } from "@/components/visuals/visuals";
import { type Option, optionText } from "@/lib/solver/options";
import type { UnitSystem } from "@/lib/units/kinds";
import styles from "./fields.module.css";

interface OptionFieldProps {
  readonly option: Option;
  /** Undefined for the default. */
  readonly text?: string;
  readonly onChange: (text?: string) => void;
  readonly Editor?: ComponentType<OptionEditorProps>;
  readonly system: UnitSystem;
  readonly fault?: string;
}

export function OptionField({
  option,
  text = optionText(option.default),
  onChange,
  Editor,
  system,
  fault,
}: OptionFieldProps): ReactNode {
  const id = useId();
  const note = fault ?? option.note;
  const control = { id, "aria-invalid": Boolean(fault), "aria-describedby": note && `${id}-note` };
  const footer = note && (
    <p id={`${id}-note`} className={fault ? styles.fault : styles.note}>
      {note}
    </p>
  );
  if (Editor) {
    return (
      <fieldset className={styles.option}>
        <legend>{option.name}</legend>
        <Editor text={text} onChange={onChange} system={system} />
        {footer}
      </fieldset>
    );
  }
  const presets = Object.entries((option.type === "lists" && option.presets) || {});
  const shown = optionText(presets.find(([preset]) => preset === text)?.[1].lists ?? text);
  return (
    <div className={styles.option}>
      <label htmlFor={id}>{option.name}</label>
      {option.type === "choice" ? (
        <select {...control} value={text} onChange={({ target }) => onChange(target.value || undefined)}>
          {!option.default && <option value="">Not chosen</option>}
          {Object.entries(option.choices).map(([choice, name]) => (
            <option key={choice} value={choice}>
              {name}
            </option>
          ))}
        </select>
      ) : option.type === "number" || (option.type === "text" && option.longest <= 200) ? (
        <input
          {...control}
          type="text"
          autoComplete="off"
          value={text}
          onChange={({ target }) => onChange(target.value)}
        />
      ) : (
        <textarea
          {...control}
          rows={option.type === "text" ? 6 : 3}
          spellCheck={false}
          value={shown}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
      {presets.length > 0 && (
        <div className="toolbar">
          {presets.map(([preset, { name, lists }]) => (
            <button
              key={preset}
              type="button"
              className="button"
              aria-pressed={shown === optionText(lists)}
              onClick={() => onChange(preset)}
            >
              {name}
            </button>
          ))}
        </div>
      )}
      {footer}
    </div>
  );
}
