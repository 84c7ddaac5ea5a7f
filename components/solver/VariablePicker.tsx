import { type KeyboardEvent, type ReactNode, useRef, useState } from "react";
import { findVariables } from "@/lib/inputs/find-variable";
import { type Variables, variableIn } from "@/lib/solver/variable";
import { SymbolText } from "./Symbols";
import styles from "./solve.module.css";

interface VariablePickerProps {
  readonly label: string;
  readonly variables: Variables;
  readonly among: readonly string[];
  readonly remarkOn?: (name: string) => string | undefined;
  readonly onPick: (name: string) => void;
}

const focus = (input: HTMLInputElement | null): void => input?.focus();

/** A button that opens a searchable list, so that fifty variables take the room of one. */
export function VariablePicker({ label, variables, among, remarkOn, onPick }: VariablePickerProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const opener = useRef<HTMLButtonElement>(null);
  const matches = typed === undefined ? [] : findVariables(variables, among, typed);
  function close(picked?: string): void {
    setTyped(undefined);
    opener.current?.focus();
    if (picked) onPick(picked);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") close();
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement) || !matches[0]) return;
    event.preventDefault();
    close(matches[0].name);
  }
  if (!among.length) return null;
  return (
    <div className={styles.picker}>
      <button
        ref={opener}
        type="button"
        className="button"
        aria-expanded={typed !== undefined}
        onClick={() => setTyped(typed === undefined ? "" : undefined)}
      >
        <span aria-hidden>+</span> {label}
      </button>
      {typed !== undefined && (
        <div className={styles.panel}>
          <input
            ref={focus}
            type="search"
            aria-label="Name or symbol"
            placeholder="Name or symbol"
            autoComplete="off"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
            onKeyDown={onKeyDown}
          />
          <ul>
            {matches.map(({ name, alias }) => {
              const variable = variableIn(variables, name);
              return (
                <li key={name}>
                  <button type="button" onClick={() => close(name)} onKeyDown={onKeyDown}>
                    {variable.name} <SymbolText symbol={variable.symbol} name={name} />{" "}
                    <small>{[alias && `also called ${alias}`, remarkOn?.(name)].filter(Boolean).join("; ")}</small>
                  </button>
                </li>
              );
            })}
          </ul>
          <p role="status" className="muted">
            {matches.length ? "" : "Nothing else in this solver goes by that name."}
          </p>
        </div>
      )}
    </div>
  );
}
