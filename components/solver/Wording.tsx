import type { ReactNode } from "react";
import { fillWording } from "@/lib/problems/wording";
import type { Variables } from "@/lib/solver/variable";

interface WordingProps {
  readonly wording: string;
  readonly given: Readonly<Record<string, string>>;
  readonly variables: Variables;
}

/** A problem's text with its givens in their slots. */
export function Wording({ wording, given, variables }: WordingProps): ReactNode {
  return fillWording(wording, given, variables).map(({ text, variable }, place) =>
    variable ? (
      <span key={place} className="given-value">
        {text}
      </span>
    ) : (
      text
    ),
  );
}
