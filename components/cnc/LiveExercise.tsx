import { type ReactNode, useEffect, useMemo, useState } from "react";
import { type Exercise, type Marking, markPart, PART_TOLERANCE } from "@/lib/cnc/mark-part";
import { drawnBar, type Part } from "@/lib/cnc/part";
import type { BarStock, Setup } from "@/lib/cnc/setup";
import { simulate } from "@/lib/cnc/simulate";
import styles from "./cnc.module.css";
import { Listing } from "./editor/Listing";
import { PartDrawing } from "./PartDrawing";
import { tidyProgram } from "./tidy-program";
import { useRun } from "./use-run";
import { stored, useSaving } from "./use-saving";
import { Workbench } from "./Workbench";

export interface MakeThisPartProps extends Part, Omit<Exercise, "part">, Pick<Setup, "grooveWidth" | "drillDiameter"> {
  /** Lasting and unique: the reader's program is kept under it. */
  readonly id: string;
  readonly title: string;
  readonly bar: BarStock;
  /** What the editor starts with. */
  readonly starter: string;
  readonly solution?: string;
  /** The task in words. */
  readonly children?: ReactNode;
}

const VERDICTS: Readonly<Record<Marking["verdict"], readonly [tone: string, text: string]>> = {
  right: ["good", "The part matches the drawing."],
  unsafe: ["warn", "The shape is right, but the program is not safe to run."],
  wrong: ["bad", "Not there yet."],
  unfinished: ["warn", "There is no part to measure yet."],
};

function Verdict({ marking: { verdict, remarks } }: { marking: Marking }): ReactNode {
  const [tone, text] = VERDICTS[verdict];
  return (
    <div className={`notice ${tone}`} data-verdict={verdict}>
      <b>{text}</b>
      {remarks.map((remark, place) => (
        <div key={place}>{remark}</div>
      ))}
    </div>
  );
}

/** An exercise for the lathe, marked by comparing the bar as cut with the drawing. */
export function LiveExercise(props: MakeThisPartProps): ReactNode {
  const { id, title, bar, outline, bore, mustUse, tolerance = PART_TOLERANCE, grooveWidth, drillDiameter } = props;
  const [setup] = useState<Setup>({ machine: "lathe", bar, grooveWidth, drillDiameter });
  const part = useMemo((): Part => ({ outline, bore }), [outline, bore]);
  const target = useMemo(() => drawnBar(part, bar), [part, bar]);
  const [written, setWritten] = useState<string>();
  const [editing, setEditing] = useState(false);
  const [checked, setChecked] = useState<{ readonly text: string; readonly marking: Marking }>();
  const key = `swarf-cnc-part-v1:${id}`;
  useEffect(() => setWritten(stored(key)), [key]);
  const saved = useSaving(key, editing ? written : undefined, String);
  const text = written ?? tidyProgram(props.starter);
  const result = useRun(text, setup);
  const check = (): void =>
    setChecked({ text, marking: markPart(text, simulate(text, setup), { part, mustUse, tolerance }) });

  return (
    <section id={id} className={styles.inset} aria-label={title} data-make-this-part="">
      <div className={styles.task}>
        <div>
          <p className={styles.title}>
            <span className="eyebrow">Make this part</span> {title}
          </p>
          {props.children}
          <p className="muted">
            Start from ⌀{bar.diameter} mm {bar.bore ? `tube with a ${bar.bore} mm bore` : "bar"}
            {bar.face ? `, with ${bar.face} mm to face off` : ""}. Z0 is the finished face, and sizes must be within{" "}
            {tolerance} mm.
          </p>
        </div>
        <PartDrawing part={part} bar={bar} />
      </div>
      <div className={written === undefined ? "screen-only" : undefined}>
        <Workbench text={text} result={result} editing={editing && "asked"} onChange={setWritten} target={target}>
          <div className="toolbar screen-only">
            {!editing && (
              <button type="button" className="button primary" onClick={() => setEditing(true)}>
                Write the program
              </button>
            )}
            <button type="button" className={editing ? "button primary" : "button"} onClick={check}>
              Check my part
            </button>
          </div>
          <div aria-live="polite">{checked?.text === text && <Verdict marking={checked.marking} />}</div>
          {!saved && <p className="notice warn">This browser cannot keep your program. Copy it before you leave.</p>}
        </Workbench>
      </div>
      {props.solution && (
        <details className={`${styles.solution} screen-only`}>
          <summary>One solution</summary>
          <Listing text={tidyProgram(props.solution)} />
        </details>
      )}
    </section>
  );
}
