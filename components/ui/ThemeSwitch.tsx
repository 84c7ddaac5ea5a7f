"use client";
import type { ReactNode } from "react";
import { usePreferences } from "./preferences";

const NEXT = { auto: "dark", dark: "light", light: "auto" } as const;

export function ThemeSwitch(): ReactNode {
  const theme = usePreferences((preferences) => preferences.theme);
  const change = (): void => {
    const next = NEXT[theme] ?? "auto";
    document.documentElement.dataset.theme = next;
    usePreferences.setState({ theme: next });
  };
  return (
    <button type="button" className="button quiet" onClick={change}>
      Theme: {theme}
    </button>
  );
}
