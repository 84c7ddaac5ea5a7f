import type { Lesson } from "@/lib/course";
import { problemsByLesson } from "./bank";
import { lessonById } from "./outline";

/** The lessons that have a problem on this model, the one with most first. */
export function lessonsUsing(model: string): Lesson[] {
  return Object.entries(problemsByLesson)
    .map(([id, problems]) => ({ id, count: problems.filter((problem) => problem.model === model).length }))
    .filter(({ count }) => count)
    .sort((a, b) => b.count - a.count)
    .map(({ id }) => lessonById(id));
}
