import { type ReactNode, Suspense, useEffect, useState } from "react";
import { CopyLink } from "@/components/ui/CopyLink";
import { Link } from "@/components/ui/Link";
import { sitePath } from "@/components/ui/site-path";
import { UnitSwitch } from "@/components/ui/UnitSwitch";
import { linkTo, type Place } from "@/lib/practice/link";
import { sittingAt } from "@/lib/practice/sitting";
import { standingIn } from "@/lib/practice/topics";
import type { Problem } from "@/lib/problems/problem";
import { Attempt } from "./Attempt";
import type { Catalogue } from "./catalogue";
import styles from "./practice.module.css";
import { useProgress } from "./use-progress";

interface SittingProps {
  readonly catalogue: Catalogue;
  readonly opened: Place;
  readonly problemIds: readonly string[];
}

/** Counts, ratios and angles are the same in either system. */
const canChangeUnits = ({ system, given }: Problem): boolean =>
  !system && Object.values(given).some((text) => /[a-z]/i.test(text.replace("deg", "")));

/** One problem, with the ways on from it. */
export function Sitting({ catalogue: { units, topics, problems }, opened, problemIds }: SittingProps): ReactNode {
  const works = Object.values(useProgress().works);
  const [start] = useState(() => sittingAt(opened, problemIds, works, Math.random));
  const [system, setSystem] = useState(start.system);
  const place = { ...opened, problem: start.problem, seed: start.seed, system };
  const address = sitePath(linkTo(place));
  useEffect(() => history.replaceState(history.state, "", address), [address]);

  const problem = problems.find(({ id }) => id === start.problem);
  const topic = topics.find((each) => each.problemIds.includes(start.problem));
  if (!problem || !topic) return null;
  const isSet = Boolean(opened.problems) && problemIds.length > 1;
  const scopeTitle = opened.mixed ? "Mixed" : (units.find(({ id }) => id === opened.unit)?.title ?? topic.title);
  const again = linkTo({ ...place, seed: undefined });
  // A set keeps its seed from one problem to the next, so that going back finds the same numbers and answers.
  const next = start.next && linkTo({ ...place, problem: start.next, seed: isSet ? start.seed : undefined });
  const onward = (isFinished: boolean): ReactNode => (
    <nav className={`toolbar screen-only ${styles.onward}`} aria-label="More practice">
      {next && (
        <Link className={isFinished ? "button primary" : "button"} href={next}>
          Next problem
        </Link>
      )}
      <Link className={isFinished && !next ? "button primary" : "button"} href={again}>
        New numbers
      </Link>
      {!next && !isSet && topic.problemIds.length > 1 && (
        <Link className="button" href={linkTo({ topic: topic.id, system })}>
          More on this topic
        </Link>
      )}
      <Link className="button quiet" href={topic.href}>
        Read lesson {topic.number}
      </Link>
    </nav>
  );
  return (
    <div className={styles.sitting}>
      <p className="eyebrow">
        <Link href={linkTo({})}>Practise</Link> ·{" "}
        {isSet ? `Problem ${problemIds.indexOf(problem.id) + 1} of ${problemIds.length}` : scopeTitle}
      </p>
      <h1>{problem.title}</h1>
      {isSet && (
        <nav className={`toolbar screen-only ${styles.set}`} aria-label="Problems in this set">
          {problemIds.map((id, at) => {
            const isDone = standingIn([id], works).finished > 0;
            return (
              <Link
                key={id}
                className="button"
                href={linkTo({ ...place, problem: id })}
                aria-label={`Problem ${at + 1}${isDone ? ", finished" : ""}`}
                aria-current={id === problem.id ? "page" : undefined}
              >
                {at + 1}
                {isDone && " ✓"}
              </Link>
            );
          })}
        </nav>
      )}
      <div className="toolbar screen-only">
        {canChangeUnits(problem) && <UnitSwitch system={system} onChange={setSystem} />}
        <CopyLink
          subject={system}
          address={() => sitePath(linkTo({ problems: [problem.id], seed: start.seed, system }))}
        >
          Copy link to these numbers
        </CopyLink>
      </div>
      <Suspense fallback={<p className="muted">Drawing the numbers…</p>}>
        <Attempt key={system} problem={problem} seed={start.seed} system={system} onward={onward} />
      </Suspense>
    </div>
  );
}
