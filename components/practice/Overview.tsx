import type { ReactNode } from "react";
import { Link } from "@/components/ui/Link";
import { linkTo } from "@/lib/practice/link";
import { type Level, standingIn, suggestedTopic, unfinished } from "@/lib/practice/topics";
import type { Work } from "@/lib/practice/work";
import type { Catalogue, CourseTopic } from "./catalogue";
import styles from "./overview.module.css";
import { ProgressTools } from "./ProgressTools";
import { useProgress } from "./use-progress";

const LEVELS: Readonly<Record<Level, { readonly name: string; readonly whyNext: string }>> = {
  new: { name: "Not started", whyNext: "You have not finished a problem on this yet." },
  shaky: { name: "Needs work", whyNext: "Your recent problems here took hints or several attempts." },
  growing: { name: "Getting there", whyNext: "A few more right at the first attempt will make it secure." },
  secure: { name: "Secure", whyNext: "Every topic is secure, and this is the one you have left longest." },
};

function WhatNext({
  catalogue: { topics, problems },
  works,
}: {
  catalogue: Catalogue;
  works: readonly Work[];
}): ReactNode {
  const topic = suggestedTopic(topics, works);
  const open = unfinished(works);
  const openTitle = problems.find(({ id }) => id === open?.problem)?.title;
  return (
    <ul className="cards">
      {open && openTitle && (
        <li className="card">
          <p className="eyebrow">Carry on</p>
          <Link href={linkTo({ problems: [open.problem], seed: open.seed, system: open.system })}>
            <b>{openTitle}</b>
          </Link>
          <div className="muted">Your answers so far are waiting.</div>
        </li>
      )}
      {topic && (
        <li className="card">
          <p className="eyebrow">Suggested next</p>
          <Link href={linkTo({ topic: topic.id })}>
            <b>{topic.title}</b>
          </Link>
          <div className="muted">{LEVELS[standingIn(topic.problemIds, works).level].whyNext}</div>
        </li>
      )}
      <li className="card">
        <p className="eyebrow">Revision</p>
        <Link href={linkTo({ mixed: true })}>
          <b>Mixed practice</b>
        </Link>
        <div className="muted">From the whole course, with more of what you find hard.</div>
      </li>
    </ul>
  );
}

function TopicRow({ topic, works }: { topic: CourseTopic; works: readonly Work[] }): ReactNode {
  const { level, finished } = standingIn(topic.problemIds, works);
  const { length } = topic.problemIds;
  return (
    <li>
      <span className="muted">{topic.number}</span>
      <span>
        <Link href={linkTo({ topic: topic.id })}>{topic.title}</Link>
        <small className="muted">
          {length} {length === 1 ? "problem" : "problems"}
          {finished > 0 && `, ${finished} finished`}
        </small>
      </span>
      <span className={styles.level} data-level={level}>
        {LEVELS[level].name}
      </span>
    </li>
  );
}

export function Overview({ catalogue }: { catalogue: Catalogue }): ReactNode {
  const works = Object.values(useProgress().works);
  return (
    <>
      <h1>Practise</h1>
      <p className="lead">
        Every problem in the course, with fresh numbers each time. Answer in any unit. If you go wrong, Swarf looks for
        the slip that explains your number, and has a hint ready.
      </p>
      <WhatNext catalogue={catalogue} works={works} />
      <div className={styles.units}>
        {catalogue.units.map(({ id, number, title }) => (
          <section key={id}>
            <header>
              <h2>
                {number}. {title}
              </h2>
              <Link className="button" href={linkTo({ unit: id })} aria-label={`Whole unit: ${title}`}>
                Whole unit
              </Link>
            </header>
            <ul className={styles.topics}>
              {catalogue.topics
                .filter(({ unit }) => unit === id)
                .map((topic) => (
                  <TopicRow key={topic.id} topic={topic} works={works} />
                ))}
            </ul>
          </section>
        ))}
      </div>
      <ProgressTools />
    </>
  );
}
