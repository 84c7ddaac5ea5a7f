import type { ReactNode } from "react";
import type { LoadedSolver } from "@/components/solver/load";
import { SymbolText } from "@/components/solver/Symbols";
import { Wording } from "@/components/solver/Wording";
import type { Paper, Task } from "@/lib/assignments/deal";
import { marksIn, marksText, type Part, partLetter } from "@/lib/assignments/parts";
import type { Sheets } from "@/lib/exports/sheets";
import { studentLabel } from "@/lib/rosters/roster";
import type { Solver } from "@/lib/solver/solver";
import { SheetData } from "./SheetData";
import styles from "./sheets.module.css";

export type SheetItem = Sheets["items"][number] & LoadedSolver;

/** One problem on one student's sheet. */
export interface TaskProps {
  readonly item: SheetItem;
  readonly number: number;
  readonly task: Task;
  readonly paper: Paper;
}

interface SheetHeadProps {
  readonly sheets: Sheets;
  /** Absent on the key. */
  readonly paper?: Paper;
  readonly children?: ReactNode;
}

const SUFFIXES = { problems: "", solutions: ": worked solutions", key: ": marking key" } as const;

export function SheetHead({
  sheets: { title, course, date, kind, items },
  paper,
  children,
}: SheetHeadProps): ReactNode {
  const { id = "", name = "" } = paper?.student ?? {};
  const marks = items.reduce((sum, item, place) => sum + marksIn(item, paper?.tasks[place]?.parts ?? []), 0);
  const fields = [
    ["Name", name],
    ...(name === id ? [] : [[name ? "Id" : "No.", id]]),
    ["Variant", paper?.code],
    ["Out of", marks],
  ];
  return (
    <header className={styles.head}>
      <div>
        <p className="muted">{[course, date].filter(Boolean).join(" · ")}</p>
        <h2>{(title.trim() || "Assignment") + SUFFIXES[kind]}</h2>
        {paper && (
          <dl className={styles.student}>
            {fields.map(([label, value]) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd dir="auto">{value}</dd>
              </div>
            ))}
          </dl>
        )}
      </div>
      {children}
    </header>
  );
}

/** It names the student again, so that a loose page finds its way back. */
export function ProblemHead({ item, number, task, paper }: TaskProps): ReactNode {
  return (
    <div className={styles.problemHead}>
      <h3>
        {number}. {item.problem.title}
      </h3>
      <span>
        {number > 1 && (
          <>
            <bdi>{studentLabel(paper.student)}</bdi> ·{" "}
          </>
        )}
        {marksText(marksIn(item, task.parts))}
      </span>
    </div>
  );
}

/** The wording, and the data that goes with it. */
export function Statement({ item: { problem, solver, data }, task }: Pick<TaskProps, "item" | "task">): ReactNode {
  return (
    <>
      <p className={styles.wording}>
        <Wording wording={problem.wording} given={task.given} variables={solver.variables} />
      </p>
      <SheetData data={data} />
    </>
  );
}

export function PartLabel({ part, place, solver }: { part: Part; place?: number; solver: Solver }): ReactNode {
  const symbol = solver.variables[part.id]?.symbol;
  return (
    <span>
      {place !== undefined && `(${partLetter(place)}) `}
      {part.label} {symbol && <SymbolText symbol={symbol} />}
    </span>
  );
}
