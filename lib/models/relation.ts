import type { Relation } from "../solver/model";

type Extras = Omit<Relation, "title" | "why" | "equation">;

export function relation(title: string, equation: string, why: string, extras: Extras = {}): Relation {
  return { title, equation, why, ...extras };
}

/** For a relation that books seldom print: a route takes it only to avoid a detour or a numeric root. */
export const SELDOM: Extras = { cost: 3.5 };
