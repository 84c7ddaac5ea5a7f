import type { UnitSystem } from "../units/kinds";

/** What the practice page shows. With neither a set, a unit, a topic nor `mixed`, it shows the list of topics. */
export interface Place {
  /** A set, to be done in order. */
  readonly problems?: readonly string[];
  readonly unit?: string;
  readonly topic?: string;
  readonly mixed?: boolean;
  /** The problem that is open, and the seed of its numbers. The page chooses them where a link leaves them out. */
  readonly problem?: string;
  readonly seed?: string;
  readonly system?: UnitSystem;
}

export const MOST_IN_A_SET = 200;
export const LONGEST_SEED = 40;

export function linkTo({ problems, unit, topic, mixed, problem, seed, system }: Place): string {
  const values = { unit, topic, problem: problems?.length === 1 ? undefined : problem, seed, units: system };
  const query = [
    problems && `problems=${problems.map(encodeURIComponent).join(",")}`,
    mixed && "mixed",
    ...Object.entries(values).map(([name, value]) => value && `${name}=${encodeURIComponent(value)}`),
  ].filter(Boolean);
  return `/practice/${query.length ? "?" : ""}${query.join("&")}`;
}

/** Opens a set of problems with fresh numbers for whoever follows it. It carries nothing but their ids. */
export const practiceLink = (problemIds: readonly string[]): string => linkTo({ problems: problemIds });

export function readPlace(search: string): Place {
  const query = new URLSearchParams(search);
  const value = (name: string): string | undefined => query.get(name)?.trim() || undefined;
  const ids = value("problems")
    ?.split(/[\s,]+/)
    .filter(Boolean);
  const units = value("units");
  return {
    problems: ids?.length ? [...new Set(ids)].slice(0, MOST_IN_A_SET) : undefined,
    unit: value("unit"),
    topic: value("topic"),
    mixed: query.has("mixed"),
    problem: value("problem"),
    seed: value("seed")?.slice(0, LONGEST_SEED),
    system: units === "si" || units === "us" ? units : undefined,
  };
}
