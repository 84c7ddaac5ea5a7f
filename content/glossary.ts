import { existsSync, readFileSync } from "node:fs";
import { termAnchor } from "@/components/lesson/glossary";
import type { Lesson } from "@/lib/course";
import { units } from "./outline";

export interface GlossaryEntry {
  readonly term: string;
  readonly means: string;
  readonly lesson: Lesson;
  readonly href: string;
}

const TERM = /<Term means="([^"]+)">([^<]+)<\/Term>/g;

/** Every term that a lesson defines, in alphabetical order. It reads the lessons' sources, so it runs only in the build. */
export function glossary(): GlossaryEntry[] {
  const entries = units
    .flatMap((unit) => unit.lessons)
    .flatMap((lesson) => {
      const file = `content/${lesson.unit}/${lesson.id}/lesson.mdx`;
      const source = existsSync(file) ? readFileSync(file, "utf8") : "";
      return [...source.matchAll(TERM)].map(([, means = "", term = ""]) => ({
        term,
        means,
        lesson,
        href: `${lesson.href}#${termAnchor(term)}`,
      }));
    });
  return entries.sort((a, b) => a.term.localeCompare(b.term, "en"));
}
