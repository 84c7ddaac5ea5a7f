import type { ReactNode } from "react";
import type { UnitSystem } from "@/lib/units/kinds";

interface UnitSwitchProps {
  readonly system: UnitSystem;
  readonly onChange: (system: UnitSystem) => void;
  readonly disabled?: boolean;
}

export function UnitSwitch({ system, onChange, disabled }: UnitSwitchProps): ReactNode {
  return (
    <fieldset className="segmented" aria-label="Units" disabled={disabled}>
      {(["si", "us"] as const).map((each) => (
        <button
          key={each}
          type="button"
          className="button"
          aria-pressed={each === system}
          onClick={() => onChange(each)}
        >
          {each.toUpperCase()}
        </button>
      ))}
    </fieldset>
  );
}
