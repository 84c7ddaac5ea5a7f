import type { ReactNode } from "react";
import { Link } from "@/components/ui/Link";
import { bank } from "@/content/bank";
import { Example } from "@/content/Example";
import { lessonById, units } from "@/content/outline";
import { solvers } from "@/lib/models";

const FEATURED = ["shear-angle", "merchants-circle", "taylor-tool-life", "taper-turning", "change-gears"];

function Task({
  audience,
  href,
  title,
  children,
}: {
  audience: string;
  href: string;
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <li className="card">
      <p className="eyebrow">{audience}</p>
      <h2 className="card-title">
        <Link href={href}>{title}</Link>
      </h2>
      <p>{children}</p>
    </li>
  );
}

export default function HomePage(): ReactNode {
  const lessons = units.flatMap((unit) => unit.lessons);
  return (
    <main id="main" className="page">
      <h1>Machining, worked step by step</h1>
      <p className="lead">
        Swarf is a university machining course whose worked examples answer back. Change any number, and the answers,
        the figure and every line of the working follow. It needs no account, and your work stays in your browser.
      </p>
      <ul className="cards">
        <Task audience="Students" href="/learn/" title="Read the course">
          {lessons.length} lessons, from how a chip forms to <Link href="/cnc/">running your own G-code</Link>.
        </Task>
        <Task audience="Students" href="/solve/" title="Solve your homework">
          Enter what you know and what you want. One of {solvers.length} solvers finds the steps, in SI or US units.
        </Task>
        <Task audience="Students" href="/practice/" title="Practise">
          {bank.length} problems with fresh numbers, hints, and marking that tells you where you went wrong.
        </Task>
        <Task audience="Instructors" href="/teach/" title="Set an assignment">
          Different numbers for every student on your class list, with the key, on paper or for Moodle and Canvas.
        </Task>
      </ul>
      <h2>Try it</h2>
      <p>
        Change a given below. Then see the same in a lesson:{" "}
        {FEATURED.map(lessonById).map(({ id, href, title }, place) => (
          <span key={id}>
            {place > 0 && " · "}
            <Link href={href}>{title}</Link>
          </span>
        ))}
      </p>
      <Example id="merchant-forces" />
    </main>
  );
}
