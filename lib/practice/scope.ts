import type { Place } from "./link";
import type { Topic } from "./topics";

/** The problems that a link leads to, and the names in it that stand for nothing in the course. */
export function scopeOf(
  { problems, unit, topic, mixed, problem }: Place,
  topics: readonly Topic[],
): { problemIds: string[]; unknown: string[] } {
  const all = topics.flatMap(({ problemIds }) => problemIds);
  const named = problems ?? (problem ? [problem] : []);
  const unknown = named.filter((id) => !all.includes(id));
  if (problems || !(unit || topic || mixed)) return { problemIds: named.filter((id) => all.includes(id)), unknown };
  const chosen = topics.filter((each) => (topic ? each.id === topic : !unit || each.unit === unit));
  return {
    problemIds: chosen.flatMap(({ problemIds }) => problemIds),
    unknown: chosen.length ? unknown : [topic ?? unit ?? "", ...unknown],
  };
}
