import { type ReactNode, useState } from "react";
import { sitePath } from "@/components/ui/site-path";
import type { Setup } from "@/lib/cnc/setup";
import { BlockDelete } from "./BlockDelete";
import styles from "./cnc.module.css";
import type { MillView } from "./stage/views";
import { tidyProgram } from "./tidy-program";
import { useRun } from "./use-run";
import { Workbench } from "./Workbench";

export interface SimulatorProps extends Setup {
  readonly title: string;
  readonly program: string;
  /** Mill: the view shown first. */
  readonly view?: MillView;
  /** Opens with the run stopped at the end of this line, rather than complete. */
  readonly line?: number;
}

/** A program in a lesson: it can be played at once, and edited on request. */
export function LiveSimulator({ title, program, view, line, ...given }: SimulatorProps): ReactNode {
  const original = tidyProgram(program);
  const [text, setText] = useState(original);
  const [setup, setSetup] = useState<Setup>(given);
  const [editing, setEditing] = useState(false);
  const [fault, setFault] = useState("");
  const result = useRun(text, setup);

  const openInFull = async (): Promise<void> => {
    const job = await import("@/lib/cnc/job").catch(() => undefined);
    const fragment = job?.jobToFragment({ name: title, text, setup });
    if (fragment) location.assign(sitePath(`/cnc/${fragment}`));
    else setFault("The program could not be carried over. Copy it, and paste it into the CNC page.");
  };

  return (
    <section className={styles.inset} aria-label={title} data-simulator="">
      <p className={styles.title}>
        <span className="eyebrow">{setup.machine} program</span> {title}
      </p>
      <Workbench text={text} result={result} editing={editing && "asked"} onChange={setText} view={view} line={line}>
        <div className="toolbar screen-only">
          <button type="button" className="button" aria-pressed={editing} onClick={() => setEditing(!editing)}>
            Edit
          </button>
          {text !== original && (
            <button type="button" className="button" onClick={() => setText(original)}>
              Reset
            </button>
          )}
          <button type="button" className="button quiet" onClick={openInFull}>
            Open in the CNC page
          </button>
          <BlockDelete text={text} setup={setup} onChange={setSetup} />
        </div>
        {fault && (
          <p className="notice bad" role="alert">
            {fault}
          </p>
        )}
      </Workbench>
    </section>
  );
}
