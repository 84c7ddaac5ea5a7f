// Writes one route for each lesson of the outline. A single dynamic route would
// bundle every lesson's figures and solvers into every page.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

const root = new URL("../", import.meta.url);
const routes = new URL("app/learn/", root);
const outline = JSON.parse(readFileSync(new URL("content/outline.json", root), "utf8"));

const pageOf = (unit, lesson) => `import { LessonPage } from "@/components/lesson/LessonPage";
import Content from "@/content/${unit}/${lesson}/lesson.mdx";
import { lessonById, units } from "@/content/outline";

const lesson = lessonById("${lesson}");
export const metadata = { title: lesson.title, description: lesson.summary };

export default function Page() {
  return <LessonPage lesson={lesson} units={units}><Content /></LessonPage>;
}
`;

const wanted = new Set();
for (const unit of outline) {
  for (const lesson of unit.lessons) {
    const path = `${unit.id}/${lesson.id}`;
    if (!existsSync(new URL(`content/${path}/lesson.mdx`, root))) continue;
    wanted.add(path);
    const page = new URL(`${path}/page.tsx`, routes);
    const text = pageOf(unit.id, lesson.id);
    mkdirSync(new URL(".", page), { recursive: true });
    if (!existsSync(page) || readFileSync(page, "utf8") !== text) writeFileSync(page, text);
  }
}

for (const unit of readdirSync(routes, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
  for (const lesson of readdirSync(new URL(unit.name, routes))) {
    if (!wanted.has(`${unit.name}/${lesson}`)) rmSync(new URL(`${unit.name}/${lesson}`, routes), { recursive: true });
  }
}
