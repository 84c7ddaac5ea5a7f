import { type ReactNode, startTransition, useMemo, useRef, useState } from "react";
import { tidy } from "@/components/figures/kit/geometry";
import { unitOf } from "@/lib/cnc/control/modes";
import type { Run } from "@/lib/cnc/simulate";
import type { Bar } from "@/lib/cnc/stock/bar";
import type { Moment } from "../use-playback";
import { Footprint } from "./Footprint";
import { Paths } from "./Paths";
import { Grid, Rulers } from "./Rulers";
import { MillBlock, TurnedBar } from "./Stock";
import { sectionPaths } from "./section-paths";
import styles from "./stage.module.css";
import { ToolMark } from "./ToolMark";
import { useCamera } from "./use-camera";
import { boundsOf, type MillView, moveNear, pathOf, VIEWS } from "./views";

interface StageProps {
  readonly run: Run;
  readonly moment: Moment | undefined;
  readonly firstView?: MillView | undefined;
  /** The part as drawn, to lay over the part as cut. */
  readonly target?: Bar | undefined;
  readonly onPick: (place: number) => void;
}

const MILL_VIEWS: readonly MillView[] = ["top", "front", "isometric"];
const KEY = { feed: "Feed", rapid: "Rapid", crash: "Crash", programmed: "As programmed", target: "Drawing" };

function Key({ shown }: { shown: Readonly<Record<keyof typeof KEY, unknown>> }): ReactNode {
  return (
    <ul className={styles.key} aria-label="Key to the lines">
      {(Object.keys(KEY) as (keyof typeof KEY)[])
        .filter((style) => shown[style])
        .map((style) => (
          <li key={style}>
            <svg width="22" height="6" aria-hidden="true">
              <path d="M0 3H22" className={styles[style]} />
            </svg>
            {KEY[style]}
          </li>
        ))}
    </ul>
  );
}

/** The drawing of a run, to scale. */
export function Stage({ run, moment, firstView = "top", target, onPick }: StageProps): ReactNode {
  const { steps, turning, setup } = run;
  const [millView, setMillView] = useState(firstView);
  const [showsPath, setShowsPath] = useState(true);
  const view = VIEWS[turning ? "section" : millView];
  const bounds = useMemo(() => boundsOf(run, view), [run, view]);
  const programmed = useMemo(() => pathOf(run.programmed, view), [run, view]);
  const crash = useMemo(() => steps.some((step) => step.crash), [steps]);
  const box = useRef<HTMLDivElement>(null);
  const { camera, moved, zoom, reset, handlers } = useCamera(box, bounds, (spot) => {
    const place = moveNear(run, view, spot, 10 / camera.scale);
    if (place !== undefined) onPick(place);
  });
  const [x, y] = camera.toPixels([0, 0]).map(tidy);
  const scale = Number(camera.scale.toPrecision(6));
  const last = steps.at(-1);
  const rulers = { camera, view, unit: last ? unitOf(last.modes) : 1 };
  const subject = turning ? "The bar in section, with the tool's path" : `The tool's path, ${millView} view`;

  return (
    <div className={styles.stage}>
      <div
        ref={box}
        className={styles.window}
        data-moved={moved || undefined}
        role="application"
        aria-label="Drawing. Arrow keys pan; plus and minus zoom."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the drawing is panned and zoomed by keyboard
        tabIndex={0}
        {...handlers}
      >
        <svg viewBox={`0 0 ${camera.width} ${tidy(camera.height)}`} role="img" aria-label={subject}>
          <Grid {...rulers} />
          <g transform={`matrix(${scale} 0 0 ${-scale} ${x} ${y})`} data-world="">
            {turning && <TurnedBar run={run} turning={turning} moment={moment} />}
            {!turning && setup.block && <MillBlock block={setup.block} view={view} />}
            {view === VIEWS.top && <Footprint run={run} moment={moment} />}
            {programmed && <path d={programmed} className={styles.programmed} />}
            {(showsPath || !turning) && <Paths steps={steps} view={view} moment={moment} />}
            {target && <path d={sectionPaths(target).edges} className={styles.target} />}
          </g>
          <path d={`M${x} ${y}h5a5 5 0 0 0-5-5v10a5 5 0 0 1-5-5Z`} className={styles.tip} />
          <circle cx={x} cy={y} r={5} className={styles.thin} />
          {moment && <ToolMark run={run} moment={moment} view={view} camera={camera} />}
          <Rulers {...rulers} />
        </svg>
      </div>
      <div className={styles.under}>
        <Key shown={{ feed: true, rapid: true, crash, programmed, target }} />
        <div className="toolbar screen-only">
          {turning ? (
            <label className={styles.option}>
              <input type="checkbox" checked={showsPath} onChange={(event) => setShowsPath(event.target.checked)} />
              Path
            </label>
          ) : (
            <fieldset className="segmented" aria-label="View">
              {MILL_VIEWS.map((each) => (
                <button
                  key={each}
                  type="button"
                  className="button"
                  aria-pressed={each === millView}
                  onClick={() =>
                    startTransition(() => {
                      setMillView(each);
                      reset();
                    })
                  }
                >
                  {VIEWS[each].name}
                </button>
              ))}
            </fieldset>
          )}
          <fieldset className="segmented" aria-label="Zoom">
            <button type="button" className="button" aria-label="Zoom out" onClick={() => zoom(1 / 1.5)}>
              −
            </button>
            <button type="button" className="button" onClick={reset}>
              Fit
            </button>
            <button type="button" className="button" aria-label="Zoom in" onClick={() => zoom(1.5)}>
              +
            </button>
          </fieldset>
        </div>
      </div>
    </div>
  );
}
