import type { ReactNode } from "react";
import { Offline } from "./Offline";
import styles from "./site.module.css";
import { ThemeSwitch } from "./ThemeSwitch";

export function SiteFooter(): ReactNode {
  return (
    <footer className={`${styles.footer} screen-only`}>
      <p>No accounts and no tracking: what you type stays in this browser.</p>
      <Offline />
      <ThemeSwitch />
    </footer>
  );
}
