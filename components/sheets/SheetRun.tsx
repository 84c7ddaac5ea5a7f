import { memo, type ReactNode } from "react";
import { loadSolver } from "@/components/solver/load";
import type { Paper } from "@/lib/assignments/deal";
import { practiceAddress } from "@/lib/assignments/practice-address";
import type { Sheets } from "@/lib/exports/sheets";
import { SheetHead, type SheetItem } from "./headings";
import { KeyTable } from "./KeyTable";
import { type Code, codeFor, PracticeCode } from "./PracticeCode";
import { ProblemTask } from "./ProblemTask";
import { SolutionTask } from "./SolutionTask";
import styles from "./sheets.module.css";

/** Sheets with all that drawing them needs. */
export interface Run extends Sheets {
  readonly items: readonly SheetItem[];
  readonly code?: Code;
}

export async function loadRun(sheets: Sheets): Promise<Run> {
  const items = await Promise.all(
    sheets.items.map(async (item) => ({ ...item, ...(await loadSolver(item.problem.model)) })),
  );
  const address = sheets.kind === "problems" ? practiceAddress(sheets.site, items) : undefined;
  return { ...sheets, items, code: address ? codeFor(address) : undefined };
}

/** Resolves once the fonts that the sheets use have arrived; printed sooner, their text would be missing. */
export async function fontsReady(): Promise<void> {
  // A browser asks for a font only when it lays out text in it.
  document.body.getBoundingClientRect();
  await document.fonts.ready;
}

const StudentSheet = memo(function StudentSheet({ run, paper }: { run: Run; paper: Paper }): ReactNode {
  const Task = run.kind === "solutions" ? SolutionTask : ProblemTask;
  return (
    <article className={styles.sheet} data-sheet>
      <SheetHead sheets={run} paper={paper}>
        {run.code && <PracticeCode code={run.code} />}
      </SheetHead>
      {run.kind === "problems" && run.instructions && <p className={styles.instructions}>{run.instructions}</p>}
      {run.items.map((item, place) => {
        const task = paper.tasks[place];
        return (
          task && (
            <Task key={item.problem.id} item={item} number={place + 1} task={task} paper={paper} system={run.system} />
          )
        );
      })}
    </article>
  );
});

/** How many pieces a run is drawn in: a sheet for each student, or a table of the key for each problem. */
export const piecesIn = ({ kind, items, papers }: Sheets): number => (kind === "key" ? items : papers).length;

export function SheetRun({ run, pieces = piecesIn(run) }: { run: Run; pieces?: number }): ReactNode {
  if (run.kind !== "key")
    return run.papers.slice(0, pieces).map((paper) => <StudentSheet key={paper.student.id} run={run} paper={paper} />);
  return (
    <article className={styles.sheet} data-sheet>
      <SheetHead sheets={run} />
      {run.items.slice(0, pieces).map((item, place) => (
        <KeyTable key={item.problem.id} item={item} place={place} papers={run.papers} />
      ))}
    </article>
  );
}
