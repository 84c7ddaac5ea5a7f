import type { ReactNode } from "react";
import { Link } from "@/components/ui/Link";
import type { Lesson, Unit } from "@/lib/course";
import styles from "./lesson.module.css";

export function Outline({ units, current }: { units: readonly Unit[]; current: Lesson }): ReactNode {
  return (
    <nav aria-label="Course outline" className={`${styles.outline} screen-only`}>
      {units.map((unit) => (
        <details key={unit.id} open={unit.id === current.unit}>
          <summary>
            {unit.number}. {unit.title}
          </summary>
          <ol>
            {unit.lessons.map((lesson) => (
              <li key={lesson.id}>
                <Link href={lesson.href} aria-current={lesson === current ? "page" : undefined}>
                  {lesson.title}
                </Link>
              </li>
            ))}
          </ol>
        </details>
      ))}
    </nav>
  );
}
