import { type ReactNode, useMemo } from "react";
import type { Model } from "@/lib/solver/model";
import { reachOf, toSettle } from "@/lib/solver/reach";
import { nameOf, variableIn } from "@/lib/solver/variable";
import { listOf } from "@/lib/text/list";
import styles from "./solve.module.css";
import type { Session } from "./use-session";
import { VariablePicker } from "./VariablePicker";

const MOST_FINDS = 6;
const MOST_GIVENS = 4;

interface WhatToFindProps {
  readonly model: Model;
  readonly session: Session;
  readonly onGive: (name: string) => void;
}

/** What is asked, what else the givens settle, and which further given would open up more. */
export function WhatToFind({ model, session: { inputs, setInputs, isLive }, onGive }: WhatToFindProps): ReactNode {
  const { variables } = model;
  const { find, options } = inputs;
  // Only which variables are given matters here, not their values.
  const givenKey = Object.keys(inputs.given).join();
  const { given, reach, needed } = useMemo(() => {
    const names = givenKey.split(",").filter(Boolean);
    const reached = reachOf(model, names, options);
    const open = find.filter((name) => ![...names, ...reached.found, ...reached.byTheory].includes(name));
    const settling = open.length ? toSettle(model, names, find, options) : undefined;
    return { given: names, reach: reached, needed: settling };
  }, [model, givenKey, find, options]);
  const ask = (...names: string[]): void => setInputs((old) => ({ ...old, find: [...old.find, ...names] }));
  const drop = (name: string): void =>
    setInputs((old) => ({ ...old, find: old.find.filter((other) => other !== name) }));
  const isNew = (name: string): boolean => !find.includes(name) && !given.includes(name);
  const within = reach.found.filter(isNew);
  const askable = [
    ...new Set([...within, ...reach.byTheory, ...Object.keys(variables).filter((name) => !variables[name]?.auxiliary)]),
  ].filter(isNew);
  const link = (name: string, act: (name: string) => void, verb: string): ReactNode => (
    <button
      key={name}
      type="button"
      className={styles.suggestion}
      aria-label={`${verb} ${nameOf(variables, name)}`}
      onClick={() => act(name)}
    >
      {nameOf(variables, name)}
    </button>
  );
  const [best] = reach.unlocks.filter((unlock) => isNew(unlock.given));
  const settlers = needed?.anyOf.length ? needed.anyOf.slice(0, MOST_GIVENS) : (needed?.allOf ?? []);
  return (
    <fieldset className={`${styles.find} screen-only`} disabled={!isLive}>
      <legend className="eyebrow">Find</legend>
      <div className="toolbar">
        {find.map((name) => (
          <button
            key={name}
            type="button"
            className={styles.chip}
            aria-label={`Do not find ${nameOf(variables, name)}`}
            onClick={() => drop(name)}
          >
            {variableIn(variables, name).name} <span aria-hidden>×</span>
          </button>
        ))}
        <VariablePicker
          label="Ask for"
          variables={variables}
          among={askable}
          onPick={ask}
          remarkOn={(name) =>
            within.includes(name) ? undefined : reach.byTheory.includes(name) ? "needs a theory" : "needs more givens"
          }
        />
      </div>
      {within.length > 0 && (
        <p>
          These givens also settle {within.slice(0, MOST_FINDS).map((name) => link(name, ask, "Find"))}
          {within.length > MOST_FINDS && (
            <button type="button" className={styles.suggestion} onClick={() => ask(...within)}>
              all {within.length}
            </button>
          )}
        </p>
      )}
      {settlers.length > 0 ? (
        <p>
          To settle what is asked, give {needed?.anyOf.length ? "one of" : "all of"}{" "}
          {settlers.map((name) => link(name, onGive, "Give"))}
        </p>
      ) : (
        best && (
          <p>
            One more given, {link(best.given, onGive, "Give")}would open up{" "}
            {listOf([
              ...best.opens.slice(0, 2).map((name) => nameOf(variables, name)),
              ...(best.opens.length > 2 ? [`${best.opens.length - 2} more`] : []),
            ])}
            .
          </p>
        )
      )}
    </fieldset>
  );
}
