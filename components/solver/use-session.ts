import { type Dispatch, type SetStateAction, use, useEffect, useMemo, useState } from "react";
import { type Inputs, inputsOf, requestOf } from "@/lib/inputs/inputs";
import { inputsFromQuery, inputsToQuery } from "@/lib/inputs/link";
import type { Outcome, Solver } from "@/lib/solver/solver";
import { type DecimalMark, decimalMarkOf } from "@/lib/units/numeral";
import { type LoadedSolver, loadSolver } from "./load";

/** A solver with what has been entered into it. */
export interface Session extends LoadedSolver {
  readonly inputs: Inputs;
  readonly setInputs: Dispatch<SetStateAction<Inputs>>;
  readonly outcome: Outcome;
  readonly decimalMark: DecimalMark;
  /** False until the page's script runs: what was typed before that would be lost. */
  readonly isLive: boolean;
  readonly isEdited: boolean;
  reset(): void;
  /** The address that restores these inputs. */
  link(): URL;
}

// Safari refuses a page that rewrites its address more often than this.
const ADDRESS_DELAY = 350;

/** The inputs live in the address, under `prefix`. Without a `start`, they begin as the model's own example. */
export function useSession(model: string, prefix: string, start?: Solver["example"]): Session {
  const { solver, visuals } = use(loadSolver(model));
  const [initial] = useState(() => inputsOf(solver, start ?? solver.example));
  const [inputs, setInputs] = useState(initial);
  const [locale, setLocale] = useState<string>();
  const decimalMark = useMemo(() => decimalMarkOf(locale ?? "en"), [locale]);
  const outcome = useMemo(() => solver.solve(requestOf(inputs, decimalMark)), [solver, inputs, decimalMark]);

  useEffect(() => {
    setInputs(inputsFromQuery(new URLSearchParams(location.search), solver, prefix) ?? initial);
    setLocale(navigator.language);
  }, [solver, prefix, initial]);

  function link(): URL {
    const url = new URL(location.href);
    const others = prefix ? [...url.searchParams].filter(([key]) => !key.startsWith(prefix)) : [];
    const own = inputs === initial ? [] : inputsToQuery(inputs, solver, prefix, decimalMark);
    url.search = String(new URLSearchParams([...others, ...own]));
    return url;
  }

  useEffect(() => {
    if (!locale) return;
    const timer = setTimeout(() => {
      const { href } = link();
      if (href !== location.href) history.replaceState(history.state, "", href);
    }, ADDRESS_DELAY);
    return () => clearTimeout(timer);
  });

  return {
    solver,
    visuals,
    inputs,
    setInputs,
    outcome,
    decimalMark,
    isLive: Boolean(locale),
    isEdited: inputs !== initial,
    reset: () => setInputs(initial),
    link,
  };
}
