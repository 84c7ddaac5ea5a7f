import type { ReactNode } from "react";
import { Link } from "./Link";
import styles from "./site.module.css";

const SECTIONS = [
  ["Learn", "/learn/"],
  ["Solve", "/solve/"],
  ["Practise", "/practice/"],
  ["CNC", "/cnc/"],
  ["Teach", "/teach/"],
  ["Reference", "/reference/"],
] as const;

export function SiteHeader(): ReactNode {
  return (
    <header className={`${styles.header} screen-only`}>
      <a className={styles.skip} href="#main">
        Skip to the content
      </a>
      <Link className={styles.brand} href="/">
        Swarf
      </Link>
      <nav aria-label="Site">
        {SECTIONS.map(([name, href]) => (
          <Link key={href} href={href}>
            {name}
          </Link>
        ))}
      </nav>
      <Link className={styles.search} href="/search/">
        Search
      </Link>
    </header>
  );
}
