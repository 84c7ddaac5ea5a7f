import { type ReactNode, useCallback, useState } from "react";
import { stepSentence } from "@/lib/cnc/plain-words";
import type { Bar } from "@/lib/cnc/stock/bar";
import { BlockPanel } from "./BlockPanel";
import styles from "./cnc.module.css";
import { ProgramPane } from "./editor/ProgramPane";
import { Findings } from "./Findings";
import { Stage } from "./stage/Stage";
import type { MillView } from "./stage/views";
import { Transport } from "./Transport";
import { placeOfLine, usePlayback } from "./use-playback";
import type { Result } from "./use-run";

interface WorkbenchProps {
  readonly text: string;
  readonly result: Result;
  /** `asked` also gives the editor the keyboard. */
  readonly editing: boolean | "asked";
  readonly onChange: (text: string) => void;
  readonly view?: MillView | undefined;
  readonly line?: number | undefined;
  readonly target?: Bar | undefined;
  /** Shown under the program. */
  readonly children?: ReactNode;
}

/** A program beside its drawing, with line and move kept together. */
export function Workbench({
  text,
  result,
  editing,
  onChange,
  view,
  line,
  target,
  children,
}: WorkbenchProps): ReactNode {
  const { run } = result;
  const playback = usePlayback(run.steps, line);
  const { moment, playing, goTo } = playback;
  const step = moment && run.steps[moment.place];
  /** A chosen line that made no step, such as one with an error. */
  const [unrun, setUnrun] = useState<{ readonly result: Result; readonly line: number }>();
  const goToLine = useCallback(
    (chosen: number): void => {
      const place = placeOfLine(result.run.steps, chosen);
      goTo(place ?? result.run.steps.length);
      setUnrun(place === undefined ? { result, line: chosen } : undefined);
    },
    [result, goTo],
  );
  const sentence = step && (stepSentence(step, run.setup.machine) || "No axis moves in this block.");

  return (
    <div className={styles.bench} aria-busy={result.text !== text}>
      <div className={styles.columns}>
        <div className={styles.drawing}>
          <Stage run={run} moment={moment} firstView={view} target={target} onPick={goTo} />
          <Transport run={run} playback={playback} />
          <p className={`${styles.sentence} screen-only`} aria-live={playing ? "off" : "polite"} data-sentence="">
            {sentence ?? <span className="muted">Play or step through the run, or choose a line or a move.</span>}
          </p>
        </div>
        <div className={styles.program}>
          <ProgramPane
            editing={editing !== false}
            focus={editing === "asked"}
            text={text}
            printed={result.text}
            line={step?.line ?? (unrun?.result === result ? unrun.line : undefined)}
            source={step?.purpose?.source}
            diagnostics={run.diagnostics}
            onChange={onChange}
            onLine={goToLine}
          />
          <Findings run={run} onLine={goToLine} />
          {children}
        </div>
      </div>
      {moment && <BlockPanel result={result} moment={moment} onPick={goTo} />}
    </div>
  );
}
