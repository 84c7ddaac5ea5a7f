import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Teach } from "@/components/teach/Teach";
import { problemsByLesson } from "@/content/bank";
import { lessons } from "@/content/outline";
import { solvers } from "@/lib/models";

export const metadata: Metadata = {
  title: "Set an assignment",
  description: "A different problem for every student, with solutions and a key, on paper or for Moodle and Canvas.",
};

export default function TeachPage(): ReactNode {
  const topics = lessons
    .map(({ id, number, title }) => ({ title: `${number} ${title}`, problems: problemsByLesson[id] ?? [] }))
    .filter(({ problems }) => problems.length);
  return (
    <main id="main" className="page">
      <Teach topics={topics} models={solvers.map(({ id, title }) => [id, title])}>
        <h1>Set an assignment</h1>
        <p className="lead">
          Every student gets the same problems with different numbers, and you get the key and the worked solutions: on
          paper, or as a quiz for Moodle or Canvas.
        </p>
        <noscript>
          <p className="notice">This page needs JavaScript, since the sheets are made in your browser.</p>
        </noscript>
      </Teach>
    </main>
  );
}
