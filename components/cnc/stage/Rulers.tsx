import type { ReactNode } from "react";
import { tidy } from "@/components/figures/kit/geometry";
import { figure } from "@/lib/cnc/format";
import styles from "./stage.module.css";
import type { Camera } from "./use-camera";
import type { View } from "./views";

interface RulerProps {
  readonly camera: Camera;
  readonly view: View;
  /** Millimetres in the unit that the program uses. */
  readonly unit: number;
}

type Tick = readonly [pixel: number, label: string];

/** Round values about `apart` pixels from each other, between two readings. */
function roundValues(from: number, to: number, pixels: number, apart: number): number[] {
  const least = ((to - from) * apart) / pixels;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((times) => times * power >= least) ?? 10);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, place) => (first + place) * step);
}

function ticksOf({ camera, view, unit }: RulerProps): [Tick[], Tick[]] {
  const { width, height } = camera;
  const [left, bottom] = camera.toSpot([34, height - 24]);
  const [right, top] = camera.toSpot([width - 34, 26]);
  const upUnit = unit / (view.upScale ?? 1);
  return [
    roundValues(left / unit, right / unit, width - 68, 40).map((value) => [
      tidy(camera.toPixels([value * unit, 0])[0]),
      figure(value, 4),
    ]),
    roundValues(bottom / upUnit, top / upUnit, height - 50, 20).map((value) => [
      tidy(camera.toPixels([0, value * upUnit])[1]),
      figure(value, 4),
    ]),
  ];
}

export function Grid(props: RulerProps): ReactNode {
  if (!props.view.axes) return null;
  const { width, height } = props.camera;
  const [columns, rows] = ticksOf(props);
  const lines = [...columns.map(([x]) => `M${x} 0V${height - 18}`), ...rows.map(([y]) => `M0 ${y}H${width}`)];
  return <path d={lines.join("")} className={styles.grid} />;
}

function Triad({ camera, view }: RulerProps): ReactNode {
  return (["X", "Y", "Z"] as const).map((name, axis) => {
    const [right, up] = view.project([Number(axis === 0), Number(axis === 1), Number(axis === 2)]);
    const [x, y] = [16, tidy(camera.height - 28)];
    return (
      <g key={name}>
        <path d={`M${x} ${y}l${tidy(22 * right)} ${-22 * up}`} className={styles.thin} />
        <text x={tidy(x + 31 * right)} y={y + 4 - 31 * up} textAnchor="middle">
          {name}
        </text>
      </g>
    );
  });
}

/** The scales along two edges, or the directions of the axes in a view that has none. */
export function Rulers(props: RulerProps): ReactNode {
  const { view, camera, unit } = props;
  if (!view.axes) return <Triad {...props} />;
  const [columns, rows] = ticksOf(props);
  const base = tidy(camera.height - 5);
  return (
    <>
      {columns.map(([x, label]) => (
        <text key={label} x={x} y={base} textAnchor="middle">
          {label}
        </text>
      ))}
      {rows.map(([y, label]) => (
        <text key={label} x={4} y={y + 4}>
          {label}
        </text>
      ))}
      <text x={camera.width - 5} y={base} textAnchor="end" className={styles.axis}>
        {view.axes[0]}
      </text>
      <text x={4} y={14} className={styles.axis}>
        {`${view.axes[1]}${view.upScale ? " diameter" : ""}, ${unit === 1 ? "mm" : "in"}`}
      </text>
    </>
  );
}
