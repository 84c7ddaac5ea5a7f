"use client";

import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { fieldOf } from "@/lib/inputs/field";
import { isModel } from "@/lib/solver/model";
import { variableIn } from "@/lib/solver/variable";
import { AnyChart } from "./AnyChart";
import { SessionTools } from "./SessionTools";
import { useSession } from "./use-session";
import { VariablePicker } from "./VariablePicker";
import { WhatToFind } from "./WhatToFind";
import { Workbench } from "./Workbench";
import styles from "./workbench.module.css";

/** A solver for the reader's own problem: they choose what is known and what is wanted. */
export function OwnProblem({ model }: { model: string }): ReactNode {
  const session = useSession(model, "");
  const { solver, inputs, setInputs, isLive } = session;
  const { variables } = solver;
  function give(name: string): void {
    const field = fieldOf("", variableIn(variables, name), inputs.system);
    flushSync(() =>
      setInputs((old) => ({
        ...old,
        given: { ...old.given, [name]: field },
        find: old.find.filter((other) => other !== name),
      })),
    );
    document.querySelector<HTMLElement>(`[data-given="${name}"]`)?.focus();
  }
  const givable = Object.keys(variables).filter((name) => !inputs.given[name] && !variables[name]?.auxiliary);
  return (
    <section className={styles.sheet} aria-labelledby="solver-title">
      <h1 id="solver-title">{solver.title}</h1>
      <p className={`${styles.wording} screen-only`}>{solver.summary}</p>
      <SessionTools session={session}>
        {isModel(solver) && (
          <button
            type="button"
            className="button quiet"
            disabled={!isLive}
            onClick={() => setInputs((old) => ({ ...old, given: {}, find: [], options: {} }))}
          >
            Start empty
          </button>
        )}
      </SessionTools>
      <Workbench
        session={session}
        adder={<VariablePicker label="Add a given" variables={variables} among={givable} onPick={give} />}
        chooser={isModel(solver) && <WhatToFind model={solver} session={session} onGive={give} />}
        moreCharts={(solution) => isModel(solver) && <AnyChart solver={solver} solution={solution} />}
      />
    </section>
  );
}
