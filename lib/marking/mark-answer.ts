import type { Key } from "./key";
import type { Mark } from "./mark";
import { type Circumstances, markValue } from "./mark-value";
import { setupQuestionFor } from "./setups";

/** Marks what a student typed for a part, or for a value on the way. */
export function markAnswer(key: Key, id: string, typed: readonly string[], circumstances?: Circumstances): Mark {
  const setup = setupQuestionFor(key.solver);
  return setup ? setup.mark(key.solution, typed) : markValue(key, id, typed[0] ?? "", circumstances);
}
