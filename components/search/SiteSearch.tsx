"use client";

import { type ReactNode, useEffect, useState } from "react";
import { Link } from "@/components/ui/Link";
import { type Hit, searchSite } from "./pagefind";
import styles from "./search.module.css";

const PAGE = 10;
const TYPING_DELAY = 200;

export function SiteSearch(): ReactNode {
  const [query, setQuery] = useState<string>();
  const [most, setMost] = useState(PAGE);
  const [found, setFound] = useState<{ summary: string; hits: Hit[]; count: number }>();

  useEffect(() => setQuery(new URLSearchParams(location.search).get("q") ?? ""), []);

  useEffect(() => {
    if (query === undefined) return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      history.replaceState(history.state, "", query ? `?${new URLSearchParams({ q: query })}` : location.pathname);
      const result = query.trim()
        ? await searchSite(query, most).then(
            ({ hits, count }) => ({
              hits,
              count,
              summary: count ? `${count} ${count === 1 ? "page" : "pages"}` : `Nothing found for "${query}".`,
            }),
            () => ({
              hits: [],
              count: 0,
              summary: "The search index could not be loaded. Check the connection and reload.",
            }),
          )
        : undefined;
      if (isCurrent) setFound(result);
    }, TYPING_DELAY);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [query, most]);

  return (
    <search className={styles.search}>
      <input
        type="search"
        aria-label="Search lessons, problems and solvers"
        placeholder="built-up edge, set-over, G71"
        maxLength={200}
        disabled={query === undefined}
        value={query ?? ""}
        onChange={({ target }) => {
          setQuery(target.value);
          setMost(PAGE);
        }}
      />
      <p role="status" className="muted">
        {found?.summary}
      </p>
      <ol>
        {found?.hits.map(({ href, kind, title, excerpt }) => (
          <li key={href}>
            <p className="eyebrow">{kind}</p>
            <Link href={href}>{title}</Link>
            <p>{excerpt.map((part, place) => (place % 2 ? <mark key={place}>{part}</mark> : part))}</p>
          </li>
        ))}
      </ol>
      {found && found.count > most && (
        <button type="button" className="button" onClick={() => setMost(most + PAGE)}>
          Show more
        </button>
      )}
    </search>
  );
}
