import type { Diagnostic } from "./diagnostics";
import { flatten } from "./geometry/segment";
import type { Run } from "./simulate";

export interface ReportedMove {
  readonly line: number;
  readonly kind: "rapid" | "feed";
  /** Millimetres in work coordinates, from the start point on; a lathe's x is a diameter. */
  readonly points: readonly (readonly [x: number, y: number, z: number])[];
}

/** A run as `swarf cnc --json` prints it. */
export interface Report {
  readonly diagnostics: readonly Diagnostic[];
  readonly moves: readonly ReportedMove[];
  readonly profile?: readonly (readonly [z: number, diameter: number])[];
  readonly seconds: number;
}

// Adding zero turns −0 into 0.
const rounded = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;

export function reportOf({ setup, diagnostics, steps, seconds, turning }: Run): Report {
  const across = setup.machine === "lathe" ? 2 : 1;
  const moves: ReportedMove[] = [];
  for (const step of steps) {
    if (step.kind === "still") continue;
    const points = flatten(step).map(([x, y, z]) => [rounded(x * across), rounded(y), rounded(z)] as const);
    moves.push({ line: step.line, kind: step.kind, points });
  }
  const profile = turning?.finished.profile().map(([z, diameter]) => [rounded(z), rounded(diameter)] as const);
  return { diagnostics, moves, profile, seconds: rounded(seconds) };
}
