import { scoreOf, type Work } from "./work";

/** A lesson that has problems. */
export interface Topic {
  readonly id: string;
  /** The id of its unit. */
  readonly unit: string;
  readonly problemIds: readonly string[];
}

export type Level = "new" | "shaky" | "growing" | "secure";

export interface Standing {
  readonly level: Level;
  readonly finished: number;
  /** The mean score of the last few problems finished; 0 with none. */
  readonly score: number;
  readonly lastAt: number;
}

export const RECENT = 5;
export const SECURE = { finished: 3, score: 0.8 };
const SHAKY_BELOW = 0.6;

export const latestFirst = (works: readonly Work[]): Work[] => works.toSorted((a, b) => b.changedAt - a.changedAt);

export function standingIn(problemIds: readonly string[], works: readonly Work[]): Standing {
  const own = latestFirst(works.filter(({ problem }) => problemIds.includes(problem)));
  const scores = own.flatMap((work) => scoreOf(work) ?? []);
  const recent = scores.slice(0, RECENT);
  const score = recent.reduce((sum, each) => sum + each, 0) / (recent.length || 1);
  const isSecure = scores.length >= SECURE.finished && score >= SECURE.score;
  const level = !scores.length ? "new" : isSecure ? "secure" : score < SHAKY_BELOW ? "shaky" : "growing";
  return { level, finished: scores.length, score, lastAt: own[0]?.changedAt ?? 0 };
}

/** The latest work, if it was left half done. */
export function unfinished(works: readonly Work[]): Work | undefined {
  const [latest] = latestFirst(works.filter(({ entries }) => entries.length));
  return latest && scoreOf(latest) === undefined ? latest : undefined;
}

/** The weakest topic begun; else the next new one in the course; else the one left longest. */
export function suggestedTopic<T extends Topic>(topics: readonly T[], works: readonly Work[]): T | undefined {
  const all = topics.map((topic, place) => ({ topic, place, ...standingIn(topic.problemIds, works) }));
  const begun = all.filter(({ level }) => level === "shaky" || level === "growing").sort((a, b) => a.score - b.score);
  const byAge = all.toSorted((a, b) => a.lastAt - b.lastAt);
  const reached = byAge.findLast(({ lastAt }) => lastAt > 0)?.place ?? 0;
  const fresh = all.filter(({ level }) => level === "new");
  return (begun[0] ?? fresh.find(({ place }) => place >= reached) ?? fresh[0] ?? byAge[0])?.topic;
}

const WEIGHTS: Readonly<Record<Level, number>> = { shaky: 6, new: 3, growing: 3, secure: 1 };

/** One of these, likelier where it went badly or has not been tried. `chance` lies between 0 and 1. */
export function pickProblem(
  problemIds: readonly string[],
  works: readonly Work[],
  chance: number,
  justDone?: string,
): string | undefined {
  const others = problemIds.filter((id) => id !== justDone);
  const tickets = (others.length ? others : problemIds).flatMap((id) => {
    const { level, score } = standingIn([id], works);
    return Array<string>(WEIGHTS[score >= SECURE.score ? "secure" : level]).fill(id);
  });
  return tickets[Math.floor(chance * tickets.length)];
}
