import type { CSSProperties, ReactNode } from "react";
import type { Chart, Series } from "./chart";
import styles from "./chart.module.css";
import { barOpacity, colourOf, DASHES, POINT_PATHS } from "./marks";

function swatchOf({ style = "line", tone }: Series): ReactNode {
  const path = POINT_PATHS[style];
  const stroke: CSSProperties = { stroke: colourOf(tone), strokeWidth: 2, strokeDasharray: DASHES[style] };
  return <path d={path ?? "M-11 0H11"} style={path ? { fill: colourOf(tone) } : stroke} />;
}

export function Legend({ chart }: { chart: Chart }): ReactNode {
  const entries =
    "series" in chart
      ? chart.series.map((series) => [series.name, swatchOf(series)] as const)
      : chart.parts.map(
          ({ name, tone }, place) =>
            [
              name,
              <path key={name} d="M-9-5H9V5H-9Z" fill={colourOf(tone)} fillOpacity={barOpacity(place)} />,
            ] as const,
        );
  if (entries.length < 2) return null;
  return (
    <ul className={styles.legend}>
      {entries.map(
        ([name, swatch], place) =>
          name && (
            <li key={place}>
              <svg viewBox="-11 -7 22 14" width="22" height="14" aria-hidden="true">
                {swatch}
              </svg>{" "}
              {name}
            </li>
          ),
      )}
    </ul>
  );
}
