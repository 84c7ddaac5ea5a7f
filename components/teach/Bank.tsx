import { lazy, memo, type ReactNode, Suspense, useState } from "react";
import { type Item, itemOf, MOST_ITEMS } from "@/lib/assignments/assignment";
import type { Problem } from "@/lib/problems/problem";
import type { UnitSystem } from "@/lib/units/kinds";
import { changeItems } from "./draft";
import { SelectField, TextField } from "./fields";
import styles from "./teach.module.css";

const Preview = lazy(() => import("./Preview"));

/** A lesson's problems. */
export interface Topic {
  readonly title: string;
  readonly problems: readonly Problem[];
}

interface EntryProps {
  readonly problem: Problem;
  readonly system: UnitSystem;
  readonly chosen: boolean;
  readonly full: boolean;
}

const Entry = memo(function Entry({ problem, system, chosen, full }: EntryProps): ReactNode {
  const [open, setOpen] = useState(false);
  const toggle = (): void =>
    changeItems((items) =>
      chosen ? items.filter((item) => item.problem.id !== problem.id) : [...items, itemOf(problem)],
    );
  return (
    <li>
      <div className={styles.row}>
        <label>
          <input type="checkbox" value={problem.id} checked={chosen} disabled={full && !chosen} onChange={toggle} />
          {problem.title}
        </label>
        <button
          type="button"
          className="button quiet"
          aria-label={`Preview ${problem.title}`}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          Preview
        </button>
      </div>
      <Suspense>{open && <Preview problem={problem} system={system} />}</Suspense>
    </li>
  );
});

const plain = (text: string): string => text.toLowerCase().replace(/['’]/g, "");

export function Bank({
  topics,
  items,
  system,
}: {
  topics: readonly Topic[];
  items: readonly Item[];
  system: UnitSystem;
}): ReactNode {
  const [search, setSearch] = useState("");
  const [lesson, setLesson] = useState("");
  const words = plain(search).split(/\s+/);
  const shown = topics
    .filter(({ title }) => !lesson || title === lesson)
    .map(({ title, problems }) => ({
      title,
      problems: problems.filter((problem) => {
        const text = plain([title, problem.id, problem.title, problem.wording].join(" "));
        return words.every((word) => text.includes(word));
      }),
    }))
    .filter(({ problems }) => problems.length);
  const count = shown.reduce((sum, { problems }) => sum + problems.length, 0);
  return (
    <>
      <div className={styles.fields}>
        <TextField
          label="Search the problems"
          placeholder="shear angle, taper, tool life…"
          value={search}
          onChange={setSearch}
        />
        <SelectField
          label="Lesson"
          value={lesson}
          onChange={setLesson}
          choices={[["", "All lessons"], ...topics.map(({ title }) => [title, title] as const)]}
        />
      </div>
      <div className={styles.bank}>
        {shown.map(({ title, problems }) => (
          <div key={title}>
            <h3>{title}</h3>
            <ul className={styles.list}>
              {problems.map((problem) => (
                <Entry
                  key={problem.id}
                  problem={problem}
                  system={system}
                  chosen={items.some((item) => item.problem.id === problem.id)}
                  full={items.length >= MOST_ITEMS}
                />
              ))}
            </ul>
          </div>
        ))}
        {!count && <p>No problem matches. Try fewer words, or all lessons.</p>}
      </div>
      <p className={styles.hint} role="status">
        {count} shown, {items.length} chosen.
      </p>
    </>
  );
}
