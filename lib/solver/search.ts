import { type Question, readRequest } from "./read-request";
import type { Outcome, Solver } from "./solver";

/** A solver that searches or sums rather than rearranges. It reads its input as a model does. */
export function defineSearch(description: Omit<Solver, "solve">, search: (question: Question) => Outcome): Solver {
  return {
    ...description,
    solve(request) {
      // A search returns its whole set-up, whatever is asked.
      const question = readRequest(description, { ...request, find: [] });
      return question.ok ? search(question) : question;
    },
  };
}
