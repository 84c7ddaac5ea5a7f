import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { problemsByLesson } from "./bank";
import outline from "./outline.json";

const lessons = outline.flatMap((unit) => unit.lessons.map(({ id }) => [id, `${unit.id}/${id}/lesson.mdx`]));

it("files every problem under a lesson of the outline", () => {
  expect(lessons.map(([id]) => id)).toEqual(expect.arrayContaining(Object.keys(problemsByLesson)));
});

it.each(lessons)("%s shows each of its problems as an example or an exercise", (lesson, file) => {
  const embeds = readFileSync(new URL(file, import.meta.url), "utf8").match(/<(Example|Exercises)\b[^>]*>/g) ?? [];
  const isShown = ({ id }) => embeds.some((embed) => embed.includes(`"${id}"`));
  expect((problemsByLesson[lesson] ?? []).filter((problem) => !isShown(problem)).map(({ id }) => id)).toEqual([]);
});
