import { expect, it } from "vitest";
import { itemOf } from "@/lib/assignments/assignment";
import { dealOf } from "@/lib/assignments/assignment.fixture";
import { bank } from "./bank";

// Sheets already handed out must come out the same in every later release. A failure here means that they would not:
// see "Pinned variants" in docs/instructors.md before updating the snapshot.

const students = ["00417", "inés@example.edu"].map((id) => ({ id, name: "" }));

it.each(bank.map((problem) => [problem.id, problem] as const))("%s", (_, problem) => {
  const lines = (["si", "us"] as const).flatMap((system) =>
    dealOf({ seed: "spring", system, students, items: [{ ...itemOf(problem), tolerance: 1 }] }).papers.map(
      ({ code, tasks }) => `${system} ${code}: ${Object.values(tasks[0]?.given ?? {}).join(", ")}`,
    ),
  );
  expect(lines).toMatchSnapshot();
});
