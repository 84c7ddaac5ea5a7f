"use client";

import { type ComponentType, type ReactNode, useEffect, useRef, useState } from "react";
import { beforePrinting } from "@/components/ui/before-print";
import type { Chart } from "./chart";
import styles from "./chart.module.css";
import { Legend } from "./Legend";
import type { PlottedProps } from "./Plotted";

const heightOf = (chart: Chart): number => ("series" in chart ? 250 : 60 + 30 * chart.categories.length);

/** Keeps a chart's room from the start, and loads Recharts only once it comes into view. */
export function ChartView({ chart }: { chart: Chart }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [loaded, setLoaded] = useState<{ Plotted: ComponentType<PlottedProps> }>();
  const [width, setWidth] = useState(0);
  useEffect(() => {
    if (!frame.current) return;
    // If it cannot be loaded, the description below stands in for it.
    const load = (): Promise<void> => import("./Plotted").then(setLoaded, () => {});
    const withdraw = beforePrinting(load);
    const sizes = new ResizeObserver(([entry]) => setWidth((old) => Math.floor(entry?.contentRect.width ?? 0) || old));
    const views = new IntersectionObserver(
      (entries) => {
        if (entries.some(({ isIntersecting }) => isIntersecting)) load();
      },
      { rootMargin: "150px" },
    );
    sizes.observe(frame.current);
    views.observe(frame.current);
    return () => {
      withdraw();
      sizes.disconnect();
      views.disconnect();
    };
  }, []);
  const height = heightOf(chart);
  return (
    <figure className={styles.chart} data-chart={loaded ? "drawn" : "waiting"}>
      <p className={styles.title}>{chart.title}</p>
      <div ref={frame} className={styles.frame} style={{ height }} role="img" aria-label={`Chart: ${chart.title}`}>
        {loaded && width > 0 && <loaded.Plotted chart={chart} width={width} height={height} />}
      </div>
      <Legend chart={chart} />
      <figcaption>{chart.description}</figcaption>
    </figure>
  );
}
