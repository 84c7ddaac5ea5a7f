"use client";

import type { ReactNode } from "react";
import { Link } from "@/components/ui/Link";
import { fieldText, readField } from "@/lib/inputs/field";
import { mapValues } from "@/lib/inputs/inputs";
import { solverLink } from "@/lib/inputs/link";
import { practiceLink } from "@/lib/practice/link";
import type { Problem } from "@/lib/problems/problem";
import { variableIn } from "@/lib/solver/variable";
import { SessionTools } from "./SessionTools";
import { useSession } from "./use-session";
import { Wording } from "./Wording";
import { Workbench } from "./Workbench";
import styles from "./workbench.module.css";

interface LiveExampleProps {
  readonly problem: Problem;
  /** It has the page to itself, so its title is the page's. */
  readonly isAlone?: boolean;
}

export function LiveExample({ problem, isAlone }: LiveExampleProps): ReactNode {
  const { id, title, model, wording } = problem;
  const session = useSession(model, `${id}.`, problem);
  const { solver, inputs, decimalMark } = session;
  const given = mapValues(problem.given, (_, name) => {
    const [field, variable] = [inputs.given[name], variableIn(solver.variables, name)];
    return field && readField(field, variable, decimalMark) ? fieldText(field, variable, decimalMark) : "…";
  });
  const Heading = isAlone ? "h1" : "h3";
  return (
    <section
      id={id}
      className={`${styles.sheet} ${isAlone ? "" : styles.numbered}`}
      aria-labelledby={`${id}-title`}
      data-example={id}
      data-wide
      data-pagefind-ignore={isAlone ? undefined : ""}
    >
      <Heading id={`${id}-title`}>{title}</Heading>
      <p className={styles.wording}>
        <Wording wording={wording} given={given} variables={solver.variables} />
      </p>
      <SessionTools session={session} anchor={id} />
      <Workbench session={session} />
      <div className={`toolbar screen-only ${styles.onward}`} data-pagefind-ignore>
        <Link className="button primary" href={practiceLink([id])}>
          Try one yourself
        </Link>
        <Link className="button quiet" href={solverLink(solver, inputs, decimalMark)}>
          Change what is given or asked
        </Link>
      </div>
    </section>
  );
}
