"use client";

import { type ReactNode, useState } from "react";
import { Link } from "@/components/ui/Link";
import { matchesWords } from "@/lib/inputs/find-variable";

export interface SolverCard {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** Every name of every variable. */
  readonly names: readonly string[];
}

export interface SolverGroup {
  readonly title: string;
  readonly cards: readonly SolverCard[];
}

export function SolverFinder({ groups }: { groups: readonly SolverGroup[] }): ReactNode {
  const [typed, setTyped] = useState("");
  const phrases = typed.split(",").filter((phrase) => phrase.trim());
  const fits = ({ title, summary, names }: SolverCard): boolean =>
    phrases.every((phrase) => [`${title} ${summary}`, ...names].some((text) => matchesWords(text, phrase)));
  const namesMet = ({ names }: SolverCard): string =>
    phrases.flatMap((phrase) => names.find((name) => matchesWords(name, phrase)) ?? []).join(", ");
  const shown = groups
    .map((group) => ({ ...group, cards: group.cards.filter(fits) }))
    .filter(({ cards }) => cards.length);
  const count = shown.flatMap(({ cards }) => cards).length;
  return (
    <>
      <label className="toolbar">
        What does your problem mention?
        <input
          type="search"
          size={36}
          placeholder="chip thickness, feed force"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <span role="status" className="muted">
          {phrases.length > 0 && (count ? `${count} found` : "No solver has all of these. Try fewer words.")}
        </span>
      </label>
      {shown.map(({ title, cards }) => (
        <section key={title}>
          <h2>{title}</h2>
          <ul className="cards">
            {cards.map((card) => (
              <li key={card.id} className="card">
                <h3>
                  <Link href={`/solve/${card.id}/`}>{card.title}</Link>
                </h3>
                <p>{card.summary}</p>
                {namesMet(card) && <p className="muted">Has: {namesMet(card)}</p>}
              </li>
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
