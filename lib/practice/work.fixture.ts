import type { Verdict } from "../marking/mark";
import { blankWork, type Entry, type Work } from "./work";

type Event = Verdict | "hint" | "reveal";

/** Work on a problem of one part, with these things done in turn from the time `from`. */
export function workWith(problem: string, events: readonly Event[], from = 1): Work {
  const entries = events.map(
    (event, place): Entry =>
      event === "hint" || event === "reveal"
        ? { kind: event, at: from + place, part: "x" }
        : { kind: "answer", at: from + place, part: "x", typed: ["1"], verdict: event, message: "" },
  );
  const blank = blankWork({ problem, seed: `${from}`, system: "si", numbers: "5 mm" }, ["x"]);
  return { ...blank, entries, changedAt: from + events.length };
}
