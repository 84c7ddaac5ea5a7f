import type { ReactNode } from "react";

interface SliderProps {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  readonly unit?: string;
  readonly onChange: (value: number) => void;
}

/** The control of an interactive figure. */
export function Slider({ label, value, min, max, step = 1, unit = "", onChange }: SliderProps): ReactNode {
  return (
    <label className="toolbar screen-only">
      {label}
      <input
        type="range"
        style={{ flex: "1 1 7rem" }}
        value={value}
        min={min}
        max={max}
        step={step}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
      <span style={{ minWidth: "3.2em" }}>
        {value}
        {unit}
      </span>
    </label>
  );
}
