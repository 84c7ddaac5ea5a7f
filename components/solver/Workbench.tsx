import { memo, type ReactNode, useCallback, useState } from "react";
import { ChartView } from "@/components/charts/ChartView";
import type { Solved, Visuals } from "@/components/visuals/visuals";
import { withValues } from "@/lib/inputs/inputs";
import type { Outcome, Solution } from "@/lib/solver/solver";
import { variableIn } from "@/lib/solver/variable";
import { Answers } from "./Answers";
import { Givens } from "./Givens";
import { Notices } from "./Notices";
import { Steps } from "./Steps";
import type { Session } from "./use-session";
import { useSettled } from "./use-settled";
import styles from "./workbench.module.css";

const STEPS_DELAY = 60;
const CHARTS_DELAY = 200;
const SPEECH_DELAY = 800;

/** While input is half typed the last solution keeps its room, unseen, so that the page does not jump. */
function useLastSolution(outcome: Outcome): Solution | undefined {
  const [last, setLast] = useState(outcome.ok ? outcome : undefined);
  if (outcome.ok && outcome !== last) setLast(outcome);
  return outcome.ok ? outcome : last;
}

const ModelCharts = memo(function ModelCharts({
  charts,
  solver,
  solution,
}: Solved & Pick<Visuals, "charts">): ReactNode {
  return charts?.({ solver, solution }).map((chart, place) => <ChartView key={place} chart={chart} />);
});

interface Following {
  readonly solution?: Solution;
  readonly delay: number;
  readonly className?: string;
  readonly children: (solution: Solution) => ReactNode;
}

/** Draws its content a moment after the answers, and marks it as out of date meanwhile. */
function Follows({ solution, delay, className, children }: Following): ReactNode {
  const settled = useSettled(solution, delay);
  return (
    <div className={className} aria-busy={settled !== solution} data-follows>
      {settled && children(settled)}
    </div>
  );
}

function Announcement({ outcome, isEdited }: Session): ReactNode {
  const parts = outcome.ok
    ? outcome.answers.map(({ label, text }) => `${label} ${text}.`)
    : outcome.faults.map(({ message }) => message);
  const sentence = useSettled(
    isEdited ? [...parts, ...outcome.warnings.map(({ message }) => message)].join(" ") : "",
    SPEECH_DELAY,
  );
  return (
    <p role="status" className="visually-hidden screen-only">
      {sentence}
    </p>
  );
}

interface WorkbenchProps {
  readonly session: Session;
  /** The means to add a given and to choose what is asked, where the reader may. */
  readonly adder?: ReactNode;
  readonly chooser?: ReactNode;
  readonly moreCharts?: (solution: Solution) => ReactNode;
}

/** Givens, figure, answers, steps and charts: the body of an example and of a solver's page. */
export function Workbench({ session, adder, chooser, moreCharts }: WorkbenchProps): ReactNode {
  const {
    solver,
    visuals: { Figure, charts },
    inputs,
    setInputs,
    outcome,
  } = session;
  const { variables } = solver;
  const solution = useLastSolution(outcome);
  const drag = useCallback(
    (values: Readonly<Record<string, number>>) => setInputs((old) => withValues(old, values, solver)),
    [setInputs, solver],
  );
  const asked = inputs.find.length
    ? inputs.find.map((variable) => ({ variable, label: variableIn(variables, variable).name }))
    : (solution?.answers ?? []);
  const answers = outcome.ok ? outcome.answers : asked.map((answer) => ({ ...answer, text: "–" }));
  return (
    <div className={styles.workbench} data-solved={outcome.ok} data-pagefind-ignore>
      <div className={styles.side}>
        <div className={styles.givens}>
          <Givens session={session} adder={adder} />
        </div>
        <div className={styles.figure} data-figure>
          {solution && Figure && <Figure solver={solver} solution={solution} onChange={drag} />}
        </div>
      </div>
      <div className={styles.working}>
        <div className={styles.answers}>
          {chooser}
          <Answers answers={answers} variables={variables} />
          <Notices session={session} canReread={Boolean(adder)} />
          <Announcement {...session} />
        </div>
        <Follows solution={solution} delay={STEPS_DELAY} className={styles.steps}>
          {({ steps }) => <Steps steps={steps} variables={variables} />}
        </Follows>
        <Follows solution={solution} delay={CHARTS_DELAY} className={styles.charts}>
          {(settled) => (
            <>
              <ModelCharts charts={charts} solver={solver} solution={settled} />
              {moreCharts?.(settled)}
            </>
          )}
        </Follows>
      </div>
    </div>
  );
}
