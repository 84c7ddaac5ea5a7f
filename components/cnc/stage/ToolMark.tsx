import type { ReactNode } from "react";
import { tidy } from "@/components/figures/kit/geometry";
import { cutterOf } from "@/lib/cnc/control/modes";
import { pointAt } from "@/lib/cnc/geometry/segment";
import type { Run } from "@/lib/cnc/simulate";
import type { Cut } from "@/lib/cnc/stock/bites";
import type { Moment } from "../use-playback";
import styles from "./stage.module.css";
import type { Camera } from "./use-camera";
import { VIEWS, type View } from "./views";

/** The cut that the tool is making, or else the next that it will make, or else its last. */
function cutAround({ steps, turning }: Run, place: number): Cut | undefined {
  const tool = steps[place]?.modes.tool;
  for (const way of [1, -1])
    for (let at = place; Math.abs(at - place) < 50 && steps[at] && steps[at]?.modes.tool === tool; at += way)
      if (turning?.cuts.has(at)) return turning.cuts.get(at);
  return undefined;
}

/** Path data in pixels, with the tool's tip at the origin. */
function latheTool(run: Run, place: number, scale: number): string {
  const { tool = "point", side = "outside" } = cutAround(run, place) ?? {};
  const up = side === "inside" ? 1 : -1;
  const width = Math.max(2, (run.setup.grooveWidth ?? 0) * scale);
  const radius = Math.max(2, ((run.setup.drillDiameter ?? 0) * scale) / 2);
  if (tool === "drill") return `M0 0l${0.6 * radius} ${-radius}h${50 * scale}v${2 * radius}h${-50 * scale}Z`;
  if (tool === "groove") return side === "face" ? `M0 0h40v${-width}h-40Z` : `M0 0v${up * 40}h${width}v${-up * 40}Z`;
  if (tool === "thread") return `M0 0l-8 ${up * 14}v${up * 12}h16v${-up * 12}Z`;
  return `M0 0l2 ${up * 18}l15 ${up * 11}l-2 ${up * -18}Z`;
}

function millTool(radius: number, view: View): string {
  const r = Math.max(2.5, radius);
  if (view === VIEWS.top) return `M${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
  if (view.axes) return `M${-r} 0h${2 * r}v-44h${-2 * r}Z`;
  // In the isometric view a level circle is an ellipse.
  const half = r * Math.sqrt(1.5);
  const rim = `a${half} ${r * Math.SQRT1_2} 0 0 0`;
  return `M${-half} 0${rim} ${2 * half} 0v-44${rim} ${-2 * half} 0Z`;
}

interface ToolProps {
  readonly run: Run;
  readonly moment: Moment;
  readonly view: View;
  readonly camera: Camera;
}

export function ToolMark({ run, moment, view, camera }: ToolProps): ReactNode {
  const step = run.steps[moment.place];
  if (!step) return null;
  const [x, y] = camera.toPixels(view.project(pointAt(step, moment.share)));
  const diameter = cutterOf(run.setup, step.modes);
  const scale = tidy(camera.scale);
  const shape = run.turning ? latheTool(run, moment.place, scale) : millTool((diameter * scale) / 2, view);
  return (
    <g transform={`translate(${tidy(x)} ${tidy(y)})`}>
      <path d={shape} className={styles.tool} />
      <circle r={2} className={styles.tip} />
    </g>
  );
}
