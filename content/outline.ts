import type { Lesson, Unit } from "@/lib/course";
import outline from "./outline.json";

export const units: readonly Unit[] = outline.map((unit, unitIndex) => ({
  id: unit.id,
  title: unit.title,
  number: unitIndex + 1,
  lessons: unit.lessons.map((lesson, lessonIndex) => ({
    ...lesson,
    unit: unit.id,
    number: `${unitIndex + 1}.${lessonIndex + 1}`,
    href: `/learn/${unit.id}/${lesson.id}/`,
  })),
}));

export const lessons: readonly Lesson[] = units.flatMap((unit) => unit.lessons);

export function lessonById(id: string): Lesson {
  const lesson = lessons.find((candidate) => candidate.id === id);
  if (!lesson) throw new Error(`No lesson "${id}" in content/outline.json`);
  return lesson;
}
