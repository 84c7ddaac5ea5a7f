import type { Lesson, Unit } from "@/lib/course";
import type { Topic } from "@/lib/practice/topics";
import type { Problem } from "@/lib/problems/problem";

export type CourseTopic = Topic & Pick<Lesson, "number" | "title" | "href">;

/** What there is to practise, in the order of the course. */
export interface Catalogue {
  readonly units: readonly Omit<Unit, "lessons">[];
  readonly topics: readonly CourseTopic[];
  readonly problems: readonly Problem[];
}
