import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Practice } from "@/components/practice/Practice";
import { bank, problemsByLesson } from "@/content/bank";
import { lessons, units } from "@/content/outline";

export const metadata: Metadata = { title: "Practise" };

export default function PracticePage(): ReactNode {
  const topics = lessons
    .map(({ id, unit, number, title, href }) => {
      const problemIds = (problemsByLesson[id] ?? []).map((problem) => problem.id);
      return { id, unit, number, title, href, problemIds };
    })
    .filter(({ problemIds }) => problemIds.length);
  const withProblems = units
    .filter(({ id }) => topics.some(({ unit }) => unit === id))
    .map(({ id, number, title }) => ({ id, number, title }));
  return (
    <main id="main" className="page">
      <Practice catalogue={{ units: withProblems, topics, problems: bank }} />
    </main>
  );
}
