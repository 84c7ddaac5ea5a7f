import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReferencePage } from "@/components/reference/ReferencePage";
import styles from "@/components/reference/reference.module.css";
import { Link } from "@/components/ui/Link";
import { glossary } from "@/content/glossary";

export const metadata: Metadata = { title: "Glossary" };

const initialOf = ({ term }: { term: string }): string => term.charAt(0).toUpperCase();

export default function GlossaryPage(): ReactNode {
  const entries = glossary();
  const letters = [...new Set(entries.map(initialOf))];
  return (
    <ReferencePage title="Glossary" lead="The terms of the course, each with the lesson that explains it.">
      <nav aria-label="Letters" className={`toolbar screen-only ${styles.letters}`}>
        {letters.map((letter) => (
          <a key={letter} href={`#${letter}`}>
            {letter}
          </a>
        ))}
      </nav>
      {letters.map((letter) => (
        <section key={letter} className={styles.glossary}>
          <h2 id={letter}>{letter}</h2>
          <dl>
            {entries
              .filter((entry) => initialOf(entry) === letter)
              .map(({ term, means, lesson, href }) => (
                <div key={href}>
                  <dt>{letter + term.slice(1)}</dt>
                  <dd>
                    {means}{" "}
                    <Link href={href} className="screen-only">
                      {lesson.title}
                    </Link>
                  </dd>
                </div>
              ))}
          </dl>
        </section>
      ))}
    </ReferencePage>
  );
}
