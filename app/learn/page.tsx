import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/Link";
import { units } from "@/content/outline";

export const metadata: Metadata = { title: "The course" };

export default function CoursePage(): ReactNode {
  return (
    <main id="main" className="page">
      <h1>The course</h1>
      <p className="lead">
        From the way a chip forms to the program that cuts a part. Read it in order, or go straight to this week's
        topic.
      </p>
      {units.map((unit) => (
        <section key={unit.id}>
          <h2 id={unit.id}>
            {unit.number}. {unit.title}
          </h2>
          <ol className="cards">
            {unit.lessons.map((lesson) => (
              <li key={lesson.id} className="card">
                <Link href={lesson.href}>
                  <b>
                    {lesson.number} {lesson.title}
                  </b>
                </Link>
                <div className="muted">{lesson.summary}</div>
              </li>
            ))}
          </ol>
        </section>
      ))}
    </main>
  );
}
