import type { ReactNode } from "react";
import { Link } from "@/components/ui/Link";
import { PrintButton } from "@/components/ui/PrintButton";
import type { Lesson, Unit } from "@/lib/course";
import styles from "./lesson.module.css";
import { Outline } from "./Outline";

interface LessonPageProps {
  readonly lesson: Lesson;
  readonly units: readonly Unit[];
  readonly children: ReactNode;
}

export function LessonPage({ lesson, units, children }: LessonPageProps): ReactNode {
  const lessons = units.flatMap((unit) => unit.lessons);
  const place = lessons.indexOf(lesson);
  const [previous, next] = [lessons[place - 1], lessons[place + 1]];
  return (
    <div className={styles.layout}>
      <Outline units={units} current={lesson} />
      <main id="main">
        <article className={styles.prose} data-pagefind-body>
          <p className="eyebrow" data-pagefind-ignore>
            <Link href={`/learn/#${lesson.unit}`}>{units.find((unit) => unit.id === lesson.unit)?.title}</Link> · Lesson{" "}
            {lesson.number}
          </p>
          <h1>{lesson.title}</h1>
          {children}
        </article>
        <p className="screen-only">
          <PrintButton>Print this lesson</PrintButton>
        </p>
        <nav aria-label="Previous and next lesson" className={`${styles.neighbours} screen-only`}>
          {previous && (
            <Link href={previous.href} rel="prev">
              <small>Previous</small> {previous.title}
            </Link>
          )}
          {next && (
            <Link href={next.href} rel="next">
              <small>Next</small> {next.title}
            </Link>
          )}
        </nav>
      </main>
    </div>
  );
}
