import * as v from "valibot";
import { idOf, merged, type Work, workSchema } from "./work";

/** The part of the browser's storage that is used. Any call may throw. */
export interface Shelf {
  keys(): string[];
  get(key: string): string | null;
  set(key: string, text: string): void;
  remove(key: string): void;
}

// Each piece of work has a key of its own, so two tabs never write over each other's, and damage to one spares the rest.
export const KEY_PREFIX = "swarf.practice/";

const ownKeys = (shelf: Shelf): string[] => shelf.keys().filter((key) => key.startsWith(KEY_PREFIX));

function parsed(text: string | null): Work | undefined {
  try {
    return v.parse(workSchema, JSON.parse(text ?? ""));
  } catch {
    return undefined;
  }
}

/** `damaged` holds, untouched, whatever could not be read, such as a record from a later release. */
export function readShelf(shelf: Shelf): { works: Work[]; damaged: Record<string, string> } {
  const records = ownKeys(shelf).map((key) => {
    const text = shelf.get(key) ?? "";
    return { key, text, work: parsed(text) };
  });
  return {
    works: records.flatMap(({ work }) => work ?? []),
    damaged: Object.fromEntries(records.filter(({ work }) => !work).map(({ key, text }) => [key, text])),
  };
}

/** Stores the work together with whatever another tab has added to it, and returns the whole. */
export function shelve(shelf: Shelf, work: Work): Work {
  const key = KEY_PREFIX + idOf(work);
  const text = shelf.get(key);
  const stored = parsed(text);
  if (text !== null && !stored) shelf.set(`${key} set aside ${work.changedAt}`, text);
  const whole = merged(stored, work);
  shelf.set(key, JSON.stringify(whole));
  return whole;
}

export function clearShelf(shelf: Shelf): void {
  for (const key of ownKeys(shelf)) shelf.remove(key);
}
