import { type ReactNode, useMemo } from "react";
import type { BarStock, Setup } from "@/lib/cnc/setup";
import type { Run } from "@/lib/cnc/simulate";
import { SizeField } from "./SizeField";

interface SetupProps {
  readonly setup: Setup;
  readonly run: Run;
  readonly onChange: (setup: Setup) => void;
}

const MOST_CUTTERS = 24;

function LatheFields({ setup, run, onChange }: SetupProps): ReactNode {
  const { bar } = setup;
  const used = bar ?? run.turning?.stock ?? { diameter: 40, length: 80 };
  const setBar = (changes: Partial<BarStock>): void => onChange({ ...setup, bar: { ...used, ...changes } });
  const clear = (): void => onChange({ ...setup, bar: undefined });
  return (
    <>
      <SizeField
        label="Bar diameter"
        range="positive"
        value={bar?.diameter}
        otherwise={used.diameter}
        onChange={(diameter) => (diameter ? setBar({ diameter }) : clear())}
      />
      <SizeField
        label="Bar length"
        range="positive"
        value={bar?.length}
        otherwise={used.length}
        onChange={(length) => length && setBar({ length })}
      />
      <SizeField label="Bore" value={bar?.bore} otherwise={0} onChange={(bore) => setBar({ bore })} />
      <SizeField label="Stock beyond Z0" value={bar?.face} otherwise={0} onChange={(face) => setBar({ face })} />
      <SizeField
        label="Grooving tool width"
        value={setup.grooveWidth}
        otherwise={0}
        onChange={(grooveWidth) => onChange({ ...setup, grooveWidth })}
      />
      <SizeField
        label="Drill diameter"
        value={setup.drillDiameter}
        otherwise={0}
        onChange={(drillDiameter) => onChange({ ...setup, drillDiameter })}
      />
    </>
  );
}

function MillFields({ setup, run, onChange }: SetupProps): ReactNode {
  const { block, cutters } = setup;
  const used = block ?? run.setup.block;
  const { size = [100, 100, 20], corner = [0, 0] } = used ?? {};
  const numbers = useMemo(() => {
    const found = new Set(Object.keys(run.setup.cutters ?? {}).map(Number));
    for (const { kind, modes } of run.steps)
      if (kind === "feed") found.add(modes.compensation === 40 ? modes.tool : modes.radiusOffset);
    return [...found].filter((number) => number > 0 && Number.isInteger(number)).sort((a, b) => a - b);
  }, [run]);
  const setSize = (axis: number, value: number | undefined): void => {
    const [x = 0, y = 0, z = 0] = size.with(axis, value ?? 0);
    if (value) onChange({ ...setup, block: { size: [x, y, z], corner } });
    else if (axis === 0) onChange({ ...setup, block: undefined });
  };
  const setCorner = (axis: number, value = 0): void =>
    onChange({ ...setup, block: { size, corner: axis === 0 ? [value, corner[1]] : [corner[0], value] } });
  return (
    <>
      {["length (X)", "width (Y)", "height"].map((name, axis) => (
        <SizeField
          key={name}
          label={`Block ${name}`}
          range="positive"
          value={block?.size[axis]}
          otherwise={used?.size[axis]}
          onChange={(value) => setSize(axis, value)}
        />
      ))}
      {["Left edge at X", "Front edge at Y"].map((name, axis) => (
        <SizeField
          key={name}
          label={name}
          range="any"
          value={block?.corner?.[axis]}
          otherwise={0}
          onChange={(value) => setCorner(axis, value)}
        />
      ))}
      {numbers.slice(0, MOST_CUTTERS).map((number) => (
        <SizeField
          key={number}
          label={`Cutter ${number} diameter`}
          value={cutters?.[number]}
          otherwise={0}
          onChange={(diameter = 0) => onChange({ ...setup, cutters: { ...cutters, [number]: diameter } })}
        />
      ))}
    </>
  );
}

/** The stock and tool sizes, which a program does not state. */
export function SetupFields(props: SetupProps): ReactNode {
  return props.setup.machine === "lathe" ? <LatheFields {...props} /> : <MillFields {...props} />;
}
