import { useState } from "react";
import type { Key } from "@/lib/marking/key";
import type { Mark } from "@/lib/marking/mark";
import { type Exercise, markNext } from "@/lib/practice/exercise";
import { type Entry, idOf, type Work } from "@/lib/practice/work";
import { decimalMarkOf } from "@/lib/units/numeral";
import { useProgress } from "./use-progress";

/** A student's work on one exercise, and what they can do to it. Every change is stored at once. */
export interface Desk {
  readonly key: Key;
  readonly work: Work;
  /** What was last said about a part. */
  markOf(part: string): Mark | undefined;
  type(part: string, typed: string[]): void;
  check(part: string): Mark;
  help(part: string, kind: "hint" | "reveal"): void;
}

export function useDesk({ key, blank }: Exercise): Desk {
  const { works, save } = useProgress();
  const work = works[idOf(blank)] ?? blank;
  // These cost no attempt, so they are no part of the work.
  const [unread, setUnread] = useState<Readonly<Record<string, Mark | undefined>>>({});
  const now = (): number => Math.max(Date.now(), work.changedAt + 1);
  const add = (entry: Entry): void => save([{ ...work, entries: [...work.entries, entry], changedAt: entry.at }]);
  const lastAnswer = (part: string): Extract<Entry, { kind: "answer" }> | undefined =>
    work.entries.filter((entry) => entry.kind === "answer").findLast((entry) => entry.part === part);
  return {
    key,
    work,
    markOf: (part) => unread[part] ?? lastAnswer(part),
    type: (part, typed) => save([{ ...work, drafts: { ...work.drafts, [part]: typed }, changedAt: now() }]),
    check(part) {
      const typed = work.drafts[part] ?? [];
      const mark = markNext(key, work.entries, part, typed, decimalMarkOf(navigator.language));
      setUnread({ ...unread, [part]: mark.verdict === "unreadable" ? mark : undefined });
      const last = lastAnswer(part);
      const isRepeat = last?.read === mark.read && last?.message === mark.message;
      if (mark.verdict !== "unreadable" && !isRepeat) add({ kind: "answer", at: now(), part, typed, ...mark });
      return mark;
    },
    help(part, kind) {
      setUnread({ ...unread, [part]: undefined });
      add({ kind, at: now(), part });
    },
  };
}
