import type { ReactNode } from "react";
import { withGivenRenamed } from "@/lib/inputs/inputs";
import { nameOf } from "@/lib/solver/variable";
import type { Session } from "./use-session";

export function Notices({
  session: { solver, outcome, setInputs },
  canReread,
}: {
  session: Session;
  canReread: boolean;
}): ReactNode {
  const faults = outcome.ok ? [] : outcome.faults;
  return (
    <>
      {faults.map(({ kind, message }, place) => (
        <p key={place} className={kind === "missing" ? "notice" : "notice bad"}>
          {message}
        </p>
      ))}
      {outcome.warnings.map(({ message, variables: [given = ""], readAs }, place) => (
        <p key={place} className="notice warn">
          {message}{" "}
          {readAs && canReread && (
            <button
              type="button"
              className="button"
              onClick={() => setInputs((old) => withGivenRenamed(old, given, readAs))}
            >
              Take it as the {nameOf(solver.variables, readAs)}
            </button>
          )}
        </p>
      ))}
      {outcome.ok &&
        outcome.assumptions.map((sentence, place) => (
          <p key={place} className="notice">
            <strong>Assumed.</strong> {sentence}
          </p>
        ))}
    </>
  );
}
